import type { World } from '../../../engine/index.ts';
import { NO_SIDE } from '../map/factions.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { pathTo } from '../map/paths.ts';
import { reachOf } from '../war/movement.ts';
import { endGo, march } from '../war/rules.ts';
import { isStanding, type Move, startWar, type War } from '../war/state.ts';
import {
  Campaign,
  Cursor,
  Island,
  Levied,
  MapShown,
  Marched,
  Marching,
  Played,
  PlayerCalled,
  Revealed,
  Stepped,
} from './components.ts';

export const TICKS_PER_STEP = 4;
const REST_TICKS = { march: 2, fight: 26, go: 14 };

/** The side that the visitor plays: the first, unless the computer plays them all. */
export function playerOf(world: World): number {
  const { war, autoplay } = world.single(Campaign);
  return war && !autoplay ? war.sides[0] : NO_SIDE;
}

/** The war, if it is waiting for the player's orders. */
export function awaitingOrders(world: World): War | undefined {
  const { war, plan } = world.single(Campaign);
  const isWaiting = war?.winner === null && war.active === playerOf(world) && !plan;
  return isWaiting && !world.single(Island).studied ? war : undefined;
}

/** Whether the player can do no more in this game. */
export function isDecided(world: World): boolean {
  const { war, autoplay } = world.single(Campaign);
  return war !== undefined && (war.winner !== null || (!autoplay && !isStanding(war, playerOf(world))));
}

/** Puts a map on the table, with a new war or one under way. */
export function showMap(world: World, map: GeneratedMap, war = startWar(map), undo: War[] = []): void {
  world.single(Island).map = map;
  world.single(Cursor).cell = -1;
  setWar(world, war, undo);
  world.emit(MapShown);
}

export function setWar(world: World, war: War | undefined, undo: War[] = []): void {
  const campaign = world.single(Campaign);
  Object.assign(campaign, { war, undo, plan: undefined, rest: 0, hurried: false, version: campaign.version + 1 });
  world.single(Marching).path = [];
  select(world, -1);
}

export function select(world: World, cell: number): void {
  const { war } = world.single(Campaign);
  const reach = war ? reachOf(world.single(Island).map, war, cell) : new Map();
  Object.assign(world.single(Cursor), { selected: cell, reach });
}

export function finishReveal(world: World): void {
  const island = world.single(Island);
  if (island.revealed === 1) return;
  island.revealed = 1;
  world.emit(Revealed);
}

/** A `fixedUpdate` system. */
export function revealMap(world: World): void {
  const island = world.single(Island);
  const revealed = island.revealed + world.time.delta / island.revealTime;
  if (revealed < 1) island.revealed = revealed;
  else finishReveal(world);
}

export function setOut(world: World, war: War, { from, to }: Move): void {
  const path = pathTo(reachOf(world.single(Island).map, war, from), to);
  Object.assign(world.single(Marching), { path, ticks: 0 });
  select(world, -1);
}

/** Ends the march under way, if there is one, and has the rules settle it. */
export function arrive(world: World): void {
  const campaign = world.single(Campaign);
  const marching = world.single(Marching);
  const { path } = marching;
  if (!campaign.war || path.length === 0) return;
  marching.path = [];
  const outcome = march(world.single(Island).map, campaign.war, { from: path[0], to: path[path.length - 1] });
  campaign.rest = outcome.fight ? REST_TICKS.fight : REST_TICKS.march;
  campaign.version++;
  world.emit(Marched, outcome);
  if (outcome.side === playerOf(world) || outcome.foeFell) world.emit(Played);
}

/** A `fixedUpdate` system. */
export function advanceMarch(world: World): void {
  const marching = world.single(Marching);
  if (marching.path.length === 0) return;
  if (marching.ticks % (2 * TICKS_PER_STEP) === 0) world.emit(Stepped);
  if (++marching.ticks >= (marching.path.length - 1) * TICKS_PER_STEP) arrive(world);
}

export function passGo(world: World, war: War): void {
  const campaign = world.single(Campaign);
  const side = war.active;
  const levies = endGo(world.single(Island).map, war);
  Object.assign(campaign, { undo: [], plan: undefined, rest: REST_TICKS.go, version: campaign.version + 1 });
  select(world, -1);
  world.emit(Levied, { side, levies });
  world.emit(Played);
  if (war.active !== playerOf(world) || war.winner !== null) return;
  campaign.hurried = false;
  world.emit(PlayerCalled);
}
