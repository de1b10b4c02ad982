import { beside, DIRECTIONS, type Extent } from './compass.ts';

/** How a cell is reached: at what cost, and by a step in which direction from which cell. -1 at a start. */
export interface Arrival {
  cost: number;
  previous: number;
  direction: number;
}

export type Reach = Map<number, Arrival>;

interface Search {
  starts: readonly number[];
  /** A whole number from 1 up, or `Infinity`. */
  costOf(from: number, to: number, direction: number, arrival: Arrival): number;
  budget?: number;
  /** Cells that can be entered, but not left. */
  stopsAt?(cell: number): boolean;
  /** The search ends once it has the cheapest way here. */
  goal?: number;
}

/** Dijkstra's search. Costs are small whole numbers, so a list of cells per cost is all the queue that it takes. */
export function explore(extent: Extent, { starts, costOf, budget = 2 ** 30, stopsAt, goal }: Search): Reach {
  const reach: Reach = new Map(starts.map((cell) => [cell, { cost: 0, previous: -1, direction: -1 }]));
  const byCost = [[...starts]];
  for (let spent = 0; spent < byCost.length; spent++) {
    for (const cell of byCost[spent] ?? []) {
      if (cell === goal) return reach;
      const arrival = reach.get(cell);
      if (arrival?.cost !== spent || stopsAt?.(cell)) continue;
      for (const direction of DIRECTIONS) {
        const next = beside(extent, cell, direction);
        const cost = next < 0 ? Infinity : spent + costOf(cell, next, direction, arrival);
        if (cost > budget || cost >= (reach.get(next)?.cost ?? Infinity)) continue;
        reach.set(next, { cost, previous: cell, direction });
        byCost[cost] ??= [];
        byCost[cost].push(next);
      }
    }
  }
  return reach;
}

/** The cells on the way to one that was reached, both ends included. */
export function pathTo(reach: Reach, end: number): number[] {
  const path: number[] = [];
  for (let cell = end; cell >= 0; cell = reach.get(cell)?.previous ?? -1) path.push(cell);
  return path.reverse();
}
