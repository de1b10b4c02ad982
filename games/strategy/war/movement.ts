import { includesDirection } from '../map/compass.ts';
import type { Land, Terrain } from '../map/land.ts';
import { explore, type Reach } from '../map/paths.ts';
import { isHostile, type War } from './state.ts';

/** What an army may spend on one march. A step along a road costs 1. */
export const PACES = 5;

/** The cost of a step into a cell, other than along a road. */
export const STEP_COSTS: Record<Terrain, number> = {
  grass: 2,
  road: 2,
  city: 2,
  forest: 3,
  hills: 3,
  bridge: Infinity,
  water: Infinity,
};

export const stepCostOn = (land: Land) => (from: number, to: number, direction: number) =>
  includesDirection(land.roads[from], direction) ? 1 : STEP_COSTS[land.terrain[to]];

/** Where the army at `from` could march. It passes its own side, and stops at an enemy. */
export function reachOf(land: Land, war: War, from: number): Reach {
  const army = war.armies.get(from);
  if (!army) return new Map();
  const stopsAt = (cell: number) => isHostile(war, cell, army.side);
  const reach = explore(land, { starts: [from], costOf: stepCostOn(land), budget: PACES, stopsAt });
  reach.delete(from);
  return reach;
}
