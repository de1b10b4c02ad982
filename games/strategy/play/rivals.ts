import type { World } from '../../../engine/index.ts';
import { computerMoves } from '../war/computer.ts';
import { holderOf, isHostile, type Move, type War } from '../war/state.ts';
import { arrive, awaitingOrders, passGo, playerOf, setOut } from './campaign.ts';
import { Campaign, Island, Marching, Noticed } from './components.ts';

/** With more armies than this to move, the computer shows only its fights. */
const MOST_MARCHES_SHOWN = 12;

/** A `fixedUpdate` system: one move at a time, with pauses in which to follow them. */
export function playComputer(world: World): void {
  const campaign = world.single(Campaign);
  const { map, revealed, studied } = world.single(Island);
  const { war } = campaign;
  if (war?.winner !== null || revealed < 1 || studied || awaitingOrders(world)) return;
  if (world.single(Marching).path.length > 0 || (!campaign.hurried && campaign.rest-- > 0)) return;

  campaign.plan ??= computerMoves(map, war, campaign.skill);
  const move = campaign.plan.next().value;
  if (move) playMove(world, war, move);
  else if (war.active !== playerOf(world)) passGo(world, war);
  else Object.assign(campaign, { plan: undefined, hurried: false });
}

function playMove(world: World, war: War, move: Move): void {
  const campaign = world.single(Campaign);
  const isFight = isHostile(war, move.to, war.active);
  const armies = [...war.armies.values()].filter(({ side }) => side === war.active).length;
  setOut(world, war, move);
  if (campaign.hurried || (!isFight && armies > MOST_MARCHES_SHOWN)) {
    arrive(world);
    campaign.rest = 0;
  } else if (isFight && [war.active, holderOf(war, move.to)].includes(playerOf(world))) world.emit(Noticed, move.to);
}
