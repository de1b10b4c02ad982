import { buildLattice, type Mask, type Wrap } from './lattice.ts';
import type { Topology } from './topology.ts';

export interface GridOptions {
  width: number;
  height: number;
  /** Given, even as 1, it makes the grid 3D. */
  depth?: number;
  wrap?: Wrap;
  mask?: Mask;
}

/** Along x and y. Rows count downwards, as in a picture. */
export const GRID_LABELS = ['east', 'south'] as const;

/** Along x, y and z. Layers count upwards from the floor. */
export const GRID_3D_LABELS = ['east', 'up', 'south'] as const;

const STEPS = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
] as const;

/** A grid of squares or, with a depth, of cubes. */
export function grid({ width, height, depth, wrap, mask }: GridOptions): Topology {
  const labels = depth === undefined ? GRID_LABELS : GRID_3D_LABELS;
  const steps = STEPS.slice(0, 2 * labels.length);
  return buildLattice({ kind: 'grid', size: [width, height, depth ?? 1], labels, steps: () => steps, wrap, mask });
}
