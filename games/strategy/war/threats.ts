import type { Land } from '../map/land.ts';
import { fight, fightAt } from './combat.ts';
import { leviesOf } from './economy.ts';
import { reachOf } from './movement.ts';
import type { War } from './state.ts';

/** By cell, the cells of the enemy armies that could attack there in their next go. */
export type Threats = Map<number, number[]>;

export function threatsTo(land: Land, war: War, side: number): Threats {
  const threats: Threats = new Map();
  for (const [from, army] of war.armies) {
    if (army.side === side) continue;
    for (const cell of reachOf(land, war, from).keys()) {
      const sources = threats.get(cell);
      if (sources) sources.push(from);
      else threats.set(cell, [from]);
    }
  }
  return threats;
}

/** Whether these armies could take a cell, the weaker wearing its defenders down for the strongest. */
export function canOverrun(war: War, sources: readonly number[], defenders: number, cover: number): boolean {
  const waves = sources.map((cell) => war.armies.get(cell)?.troops ?? 0).sort((a, b) => a - b);
  let left = defenders;
  for (const attackers of waves) {
    const { won, defendersLeft } = fight(attackers, left, cover);
    if (won) return true;
    left = defendersLeft;
  }
  return false;
}

/** The active side's cities that could fall before its next go, if it ended this one now. */
export function citiesInDanger(land: Land, war: War): number[] {
  const threats = threatsTo(land, war, war.active);
  return [...leviesOf(land, war, war.active)].flatMap(([cell, levy]) => {
    const { defenders, cover } = fightAt(land, war, cell, 0);
    return canOverrun(war, threats.get(cell) ?? [], defenders + levy, cover) ? [cell] : [];
  });
}
