import { InputError, requireOneOf } from '../../core/errors.ts';
import { quote } from '../names.ts';
import type { TileForm } from '../tileset/compile.ts';
import { readVox } from './read.ts';
import { SHAPES, type Shape, shapeVoxels } from './shapes.ts';
import { fitVoxels, longestSide, mirrorVoxels, turnVoxels, type Voxels, voxLimits } from './voxels.ts';
import type { VoxelWorld } from './world.ts';

/** Of a set without models. */
const DEFAULT_SIDE = 12;
/** Shapes cannot be told apart in fewer voxels. */
const SHORTEST_SIDE = 8;
const DEFAULT_COLOUR = '#aaaec2';

type Look = Pick<TileForm, 'rotation' | 'mirrored'> & {
  base: Pick<TileForm['base'], 'name' | 'model' | 'shape' | 'colour'>;
};

/** Reads a model, and scales it down if it is larger than a block can be. */
export function readBlockModel(bytes: Uint8Array, file?: string): Voxels {
  const model = readVox(bytes, file);
  return longestSide(model) > voxLimits.blockSide ? fitVoxels(model, voxLimits.blockSide) : model;
}

export function requireFewBlockVoxels(count: number): void {
  if (count <= voxLimits.blockVoxels) return;
  throw new InputError(`the blocks are over the limit of ${voxLimits.blockVoxels} voxels; use smaller models`);
}

/** The side of a set's blocks: that of its largest model, or a multiple if that is tiny. */
export function blockSideOf(models: Iterable<Voxels>): number {
  const longest = [...models].reduce((most, model) => Math.max(most, longestSide(model)), 0) || DEFAULT_SIDE;
  return Math.min(longest * Math.ceil(SHORTEST_SIDE / longest), voxLimits.blockSide);
}

/** What each form of a 3D tile set looks like, given the set's models by file name. A colour alone is a cube. */
export function blocksOf(
  forms: readonly Look[],
  models: ReadonlyMap<string, Voxels>,
  side = blockSideOf(models.values()),
): Pick<VoxelWorld, 'side' | 'blocks'> {
  const made = new Map<string, Voxels | undefined>();
  const blocks = forms.map(({ base, rotation, mirrored }) => {
    const key = JSON.stringify([base.model, base.shape, base.colour, rotation, mirrored]);
    if (!made.has(key)) {
      requireFewBlockVoxels(made.size * side ** 3);
      const block = unturned(base, models, side);
      made.set(key, block && turnVoxels(mirrored ? mirrorVoxels(block) : block, rotation));
    }
    return made.get(key);
  });
  return { side, blocks };
}

function unturned({ name, model, shape, colour }: Look['base'], models: ReadonlyMap<string, Voxels>, side: number) {
  if (model !== undefined) {
    const voxels = models.get(model);
    if (!voxels) throw new InputError(`the model ${quote(model)} of ${quote(name)} is missing`);
    return fitVoxels(voxels, side);
  }
  if (shape === undefined && colour === undefined) return undefined;
  requireOneOf(`the shape of ${quote(name)}`, shape ?? 'cube', SHAPES);
  return shapeVoxels((shape ?? 'cube') as Shape, colour ?? DEFAULT_COLOUR, side);
}
