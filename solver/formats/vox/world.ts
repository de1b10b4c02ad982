import { InputError } from '../../core/errors.ts';
import { blankVoxels, type Extent, longestSide, turnVoxels, type Voxels, voxLimits } from './voxels.ts';
import { type Copy, writeVox, writeVoxScene } from './write.ts';

/** A 3D grid of tiles, and what each tile looks like. The sizes count cells. */
export interface VoxelWorld extends Extent {
  /** A tile per cell, x fastest, then y. -1 is an empty cell. */
  readonly tiles: ArrayLike<number>;
  /** The voxels along each edge of a cell. */
  readonly side: number;
  /** Per tile, a cube of that side, or nothing for air. */
  readonly blocks: readonly (Voxels | undefined)[];
}

/** Each copy takes two nodes, and the scene three more. */
const MOST_COPIES = voxLimits.nodes / 4;

/** The world after clockwise quarter turns, with only the blocks that it uses. */
export function turnWorld(world: VoxelWorld, turns: number): VoxelWorld {
  const { width, height, depth } = world;
  // A tile plus one passes for a colour, with 0 for an empty cell.
  const cells = turnVoxels({ width, height, depth, colours: Uint32Array.from(world.tiles, (tile) => tile + 1) }, turns);
  const tiles = Int32Array.from(cells.colours, (colour) => colour - 1);
  const used = new Set(tiles);
  const blocks = world.blocks.map((block, tile) => (block && used.has(tile) ? turnVoxels(block, turns) : undefined));
  return { width: cells.width, height, depth: cells.depth, tiles, side: world.side, blocks };
}

/** Calls back with each cell that is not air, and the position of its first voxel. */
export function forEachBlock(world: VoxelWorld, visit: (tile: number, x: number, y: number, z: number) => void): void {
  const { width, height, depth, tiles, blocks, side } = world;
  for (let z = 0, cell = 0; z < depth; z++) {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++, cell++) if (blocks[tiles[cell]]) visit(tiles[cell], x * side, y * side, z * side);
    }
  }
}

/** A world as a MagicaVoxel file: one model if the format allows its size, or else a scene with a copy per block. */
export function writeVoxWorld(world: VoxelWorld): Uint8Array {
  const { side, blocks } = world;
  const extent = { width: world.width * side, height: world.height * side, depth: world.depth * side };
  if (longestSide(extent) <= voxLimits.modelSide) return writeVox(merge(world, extent));

  const models = new Map<Voxels, number>();
  const copies: Copy[] = [];
  forEachBlock(world, (tile, x, y, z) => {
    if (copies.length === MOST_COPIES) throw new InputError(`a .vox world can hold at most ${MOST_COPIES} blocks`);
    const block = blocks[tile] as Voxels;
    const model = models.get(block) ?? models.size;
    models.set(block, model);
    copies.push({ model, x: x - (extent.width >> 1), y, z: z - (extent.depth >> 1) });
  });
  if (copies.length === 0) return writeVox(blankVoxels({ width: side, height: side, depth: side }));
  return writeVoxScene([...models.keys()], copies);
}

function merge(world: VoxelWorld, extent: Extent): Voxels {
  const { side } = world;
  const merged = blankVoxels(extent);
  forEachBlock(world, (tile, left, bottom, back) => {
    const { colours } = world.blocks[tile] as Voxels;
    for (let row = 0; row < side * side; row++) {
      const [y, z] = [bottom + (row % side), back + Math.floor(row / side)];
      merged.colours.set(colours.subarray(row * side, (row + 1) * side), left + extent.width * (y + extent.height * z));
    }
  });
  return merged;
}
