import type { Model, Plan, Topology } from 'collapse-arcade';
import type { Point, Rect } from '../../engine/index.ts';

/** As much of a plan as says where things lie. */
export type Extent = Pick<Plan, 'pixelWidth' | 'pixelHeight'> & {
  topology: Pick<Topology, 'kind' | 'width' | 'height'>;
};

/** An overlap model's patterns lie on top of one another, so each adds only one pixel. */
export const pixelsPerCell = (model: Pick<Model, 'kind' | 'pictureOf'>) =>
  model.kind === 'overlap' ? { width: 1, height: 1 } : model.pictureOf(0);

/** Plain data, unlike the plan. */
export function extentOf({ pixelWidth, pixelHeight, topology: { kind, width, height } }: Plan): Extent {
  return { pixelWidth, pixelHeight, topology: { kind, width, height } };
}

/**
 * Where a plan's output lies, in its own pixels. A spot is what a person would point at: a pixel for the overlap
 * model, and a cell otherwise. They differ because the last cells of an overlap output each draw several pixels.
 */
export class Layout {
  readonly columns: number;
  readonly rows: number;
  readonly spotWidth: number;
  readonly spotHeight: number;
  /** How far each row lies below the last, and how far odd rows lie to the right. Hexagons interlock. */
  readonly rowStep: number;
  readonly indent: number;

  constructor(
    private readonly model: Pick<Model, 'kind' | 'pictureOf'>,
    private readonly plan: Extent,
  ) {
    const { topology, pixelWidth, pixelHeight } = plan;
    const isOverlap = model.kind === 'overlap';
    const tile = pixelsPerCell(model);
    this.columns = isOverlap ? pixelWidth : topology.width;
    this.rows = isOverlap ? pixelHeight : topology.height;
    this.spotWidth = tile.width;
    this.spotHeight = tile.height;
    this.rowStep = this.rows > 1 ? (pixelHeight - tile.height) / (this.rows - 1) : tile.height;
    this.indent = pixelWidth - this.columns * tile.width;
  }

  get spotCount(): number {
    return this.columns * this.rows;
  }

  /** A spot's column and row. */
  placeOf(spot: number): Point {
    return { x: spot % this.columns, y: Math.floor(spot / this.columns) };
  }

  /** The spot at a column and row, or -1 outside the output. */
  spotOf({ x, y }: Point): number {
    return x >= 0 && x < this.columns && y >= 0 && y < this.rows ? x + y * this.columns : -1;
  }

  /** The spots at most `reach` columns and rows away from one. */
  around(spot: number, reach: number): number[] {
    const centre = this.placeOf(spot);
    const spots: number[] = [];
    for (let y = Math.max(0, centre.y - reach); y <= Math.min(this.rows - 1, centre.y + reach); y++) {
      for (let x = Math.max(0, centre.x - reach); x <= Math.min(this.columns - 1, centre.x + reach); x++) {
        spots.push(x + y * this.columns);
      }
    }
    return spots;
  }

  rectOf(spot: number): Rect {
    const row = Math.floor(spot / this.columns);
    const x = (spot % this.columns) * this.spotWidth + (row % 2) * this.indent;
    return { x, y: row * this.rowStep, width: this.spotWidth, height: this.spotHeight };
  }

  /** -1 outside the output. */
  spotAt({ x, y }: Point): number {
    const row = Math.floor((y - (this.spotHeight - this.rowStep) / 2) / this.rowStep);
    return this.spotOf({ x: Math.floor((x - (row & 1) * this.indent) / this.spotWidth), y: row });
  }

  /** The cell that decides a spot, and where in the picture of that cell's tile the spot begins. */
  sourceOf(spot: number): Point & { cell: number } {
    const { width, height } = this.plan.topology;
    const { x: column, y: row } = this.placeOf(spot);
    const [left, top] = [Math.min(column, width - 1), Math.min(row, height - 1)];
    return { cell: left + top * width, x: column - left, y: row - top };
  }

  /** The spots that a cell decides. The first is where the cell itself lies. */
  spotsOf(cell: number): number[] {
    if (this.model.kind !== 'overlap') return [cell];
    const { width, height } = this.plan.topology;
    const [left, top] = [cell % width, Math.floor(cell / width)];
    const right = left === width - 1 ? this.columns : left + 1;
    const bottom = top === height - 1 ? this.rows : top + 1;
    const spots: number[] = [];
    for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) spots.push(x + y * this.columns);
    return spots;
  }
}
