import type { World } from '../../../engine/index.ts';
import { counted } from '../../shared/counted.ts';
import { FACTIONS, NO_SIDE } from '../map/factions.ts';
import type { Land } from '../map/land.ts';
import { awaitingOrders, playerOf } from '../play/campaign.ts';
import { Campaign, Cursor, Island } from '../play/components.ts';
import { dangersOf } from '../play/dangers.ts';
import { STAGES } from '../view/ground.ts';
import { COVER, fightAt, groundAt } from '../war/combat.ts';
import { standings } from '../war/economy.ts';
import { holderOf, isHostile, isStanding, readyArmies, type War } from '../war/state.ts';

/** What the line under the map says. */
interface Advice {
  headline?: string;
  text: string;
  tone?: 'good' | 'bad';
}

function stageOf(revealed: number): Advice {
  if (revealed < STAGES.grown) return { headline: 'Regions', text: 'They grow from random seeds, taking turns.' };
  if (revealed < STAGES.surveyed) return { headline: 'Survey', text: 'It marks where cities and roads may go.' };
  return { headline: 'Tiles', text: 'The solver lays them under the region rules.' };
}

function forecast(land: Land, war: War, cell: number, troops: number): Advice {
  const { won, defenders, cover, attackersLeft, defendersLeft } = fightAt(land, war, cell, troops);
  const ground = groundAt(land, war, cell);
  const odds = `Your ${troops} against ${defenders}${cover > 0 ? ` + ${cover} for the ${ground}` : ''}`;
  if (!won)
    return {
      headline: 'You would lose',
      text: `${odds}. All yours fall, and they keep ${defendersLeft}.`,
      tone: 'bad',
    };
  const prize = war.cities.has(cell) ? `take the ${ground} with` : 'keep';
  return { headline: 'You would win', text: `${odds}. You ${prize} ${attackersLeft}.`, tone: 'good' };
}

function describeHolder(land: Land, war: War, cell: number): Advice {
  const ground = groundAt(land, war, cell);
  const { name } = FACTIONS[holderOf(war, cell)];
  const cover = COVER[ground] > 0 ? `, + ${COVER[ground]} for the ${ground}` : '';
  const headline = `${name} ${war.cities.has(cell) ? ground : 'army'}`;
  return { headline, text: `${counted(war.armies.get(cell)?.troops ?? 0, 'troop')}${cover}.` };
}

function adviseOnMarch(world: World, land: Land, war: War): Advice {
  const { cell, selected, reach, wasTapped } = world.single(Cursor);
  const { ready = 0, troops = 0 } = war.armies.get(selected) ?? {};
  const headline = ready < troops ? `${ready} of ${troops} can march` : counted(ready, 'troop');
  if (!reach.has(cell)) return { headline, text: 'Pick a lit cell to march to.' };
  if (isHostile(war, cell, war.active)) {
    const advice = forecast(land, war, cell, ready);
    return wasTapped ? { ...advice, text: `${advice.text} Tap again to attack.` } : advice;
  }
  const ground = groundAt(land, war, cell);
  const there = war.armies.get(cell)?.troops;
  const cover =
    COVER[ground] > 0 ? ` The ${ground} ${ground === 'hills' ? 'add' : 'adds'} ${COVER[ground]} to defence.` : '';
  return { headline, text: `${there ? `Join up, to make ${there + ready}.` : 'March here.'}${cover}` };
}

function advisePlayer(world: World, land: Land, war: War): Advice {
  const { cell, selected } = world.single(Cursor);
  if (selected >= 0) return adviseOnMarch(world, land, war);
  if (isHostile(war, cell, war.active)) return describeHolder(land, war, cell);
  const dangers = dangersOf(world);
  if (dangers.some((city) => war.cities.get(city)?.capital)) {
    return { headline: 'Capital in danger', text: 'It could fall before your next turn.', tone: 'bad' };
  }
  if (dangers.includes(cell))
    return { headline: 'In danger', text: 'This city could fall before your next turn.', tone: 'bad' };
  const ready = readyArmies(war).length;
  if (ready === 0) return { headline: 'All have marched', text: 'End your turn to raise more troops.' };
  const headline = war.turn === war.lastTurn ? 'Last turn' : 'Your move';
  if (war.turn > 1) return { headline, text: `${counted(ready, 'army', 'armies')} can march.` };
  return { headline: `You are ${FACTIONS[war.active].name}`, text: 'Pick one of the armies under the arrows.' };
}

/** How the game ended, for the player or for an onlooker. */
export function verdictOn(world: World, war: War): Required<Advice> {
  const player = playerOf(world);
  if (player !== NO_SIDE && !isStanding(war, player)) {
    return { headline: 'Defeat', text: 'Your last capital has fallen.', tone: 'bad' };
  }
  const [first, second] = standings(world.single(Island).map, war);
  const who = first.side === player ? 'You' : FACTIONS[first.side].name;
  const lead =
    first.points > second.points ? `by ${first.points} points to ${second.points}` : 'on troops, with the points level';
  const text = isStanding(war, second.side)
    ? `${who} led after turn ${war.lastTurn}, ${lead}.`
    : `${who} took every capital.`;
  if (player === NO_SIDE) return { headline: `${who} wins`, text, tone: 'good' };
  return first.side === player
    ? { headline: 'Victory', text, tone: 'good' }
    : { headline: 'Defeat', text, tone: 'bad' };
}

export function adviceFor(world: World): Advice | undefined {
  const { map, revealed, studied } = world.single(Island);
  const { war } = world.single(Campaign);
  if (revealed < 1) return stageOf(revealed);
  if (studied) return undefined;
  if (!war) return { headline: 'No rivals', text: 'This map has fewer than two colours. Make another.', tone: 'bad' };
  if (war.winner !== null) return verdictOn(world, war);
  if (awaitingOrders(world)) return advisePlayer(world, map, war);
  const text = playerOf(world) === NO_SIDE ? 'Pick any cell to change the pace.' : 'Pick any cell to hurry.';
  return { headline: `${FACTIONS[war.active].name} marches`, text };
}
