import type { Land, Terrain } from '../map/land.ts';
import type { War } from './state.ts';

/** What the ground adds to its defenders' strength. */
export const COVER: Record<Terrain | 'capital', number> = {
  grass: 0,
  road: 0,
  bridge: 0,
  water: 0,
  forest: 2,
  hills: 4,
  city: 2,
  capital: 8,
};

/** There are no dice, so the forecast of a fight is also its outcome. */
export interface Fight {
  attackers: number;
  defenders: number;
  cover: number;
  won: boolean;
  attackersLeft: number;
  defendersLeft: number;
}

export const groundAt = (land: Land, war: War, cell: number) =>
  war.cities.get(cell)?.capital ? 'capital' : land.terrain[cell];

/** The stronger side wins, and loses half the other's strength. The loser loses all. A tie goes to the defenders. */
export function fight(attackers: number, defenders: number, cover: number): Fight {
  const won = attackers > defenders + cover;
  const attackersLeft = won ? attackers - Math.floor((defenders + cover) / 2) : 0;
  const defendersLeft = won ? 0 : Math.max(0, defenders - Math.floor(attackers / 2));
  return { attackers, defenders, cover, won, attackersLeft, defendersLeft };
}

export const fightAt = (land: Land, war: War, cell: number, attackers: number) =>
  fight(attackers, war.armies.get(cell)?.troops ?? 0, COVER[groundAt(land, war, cell)]);
