export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** Clockwise. A direction is an index into this list, and a set of directions has bit `1 << direction` for each. */
export const COMPASS = ['north', 'east', 'south', 'west'] as const;
export const DIRECTIONS = [0, 1, 2, 3] as const;

export const opposite = (direction: number) => direction ^ 2;
export const includesDirection = (directions: number, direction: number) => ((directions >> direction) & 1) === 1;

export const columnOf = ({ width }: Extent, cell: number) => cell % width;
export const rowOf = ({ width }: Extent, cell: number) => Math.floor(cell / width);

/** The next cell in a direction, or -1 past the edge. */
export function beside({ width, height }: Extent, cell: number, direction: number): number {
  if (direction === 0) return cell >= width ? cell - width : -1;
  if (direction === 1) return cell % width < width - 1 ? cell + 1 : -1;
  if (direction === 2) return cell < width * (height - 1) ? cell + width : -1;
  return cell % width > 0 ? cell - 1 : -1;
}

export function stepsBetween(extent: Extent, from: number, to: number): number {
  return Math.abs(columnOf(extent, from) - columnOf(extent, to)) + Math.abs(rowOf(extent, from) - rowOf(extent, to));
}

/** How many cells lie between this one and the nearest edge. */
export function inlandOf(extent: Extent, cell: number): number {
  const x = columnOf(extent, cell);
  const y = rowOf(extent, cell);
  return Math.min(x, y, extent.width - 1 - x, extent.height - 1 - y);
}

/** Visits the square that reaches `radius` cells from `centre`, as far as it is on the map. */
export function forEachAround(extent: Extent, centre: number, radius: number, visit: (cell: number) => void): void {
  const x = columnOf(extent, centre);
  const y = rowOf(extent, centre);
  for (let row = Math.max(0, y - radius); row <= Math.min(extent.height - 1, y + radius); row++) {
    for (let column = Math.max(0, x - radius); column <= Math.min(extent.width - 1, x + radius); column++) {
      visit(row * extent.width + column);
    }
  }
}
