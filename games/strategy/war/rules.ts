import { NO_SIDE } from '../map/factions.ts';
import type { Land } from '../map/land.ts';
import { type Fight, fightAt } from './combat.ts';
import { leviesOf, standings } from './economy.ts';
import { reachOf } from './movement.ts';
import { holderOf, isHostile, isStanding, type Move, type War } from './state.ts';

export interface Outcome extends Move {
  side: number;
  /** The side that was attacked, or `NO_SIDE`. */
  foe: number;
  fight?: Fight;
  tookCity: boolean;
  /** Whether that was the foe's last capital. */
  foeFell: boolean;
}

/** Marches the ready troops at `from`, and fights whoever holds `to`. */
export function march(land: Land, war: War, { from, to }: Move): Outcome {
  const army = war.armies.get(from);
  if (!army?.ready || war.winner !== null) throw new Error(`no army at cell ${from} is ready to march`);
  if (!reachOf(land, war, from).has(to)) throw new Error(`the army at cell ${from} cannot reach cell ${to}`);
  const { side, ready } = army;
  army.ready = 0;
  setTroops(war, from, side, army.troops - ready);

  const outcome: Outcome = { from, to, side, foe: NO_SIDE, tookCity: false, foeFell: false };
  if (!isHostile(war, to, side)) {
    reinforce(war, to, side, ready);
    return outcome;
  }
  const foe = holderOf(war, to);
  const fight = fightAt(land, war, to, ready);
  setTroops(war, to, foe, fight.defendersLeft);
  if (fight.won) setTroops(war, to, side, fight.attackersLeft);
  const city = fight.won ? war.cities.get(to) : undefined;
  if (city) city.side = side;
  const foeFell = !isStanding(war, foe);
  if (foeFell) surrender(war, foe, side);
  return { ...outcome, foe, fight, tookCity: city !== undefined, foeFell };
}

/** Raises the active side's troops and passes the go on. Gives the levies, by cell. */
export function endGo(land: Land, war: War): Map<number, number> {
  const levies = leviesOf(land, war, war.active);
  for (const [cell, troops] of levies) reinforce(war, cell, war.active, troops);

  const standing = war.sides.filter((side) => isStanding(war, side));
  const next = standing.find((side) => side > war.active);
  if (next === undefined && war.turn === war.lastTurn) war.winner = standings(land, war)[0].side;
  else if (next === undefined) war.turn++;
  war.active = next ?? standing[0];
  for (const army of war.armies.values()) army.ready = army.side === war.active ? army.troops : 0;
  return levies;
}

function surrender(war: War, loser: number, victor: number): void {
  for (const [cell, army] of war.armies) if (army.side === loser) war.armies.delete(cell);
  for (const city of war.cities.values()) if (city.side === loser) city.side = victor;
  if (war.sides.every((side) => side === victor || !isStanding(war, side))) war.winner = victor;
}

function reinforce(war: War, cell: number, side: number, troops: number): void {
  setTroops(war, cell, side, (war.armies.get(cell)?.troops ?? 0) + troops);
}

function setTroops(war: War, cell: number, side: number, troops: number): void {
  if (troops === 0) war.armies.delete(cell);
  else war.armies.set(cell, { side, troops, ready: war.armies.get(cell)?.ready ?? 0 });
}
