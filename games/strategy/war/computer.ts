import { Random } from 'collapse-arcade';
import type { Land } from '../map/land.ts';
import { explore } from '../map/paths.ts';
import { COVER, fightAt, groundAt } from './combat.ts';
import { leviesOf } from './economy.ts';
import { PACES, reachOf, stepCostOn } from './movement.ts';
import { isHostile, type Move, readyArmies, type War } from './state.ts';
import { canOverrun, type Threats, threatsTo } from './threats.ts';

/** The share of its armies that the computer forgets about, each turn. */
const SKILLS = { easy: 0.5, normal: 0.25, hard: 0 };

export type Skill = keyof typeof SKILLS;

/** What things are worth to it, in troops. */
const WORTH = { city: 9, capital: 60, enemyTroop: 0.7, paceNearer: 0.12, joining: 0.3 };
/** How likely it takes an enemy to be to strike where it could. */
const FEAR = 0.6;
/** How far from an enemy city the pull of it is worked out. */
const HORIZON = 12 * PACES;

/** What the active side knows when it weighs its moves. */
interface Outlook {
  land: Land;
  war: War;
  threats: Threats;
  levies: Map<number, number>;
  /** Where each ready army can go. Only a fight changes that. */
  choices: Map<number, number[]>;
  pacesToFront(cell: number): number;
}

/** The active side's moves for this go, best first. Make each before asking for the next. */
export function* computerMoves(land: Land, war: War, skill: Skill): Generator<Move, undefined> {
  const heeded = readyArmies(war).filter((cell) => !new Random(`${war.turn} ${cell}`).chance(SKILLS[skill]));
  let outlook = lookAround(land, war);
  while (war.winner === null) {
    let best: (Move & { gain: number }) | undefined;
    for (const from of heeded) {
      if (!war.armies.get(from)?.ready) continue;
      const exposure = exposureOf(outlook, from);
      for (const to of outlook.choices.get(from) ?? []) {
        const gain = gainOf(outlook, { from, to }, exposure);
        if (gain > (best?.gain ?? 0)) best = { from, to, gain };
      }
    }
    if (!best) return;
    const changesFront = isHostile(war, best.to, war.active);
    yield { from: best.from, to: best.to };
    if (changesFront) outlook = lookAround(land, war);
  }
}

function lookAround(land: Land, war: War): Outlook {
  const targets = [...war.cities].flatMap(([cell, city]) => (city.side === war.active ? [] : [cell]));
  const front = explore(land, { starts: targets, costOf: stepCostOn(land), budget: HORIZON });
  // Its own armies are about to move, so it does not count on them to bar the way.
  const foes = new Map([...war.armies].filter(([, army]) => army.side !== war.active));
  return {
    ...{ land, war, levies: leviesOf(land, war, war.active) },
    threats: threatsTo(land, { ...war, armies: foes }, war.active),
    choices: new Map(readyArmies(war).map((cell) => [cell, [...reachOf(land, war, cell).keys()]])),
    pacesToFront: (cell) => front.get(cell)?.cost ?? HORIZON,
  };
}

/** What is put at risk by leaving a cell. */
function exposureOf(outlook: Outlook, from: number, beaten?: number): number {
  const { troops = 0, ready = 0 } = outlook.war.armies.get(from) ?? {};
  return riskAt(outlook, from, troops - ready, beaten) - riskAt(outlook, from, troops);
}

function gainOf(outlook: Outlook, { from, to }: Move, exposure: number): number {
  const { land, war, pacesToFront } = outlook;
  const ready = war.armies.get(from)?.ready ?? 0;
  const headway = (pacesToFront(from) - pacesToFront(to)) * WORTH.paceNearer * Math.sqrt(ready);

  if (!isHostile(war, to, war.active)) {
    const there = war.armies.get(to)?.troops ?? 0;
    const shelter = riskAt(outlook, to, there) - riskAt(outlook, to, there + ready);
    const joins = there > ready && pacesToFront(to) <= Math.max(PACES, pacesToFront(from));
    return headway + shelter + (joins ? WORTH.joining * ready : 0) - exposure;
  }
  const { won, defenders, defendersLeft, attackersLeft } = fightAt(land, war, to, ready);
  const trade = (defenders - defendersLeft) * WORTH.enemyTroop - (ready - attackersLeft);
  if (!won) return trade + prizeOpenedUp(outlook, { from, to }, defendersLeft) - exposure;
  // A beaten army no longer threatens the cell that this one left.
  const stillExposed = exposureOf(outlook, from, to);
  return headway + trade + worthOf(war, to) - riskAt(outlook, to, attackersLeft, to) - stillExposed;
}

function worthOf(war: War, cell: number): number {
  const city = war.cities.get(cell);
  return city ? WORTH[city.capital ? 'capital' : 'city'] : 0;
}

/** What the side stands to lose at a cell held by so many troops, leaving aside the enemy at `beaten`. */
function riskAt({ land, war, threats, levies }: Outlook, cell: number, troops: number, beaten = -1): number {
  if (troops === 0 && !war.cities.has(cell)) return 0;
  const sources = threats.get(cell)?.filter((source) => source !== beaten);
  if (!sources?.length) return 0;
  const cover = COVER[groundAt(land, war, cell)];
  const defenders = troops + (levies.get(cell) ?? 0);
  if (!canOverrun(war, sources, defenders, cover)) return 0;
  const attackers = sources.reduce((total, source) => total + (war.armies.get(source)?.troops ?? 0), 0);
  // A garrison that is nearly enough counts for something, or it would leave before help could come.
  return FEAR * (worthOf(war, cell) * (1 - (defenders + cover) / attackers / 3) + troops / 2);
}

/** A lost fight is worth a share of the city, if it lets a stronger army take it next. */
function prizeOpenedUp({ land, war, choices }: Outlook, { from, to }: Move, defendersLeft: number): number {
  if (!war.cities.has(to)) return 0;
  const { defenders, cover } = fightAt(land, war, to, 0);
  const followsUp = (cell: number) => {
    const ready = war.armies.get(cell)?.ready ?? 0;
    const isJustEnough = ready > defendersLeft + cover && ready <= defenders + cover;
    return cell !== from && isJustEnough && choices.get(cell)?.includes(to);
  };
  return readyArmies(war).some(followsUp) ? worthOf(war, to) / 2 : 0;
}
