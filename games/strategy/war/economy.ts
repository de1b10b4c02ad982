import type { Land } from '../map/land.ts';
import type { War } from './state.ts';

/** Troops raised at the end of each go. */
export const LEVY = { city: 1, capital: 2, region: 2 };
export const POINTS = { city: 1, capital: 3 };

/** For each region in which the side holds every city, where its bonus arrives: its capital, or its first city. */
function wholeRegions(land: Land, war: War, side: number): Map<number, number> {
  const musters = new Map<number, number>();
  for (const [cell, city] of war.cities) {
    if (city.capital || !musters.has(land.region[cell])) musters.set(land.region[cell], cell);
  }
  for (const [cell, city] of war.cities) if (city.side !== side) musters.delete(land.region[cell]);
  return musters;
}

/** The troops that each of the side's cities raises, by cell. */
export function leviesOf(land: Land, war: War, side: number): Map<number, number> {
  const musters = new Set(wholeRegions(land, war, side).values());
  const levies = new Map<number, number>();
  for (const [cell, city] of war.cities) {
    if (city.side !== side) continue;
    levies.set(cell, (city.capital ? LEVY.capital : LEVY.city) + (musters.has(cell) ? LEVY.region : 0));
  }
  return levies;
}

interface Standing {
  side: number;
  points: number;
  troops: number;
  levy: number;
}

const sum = (values: Iterable<number>) => [...values].reduce((total, value) => total + value, 0);

/** The leader first: by points, then by troops, then in favour of who moved later. */
export function standings(land: Land, war: War): Standing[] {
  const standingOf = (side: number): Standing => {
    const cities = [...war.cities.values()].filter((city) => city.side === side);
    const armies = [...war.armies.values()].filter((army) => army.side === side);
    return {
      side,
      points: sum(cities.map((city) => (city.capital ? POINTS.capital : POINTS.city))),
      troops: sum(armies.map((army) => army.troops)),
      levy: sum(leviesOf(land, war, side).values()),
    };
  };
  return war.sides.map(standingOf).sort((a, b) => b.points - a.points || b.troops - a.troops || b.side - a.side);
}
