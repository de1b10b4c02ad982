import {
  type CompiledTileSet,
  compileTileSet,
  type FileSource,
  InputError,
  loadSource,
  parseTileSet,
  type TileDescription,
  type TileSetDescription,
  type TileSource,
  type Voxels,
  writeTileSet,
  writeVox,
} from 'collapse-arcade';
import { zipSync } from 'fflate';

/** A 3D tile set with its models by file name. It is never changed: an edit makes a new one. */
export interface BlockSet extends TileSetDescription {
  models: ReadonlyMap<string, Voxels>;
}

export const emptySet = (name: string): BlockSet => ({ name, grid: 'cube', sockets: [], tiles: [], models: new Map() });

export const isAir = ({ model, shape, colour }: TileDescription): boolean => !(model ?? shape ?? colour);

const STAND_IN_COLOUR = '#aaaec2';

/** Opens a TOML file with its models, loose or in a zip. */
export async function openSet(files: FileSource, path?: string): Promise<BlockSet> {
  const source = await loadSource(files, path);
  if (source.kind !== 'tiles' || source.set?.grid !== 'cube') {
    throw new InputError(`${source.name} is not a 3D tile set: a TOML file with grid = "cube"`);
  }
  const { sheet: _, ...set } = source.set;
  // Flat pictures cannot be built with, so their tiles become cubes.
  const tiles = set.tiles.map(({ art, ...tile }) => (art && isAir(tile) ? { colour: STAND_IN_COLOUR, ...tile } : tile));
  return { ...set, name: set.name ?? source.name.replace(/\.\w+$/, ''), tiles, models: source.models ?? new Map() };
}

export interface StoredSet extends Pick<BlockSet, 'models'> {
  toml: string;
}

/** Undefined if it is damaged. */
export function restoreSet({ toml, models }: StoredSet): BlockSet | undefined {
  try {
    const set = parseTileSet(toml);
    const isWhole = set.grid === 'cube' && set.tiles.every(({ model }) => model === undefined || models.has(model));
    return isWhole ? { ...set, models } : undefined;
  } catch {
    return undefined;
  }
}

const compiledSets = new WeakMap<BlockSet, CompiledTileSet>();

export function compiledOf(set: BlockSet): CompiledTileSet {
  const compiled = compiledSets.get(set) ?? compileTileSet(set);
  compiledSets.set(set, compiled);
  return compiled;
}

/** What the command line would have after reading the saved set, so that both build and export the same. */
export function sourceOf(set: BlockSet): TileSource {
  const { rules, forms } = compiledOf(set);
  const blank = { width: 1, height: 1, data: new Uint8Array(4) };
  const { name = '', subsets = [], constraints = [], models } = set;
  return { kind: 'tiles', name, rules, forms, pictures: forms.map(() => blank), subsets, constraints, set, models };
}

/** Safe as a file's name on any system. */
export function slugOf(name = ''): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return [...(words?.join('-') ?? 'blocks')].slice(0, 40).join('');
}

export const savedNameOf = ({ name, models }: BlockSet): string =>
  `${slugOf(name)}.${models.size > 0 ? 'zip' : 'toml'}`;

/** A zip of the TOML and its models, or the TOML alone if it needs none. */
export function saveSet(set: BlockSet): { name: string; bytes: Uint8Array } {
  const toml = new TextEncoder().encode(writeTileSet(set));
  const models = [...set.models].map(([file, voxels]) => [file.replaceAll('\\', '/'), writeVox(voxels)]);
  const bytes =
    models.length === 0 ? toml : zipSync({ ...Object.fromEntries(models), [`${slugOf(set.name)}.toml`]: toml });
  return { name: savedNameOf(set), bytes };
}
