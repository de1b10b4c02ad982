import { InputError, requireWholeNumber } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import type { Topology } from './topology.ts';

/** `true` wraps every axis. */
export type Wrap = boolean | { x?: boolean; y?: boolean; z?: boolean };

/** One value per cell; a cell is left out where it is 0 or false. */
export type Mask = ArrayLike<number | boolean>;

type Triple = readonly [number, number, number];

export interface Lattice {
  kind: 'grid' | 'hex';
  size: Triple;
  labels: readonly string[];
  /** The step to the cell on each side, in the order of the sides. It may differ between even and odd rows. */
  steps(oddRow: boolean): readonly Triple[];
  wrap?: Wrap;
  mask?: Mask;
}

export function wrapsByAxis(wrap: Wrap = false): boolean[] {
  return typeof wrap === 'boolean' ? [wrap, wrap, wrap] : [wrap.x ?? false, wrap.y ?? false, wrap.z ?? false];
}

/** Builds a regular topology. Only one cell of each kind of surroundings has its links worked out. */
export function buildLattice(lattice: Lattice): Topology {
  const [width, height, depth] = lattice.size;
  const cellCount = checkedCellCount(lattice.size);
  const mask = lattice.mask && checkedMask(lattice.mask, cellCount);
  const wraps = wrapsByAxis(lattice.wrap);
  const links: number[] = [];
  const runByKey = new Map<string, number>();

  function runFor(x: number, y: number, z: number): number {
    const cell = x + width * (y + height * z);
    const run: number[] = [];
    lattice.steps(y % 2 === 1).forEach((step, side) => {
      const otherX = move(x, step[0], width, wraps[0]);
      const otherY = move(y, step[1], height, wraps[1]);
      const otherZ = move(z, step[2], depth, wraps[2]);
      const other = otherX + width * (otherY + height * otherZ);
      const isInside = otherX >= 0 && otherY >= 0 && otherZ >= 0;
      if (isInside && (!mask || (mask[cell] && mask[other]))) run.push(side, other - cell);
    });
    const key = run.join();
    const start = runByKey.get(key) ?? links.push(run.length / 2, ...run) - run.length - 1;
    runByKey.set(key, start);
    return start;
  }

  const linksAt = new Int32Array(cellCount);
  for (let z = 0, row = 0; z < depth; z++) {
    for (let y = 0; y < height; y++, row += width) {
      if (mask) {
        for (let x = 0; x < width; x++) linksAt[row + x] = runFor(x, y, z);
      } else if (y > 2 && y < height - 1) {
        linksAt.copyWithin(row, row - 2 * width, row - width);
      } else {
        if (width > 2) linksAt.fill(runFor(1, y, z), row, row + width);
        linksAt[row] = runFor(0, y, z);
        linksAt[row + width - 1] = runFor(width - 1, y, z);
      }
    }
  }
  const { kind, labels } = lattice;
  return { kind, cellCount, width, height, depth, labels, mask, linksAt, links: Int32Array.from(links) };
}

/** Where a step along one axis ends, or -1 outside. */
function move(from: number, step: number, size: number, wraps: boolean): number {
  const to = from + step;
  if (wraps) return (to + size) % size;
  return to < size ? to : -1;
}

export function checkedCellCount(size: readonly number[]): number {
  size.forEach((length, axis) => {
    requireWholeNumber(['width', 'height', 'depth'][axis], length, 1, limits.cells);
  });
  const cellCount = size.reduce((product, length) => product * length);
  if (cellCount > limits.cells) {
    const shown = size.filter((length, axis) => axis < 2 || length > 1).join('x');
    throw new InputError(`${shown} is ${cellCount} cells, and the limit is ${limits.cells}`);
  }
  return cellCount;
}

function checkedMask(mask: Mask, cellCount: number): Uint8Array {
  if (mask.length !== cellCount) throw new InputError(`the mask has ${mask.length} values for ${cellCount} cells`);
  return Uint8Array.from(mask, (value) => (value ? 1 : 0));
}
