import { InputError } from '../core/errors.ts';
import type { GridOptions } from './grid.ts';
import { buildLattice, wrapsByAxis } from './lattice.ts';
import type { Topology } from './topology.ts';

export const HEX_LABELS = ['east', 'southeast', 'southwest'] as const;

function steps(oddRow: boolean) {
  const right = oddRow ? 1 : 0;
  const left = right - 1;
  return [
    [1, 0, 0],
    [-1, 0, 0],
    [right, 1, 0],
    [left, -1, 0],
    [left, 1, 0],
    [right, -1, 0],
  ] as const;
}

/** Hexagons with a point at the top, in rows. Odd rows lie half a cell to the right. */
export function hexGrid({ width, height, wrap, mask }: Omit<GridOptions, 'depth'>): Topology {
  if (wrapsByAxis(wrap)[1] && height % 2 === 1) {
    throw new InputError(`a hex grid wraps from top to bottom only with an even height, not ${height}`);
  }
  return buildLattice({ kind: 'hex', size: [width, height, 1], labels: HEX_LABELS, steps, wrap, mask });
}
