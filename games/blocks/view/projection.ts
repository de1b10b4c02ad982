import { blockSideOf, formNamesOf } from 'collapse-arcade';
import type { Point } from '../../../engine/index.ts';
import type { Viewpoint, WorldSize } from '../jobs.ts';
import type { BlockSet } from '../sets/block-set.ts';
import type { Cell } from '../settings.ts';

/** Every device with WebGL 2 in use takes a texture of this size. */
const LONGEST_TEXTURE = 4096;

/** The voxels along a block's edge: the set's own, unless its sprites or the world would outgrow a texture. */
export function sideFor(set: BlockSet, { width, height, depth }: WorldSize): number {
  const forms = set.tiles.reduce((count, tile) => count + formNamesOf(tile).length, 0);
  const lengths = [2 * (width + depth), width + depth + 2 * height, 4 * Math.ceil(Math.sqrt(forms))];
  return Math.min(blockSideOf(set.models.values()), Math.floor(LONGEST_TEXTURE / Math.max(...lengths)));
}

/** Where the cells of a world lie in the picture that `drawIsometric` makes of it. Positions are as seen, after turning. */
export class Projection {
  readonly seen: WorldSize;
  readonly width: number;
  readonly height: number;
  /** The index of the cell seen at 0, 0, 0, and what a step along each seen axis adds to it. */
  readonly firstCell: number;
  readonly steps: Cell;
  readonly #side: number;

  constructor(size: WorldSize, { turn, side }: Viewpoint) {
    let [first, x, z] = [0, 1, size.width * size.height];
    let { width, depth } = size;
    for (let turns = 0; turns < turn; turns++)
      [first, x, z, width, depth] = [first + (depth - 1) * z, -z, x, depth, width];
    this.seen = { width, height: size.height, depth };
    this.firstCell = first;
    this.steps = { x, y: size.width, z };
    this.#side = side;
    this.width = 2 * side * (width + depth);
    this.height = side * (width + depth + 2 * size.height);
  }

  /** The corner that is lowest and farthest back in the cell seen at x, y, z. It is the middle of that cell's sprite. */
  pointAt(x: number, y: number, z: number): Point {
    return { x: 2 * this.#side * (this.seen.depth + x - z), y: this.#side * (x + z + 2 * (this.seen.height - y)) };
  }
}

/** Where a cell is seen after `turn` clockwise quarter turns. */
export function seenCell(cell: Cell, size: WorldSize, turn: number): Cell {
  if (turn === 0) return cell;
  const turned = { x: size.depth - 1 - cell.z, y: cell.y, z: cell.x };
  return seenCell(turned, { ...size, width: size.depth, depth: size.width }, turn - 1);
}
