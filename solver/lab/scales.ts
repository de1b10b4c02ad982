import type { Report } from './report.ts';

/** The sizes that an experiment tries, each as one number for the x axis. */
export interface Scale {
  unit: Report['unit'];
  steps: readonly number[];
  /** Any `x` in words, rounded down to a size that can be made. */
  describe(x: number): string;
}

export interface GridScale extends Scale {
  /** Width, height and, for cubes, depth. */
  sizeOf(cells: number): number[];
}

/** Roots of exact powers may come out a hair short. */
const roundDown = (value: number) => Math.floor(value + 1e-9);

function gridScale(steps: number[], sizeOf: GridScale['sizeOf']): GridScale {
  return { unit: 'cells', steps, sizeOf, describe: (cells) => sizeOf(cells).join('×') };
}

export function squares(...sides: number[]): GridScale {
  const steps = sides.map((side) => side * side);
  return gridScale(steps, (cells) => Array(2).fill(roundDown(Math.sqrt(cells))));
}

/** Worlds are half as high as they are wide, up to this height, and from there only spread. */
const TALLEST = 10;

export function boxes(...sides: number[]): GridScale {
  const steps = sides.map((side) => side * side * Math.min(side / 2, TALLEST));
  return gridScale(steps, (cells) => {
    const height = Math.min(roundDown(Math.cbrt(cells / 4)), TALLEST);
    const side = roundDown(Math.sqrt(cells / height));
    return [side, height, side];
  });
}

export const counts = (unit: Scale['unit'], ...steps: number[]): Scale => ({
  unit,
  steps,
  describe: (count) => `${roundDown(count).toLocaleString('en')} ${unit}`,
});
