import type { Point } from '../../../engine/index.ts';
import { columnOf, type Extent, rowOf } from '../map/compass.ts';

/** A cell's size in world units, which are the art's pixels. */
export const CELL = 20;

export const centreOf = (extent: Extent, cell: number): Point => ({
  x: (columnOf(extent, cell) + 0.5) * CELL,
  y: (rowOf(extent, cell) + 0.5) * CELL,
});

/** The cell at a point of the world, or -1. */
export function cellUnder({ width, height }: Extent, point: Point): number {
  const [x, y] = [Math.floor(point.x / CELL), Math.floor(point.y / CELL)];
  return x >= 0 && y >= 0 && x < width && y < height ? y * width + x : -1;
}
