import { stepsBetween } from '../map/compass.ts';
import { NO_SIDE } from '../map/factions.ts';
import type { Land } from '../map/land.ts';

const FIRST_TROOPS = { city: 2, capital: 4 };
const TURNS = { fewest: 15, most: 60, perCellAcross: 1 / 2 };

interface Army {
  side: number;
  troops: number;
  /** How many of the troops have yet to march this turn. */
  ready: number;
}

interface City {
  side: number;
  /** It stays a capital, whoever holds it. */
  capital: boolean;
}

/** All that changes in a game, as plain data. */
export interface War {
  /** The sides that began it, in the order of play. */
  sides: number[];
  /** From 1. In one turn, every side has its go. */
  turn: number;
  lastTurn: number;
  /** The side whose go it is. */
  active: number;
  winner: number | null;
  /** By cell. */
  cities: Map<number, City>;
  armies: Map<number, Army>;
}

export interface Move {
  from: number;
  to: number;
}

/** Each colour on the map is a side, and holds its own cities. Undefined if there are not two to fight. */
export function startWar(land: Land): War | undefined {
  const cells = land.founder.flatMap((side, cell) => (side === NO_SIDE ? [] : [cell]));
  const sides = [...new Set(cells.map((cell) => land.founder[cell]))].sort();
  if (sides.length < 2) return undefined;

  const capitals = sides.map((side) => safestCity(land, cells, side));
  const across = Math.round((land.width + land.height) * TURNS.perCellAcross);
  const lastTurn = Math.min(TURNS.most, Math.max(TURNS.fewest, across));
  const war: War = { sides, turn: 1, lastTurn, active: sides[0], winner: null, cities: new Map(), armies: new Map() };
  for (const cell of cells) {
    const side = land.founder[cell];
    const capital = capitals.includes(cell);
    // Those who move later start stronger, which evens out their chances.
    const troops = capital ? FIRST_TROOPS.capital + sides.indexOf(side) : FIRST_TROOPS.city;
    war.cities.set(cell, { side, capital });
    war.armies.set(cell, { side, troops, ready: side === war.active ? troops : 0 });
  }
  return war;
}

/** The side's city that lies farthest from the nearest foreign one. */
function safestCity(land: Land, cells: readonly number[], side: number): number {
  const foreign = cells.filter((cell) => land.founder[cell] !== side);
  const safety = (cell: number) => Math.min(...foreign.map((other) => stepsBetween(land, cell, other)));
  return cells
    .filter((cell) => land.founder[cell] === side)
    .reduce((best, cell) => (safety(cell) > safety(best) ? cell : best));
}

/** The side with an army or a city on the cell, or `NO_SIDE`. */
export const holderOf = (war: War, cell: number) => (war.armies.get(cell) ?? war.cities.get(cell))?.side ?? NO_SIDE;

export function isHostile(war: War, cell: number, side: number): boolean {
  const holder = holderOf(war, cell);
  return holder !== NO_SIDE && holder !== side;
}

/** The cells of the armies that can still march this turn. */
export function readyArmies(war: War): number[] {
  if (war.winner !== null) return [];
  return [...war.armies].flatMap(([cell, army]) => (army.ready > 0 ? [cell] : [])).sort((a, b) => a - b);
}

/** A side is in the game for as long as it holds a capital. */
export const isStanding = (war: War, side: number) =>
  [...war.cities.values()].some((city) => city.capital && city.side === side);
