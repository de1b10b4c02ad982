import type { Point } from '../../engine/index.ts';

/** `share` is how common a type is, and `radius` its size on the map. */
export const STAR_TYPES = {
  'red-dwarf': { title: 'Red dwarf', spectrum: 'M', kelvin: 3200, radius: 4, share: 6 },
  orange: { title: 'Orange star', spectrum: 'K', kelvin: 4500, radius: 5, share: 4 },
  yellow: { title: 'Yellow star', spectrum: 'G', kelvin: 5600, radius: 6, share: 4 },
  'white-dwarf': { title: 'White dwarf', spectrum: 'D', kelvin: 12_000, radius: 3, share: 2 },
  'blue-giant': { title: 'Blue giant', spectrum: 'B', kelvin: 22_000, radius: 8, share: 2 },
  'red-giant': { title: 'Red giant', spectrum: 'M', kelvin: 3400, radius: 9, share: 1 },
};

export const PLANET_TITLES = {
  molten: 'Molten planet',
  rocky: 'Rocky planet',
  desert: 'Desert planet',
  ocean: 'Ocean planet',
  gas: 'Gas giant',
  ice: 'Ice planet',
};

export const RELIC_TYPES = {
  shard: { title: 'Shard', points: 1, share: 6 },
  ring: { title: 'Ring', points: 2, share: 3 },
  crown: { title: 'Crown', points: 3, share: 1 },
};

/** A body with a cell of its own. */
export interface Placed extends Point {
  name: string;
  column: number;
  row: number;
}

export interface Star extends Placed {
  kind: 'star';
  type: keyof typeof STAR_TYPES;
  kelvin: number;
  planets: Planet[];
}

export interface Planet {
  kind: 'planet';
  type: keyof typeof PLANET_TITLES;
  name: string;
  star: Placed;
  /** The orbit's radius, how long a turn takes in seconds, and the share of a turn at which it starts. */
  orbit: number;
  year: number;
  phase: number;
  moons: number;
}

export interface Hole extends Placed {
  kind: 'hole';
  /** In suns. */
  mass: number;
  starsSwallowed: number;
}

export interface Relic extends Placed {
  kind: 'relic';
  type: keyof typeof RELIC_TYPES;
}

export type Body = Star | Planet | Hole | Relic;

export const pointsOf = (relic: Relic) => RELIC_TYPES[relic.type].points;

export function radiusOf(body: Body): number {
  return body.kind === 'star' ? STAR_TYPES[body.type].radius : { planet: 3, hole: 18, relic: 9 }[body.kind];
}

/** Orbits are seen at a slant, which flattens them by this much. */
const ORBIT_SLANT = 0.75;

export function positionOf(body: Body, seconds: number): Point {
  if (body.kind !== 'planet') return { x: body.x, y: body.y };
  const angle = 2 * Math.PI * (body.phase + seconds / body.year);
  return { x: body.star.x + body.orbit * Math.cos(angle), y: body.star.y + ORBIT_SLANT * body.orbit * Math.sin(angle) };
}

/** Unlike `Math.hypot`, the same in every JavaScript engine. */
export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/** The item that costs least, if any costs less than `limit`. */
export function cheapest<Item>(items: Iterable<Item>, costOf: (item: Item) => number, limit = Infinity) {
  let best: Item | undefined;
  let lowest = limit;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < lowest) [best, lowest] = [item, cost];
  }
  return best;
}
