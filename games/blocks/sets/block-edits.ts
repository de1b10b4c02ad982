import { formNamesOf, InputError, type TileDescription, turnTile, type Voxels, withoutBearing } from 'collapse-arcade';
import { type BlockSet, slugOf } from './block-set.ts';
import { isUpright } from './faces.ts';
import { freeName, requireFreeName } from './names.ts';
import { followBlocks } from './references.ts';

export type Look =
  { kind: 'air' } | { kind: 'shape'; shape: string; colour: string } | { kind: 'model'; file: string; voxels: Voxels };

/** Blocks, their turned forms and groups share one list of names. */
export const namesIn = (set: BlockSet) =>
  set.tiles.flatMap((tile) => [tile.name, ...formNamesOf(tile), ...(tile.groups ?? [])]);

export function blockNamed(set: BlockSet, name: string): TileDescription {
  const block = set.tiles.find((tile) => tile.name === name);
  if (!block) throw new InputError(`There is no block named "${name}".`);
  return block;
}

const replaced = (set: BlockSet, name: string, blocks: TileDescription[]): BlockSet => ({
  ...set,
  tiles: set.tiles.flatMap((tile) => (tile.name === name ? blocks : [tile])),
});

export const changeBlock = (set: BlockSet, name: string, change: Partial<TileDescription>): BlockSet =>
  followBlocks(replaced(set, name, [{ ...blockNamed(set, name), ...change }]));

export const deleteBlock = (set: BlockSet, name: string): BlockSet => followBlocks(replaced(set, name, []));

export function addBlock(set: BlockSet, typed: string, look: Look): BlockSet {
  const name = requireFreeName('block', typed, namesIn(set));
  return restyleBlock({ ...set, tiles: [...set.tiles, { name, faces: {} }] }, name, look);
}

export function restyleBlock(set: BlockSet, name: string, look: Look): BlockSet {
  const bare = { model: undefined, shape: undefined, colour: undefined };
  if (look.kind === 'air') return changeBlock(set, name, bare);
  if (look.kind === 'shape') return changeBlock(set, name, { ...bare, shape: look.shape, colour: look.colour });
  const stems = [...set.models.keys()].map((file) => file.toLowerCase().replace(/\.vox$/, ''));
  const model = `${freeName(slugOf(look.file.replace(/\.vox$/i, '')), stems, '-')}.vox`;
  return changeBlock({ ...set, models: new Map(set.models).set(model, look.voxels) }, name, { ...bare, model });
}

export function renameBlock(set: BlockSet, from: string, typed: string): BlockSet {
  const before = blockNamed(set, from);
  const after = { ...before, name: requireFreeName('block', typed, namesIn(replaced(set, from, []))) };
  const [oldNames, newNames] = [before, after].map((block) => [block.name, ...formNamesOf(block)]);
  return followBlocks(replaced(set, from, [after]), new Map(oldNames.map((name, index) => [name, newNames[index]])));
}

/** Puts a copy after the block for each number of clockwise quarter turns. */
export function duplicateBlock(set: BlockSet, name: string, turns: readonly number[], withRules: boolean): BlockSet {
  const original = blockNamed(set, name);
  const taken = namesIn(set);
  const copies = turns.map((quarters) => {
    const { rotations: _, mirror: __, faces, veto, groups, ...look } = turnTile(set, original, quarters);
    const copy = freeName(quarters === 0 ? `${name} copy` : `${name} ${90 * quarters}°`, taken);
    taken.push(copy);
    return {
      ...look,
      name: copy,
      turn: look.turn || undefined,
      ...(withRules ? { faces, veto, groups } : { faces: {} }),
    };
  });
  return replaced(set, name, [original, ...copies]);
}

export function setFace(set: BlockSet, name: string, side: string, sockets: string[]): BlockSet {
  return changeBlock(set, name, { faces: { ...blockNamed(set, name).faces, [side]: sockets } });
}

/** Gives other faces the rules of one. Only the top and the bottom keep a bearing. */
export function copyFace(set: BlockSet, name: string, from: string, sides: readonly string[]): BlockSet {
  const { faces } = blockNamed(set, name);
  const sockets = faces[from] ?? [];
  const copies = sides.map((side) => [side, isUpright(side) ? [...new Set(sockets.map(withoutBearing))] : sockets]);
  return changeBlock(set, name, { faces: { ...faces, ...Object.fromEntries(copies) } });
}
