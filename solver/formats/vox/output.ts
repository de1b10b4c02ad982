import { InputError } from '../../core/errors.ts';
import type { Generation } from '../generation/prepare.ts';
import type { OutputFormat } from '../outputs/format.ts';
import { writePng } from '../pictures/read.ts';
import { blockSideOf, blocksOf } from './blocks.ts';
import { drawIsometric, isometricSize } from './isometric.ts';
import { type VoxelWorld, writeVoxWorld } from './world.ts';

const formsOf = ({ source }: Generation) =>
  (source.kind === 'tiles' && source.set?.grid === 'cube' && source.forms) || [];
const modelsOf = ({ source }: Generation) => (source.kind === 'tiles' && source.models) || new Map();

function worldOf(generation: Generation, tiles: ArrayLike<number>): VoxelWorld {
  const { width, height, depth } = generation.problem.topology;
  return { width, height, depth, tiles, ...blocksOf(formsOf(generation), modelsOf(generation)) };
}

export const vox: OutputFormat = {
  check(generation) {
    if (formsOf(generation).some(({ base }) => base.model ?? base.shape ?? base.colour)) return;
    throw new InputError('only a 3D tile set with models, shapes or colours can be saved as .vox');
  },
  write: async (generation, { tiles }, name) => [{ name, bytes: writeVoxWorld(worldOf(generation, tiles)) }],
};

/** Draws sets with models or shapes isometrically, and leaves the rest to `flat`. */
export function isometricOr(flat: OutputFormat): OutputFormat {
  const isSolid = (generation: Generation) => formsOf(generation).some(({ base }) => base.model ?? base.shape);
  return {
    check(generation) {
      if (!isSolid(generation)) flat.check?.(generation);
      else isometricSize(generation.problem.topology, blockSideOf(modelsOf(generation).values()));
    },
    async write(generation, outcome, name) {
      if (!isSolid(generation)) return flat.write(generation, outcome, name);
      return [{ name, bytes: await writePng(drawIsometric(worldOf(generation, outcome.tiles))) }];
    },
  };
}
