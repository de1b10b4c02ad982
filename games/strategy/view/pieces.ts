import { lerp, type Point, type World } from '../../../engine/index.ts';
import { FACTIONS } from '../map/factions.ts';
import type { Land } from '../map/land.ts';
import { pathTo } from '../map/paths.ts';
import { awaitingOrders, TICKS_PER_STEP } from '../play/campaign.ts';
import { Cursor, Island, Marching } from '../play/components.ts';
import { dangersOf } from '../play/dangers.ts';
import { centreOf } from '../play/layout.ts';
import { fightAt } from '../war/combat.ts';
import { isHostile, type War } from '../war/state.ts';
import { type Brush, shifted } from './brush.ts';
import { LAYERS } from './layers.ts';

interface Stance {
  /** Whether it has yet to be given orders. */
  isReady?: boolean;
  /** Inside a city, only its plate shows. */
  isGarrison?: boolean;
  /** 0 or 1. */
  beat: number;
  flipX?: boolean;
}

function drawArmy(brush: Brush, at: Point, side: number, troops: number, stance: Stance): void {
  const { colour } = FACTIONS[side];
  const { isReady, isGarrison, beat, flipX } = stance;
  if (!isGarrison) brush.put(`army-${colour}-${beat}`, shifted(at, 0, -3), LAYERS.armies, { flipX });
  brush.figure(troops, isReady ? 'ready' : colour, shifted(at, 7, isReady ? 8 - beat : 8), LAYERS.plates, {
    isDark: !isReady,
  });
}

/** Crowns, armies and the march under way. `beat` is 0 or 1, for what waves and bobs. */
export function drawWar(world: World, brush: Brush, war: War, beat: number): void {
  const { map } = world.single(Island);
  const { path, ticks } = world.single(Marching);
  const isPlayersGo = awaitingOrders(world) !== undefined;
  const showsPointers = war.turn === 1 && world.single(Cursor).selected < 0;
  for (const [cell, city] of war.cities) {
    if (city.capital) brush.put('crown', shifted(centreOf(map, cell), 0, -9), LAYERS.armies);
  }
  for (const [cell, { side, troops, ready }] of war.armies) {
    const away = cell === path[0] ? ready : 0;
    const isReady = isPlayersGo && ready > away;
    const stance = { isReady, isGarrison: war.cities.has(cell), beat: isReady ? beat : 0 };
    if (isReady && showsPointers) brush.put('pointer', shifted(centreOf(map, cell), 0, -19 - 2 * beat), LAYERS.signs);
    if (troops > away) drawArmy(brush, centreOf(map, cell), side, troops - away, stance);
  }
  if (path.length === 0) return;
  const step = Math.floor(ticks / TICKS_PER_STEP);
  const [from, to] = [centreOf(map, path[step]), centreOf(map, path[step + 1])];
  const along = (ticks % TICKS_PER_STEP) / TICKS_PER_STEP;
  const at = { x: lerp(from.x, to.x, along), y: lerp(from.y, to.y, along) };
  drawArmy(brush, at, war.active, war.armies.get(path[0])?.ready ?? 0, { beat: step % 2, flipX: to.x < from.x });
}

/** Where the chosen army can go, the way to the cursor, and how each fight would end. */
export function drawChoices(world: World, brush: Brush, war: War): void {
  const { map } = world.single(Island);
  const { cell: aim, selected, reach } = world.single(Cursor);
  if (selected < 0) return;
  const ready = war.armies.get(selected)?.ready ?? 0;
  brush.put('selected', centreOf(map, selected), LAYERS.cursor);
  for (const cell of reach.keys()) {
    const at = centreOf(map, cell);
    const isFight = isHostile(war, cell, war.active);
    brush.put(isFight ? 'target' : 'reach', at, LAYERS.plots);
    if (isFight)
      brush.put(fightAt(map, war, cell, ready).won ? 'victory' : 'defeat', shifted(at, -8, -8), LAYERS.signs);
  }
  if (reach.has(aim)) drawPath(brush, map, pathTo(reach, aim));
}

function drawPath(brush: Brush, land: Land, path: number[]): void {
  const centres = path.map((cell) => centreOf(land, cell));
  for (const [index, to] of centres.slice(1).entries()) {
    const from = centres[index];
    brush.put('step', { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, LAYERS.cursor);
    if (index > 0) brush.put('step', from, LAYERS.cursor);
  }
}

export function drawDangers(world: World, brush: Brush): void {
  const { map } = world.single(Island);
  for (const cell of dangersOf(world)) brush.put('danger', shifted(centreOf(map, cell), -8, -7), LAYERS.signs);
}
