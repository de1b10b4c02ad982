import { action, Camera, screenToWorld, type World } from '../../../engine/index.ts';
import { beside } from '../map/compass.ts';
import { isHostile } from '../war/state.ts';
import { arrive, awaitingOrders, finishReveal, playerOf, select } from './campaign.ts';
import { Campaign, Cursor, Island, Noticed, Picked } from './components.ts';
import { cellUnder } from './layout.ts';
import { actOn, delegate, endTurn, selectNext, undo } from './orders.ts';

const REPEAT_TICKS = { first: 16, next: 5 };

/** By direction. */
export const Steer = [
  action('Cursor up', { keys: ['ArrowUp', 'KeyW'], buttons: ['up'] }),
  action('Cursor right', { keys: ['ArrowRight', 'KeyD'], buttons: ['right'] }),
  action('Cursor down', { keys: ['ArrowDown', 'KeyS'], buttons: ['down'] }),
  action('Cursor left', { keys: ['ArrowLeft', 'KeyA'], buttons: ['left'] }),
];
export const Tap = action('Pick a cell', { gestures: ['tap'] });
export const Confirm = action('Pick the cursor’s cell', { keys: ['Enter', 'Space'], buttons: ['a'] });
const Release = action('Let go of the army', { keys: ['KeyX', 'Backspace'] });
export const NextArmy = action('Next army', { keys: ['KeyN'], buttons: ['x'] });
export const Undo = action('Undo', { keys: ['KeyZ', 'Mod+KeyZ'], buttons: ['b'] });
const Delegate = action('March for me', { keys: ['KeyM'] });
export const EndTurn = action('End turn', { keys: ['KeyE'], buttons: ['y'] });

export const actions = [Tap, ...Steer, Confirm, Release, NextArmy, Undo, Delegate, EndTurn];

/** An `input` system. */
export function readPointer(world: World): void {
  const { input } = world;
  const { pointer } = input;
  const cursor = world.single(Cursor);
  const cell = cellUnder(world.single(Island).map, screenToWorld(world.single(Camera), pointer));
  const hasMoved = pointer.x !== cursor.pointerX || pointer.y !== cursor.pointerY;
  cursor.pointerX = pointer.x;
  cursor.pointerY = pointer.y;
  if (input.pressed(Tap)) {
    const wasAimed = cursor.cell === cell;
    Object.assign(cursor, { cell, wasTapped: !wasAimed });
    // A finger cannot hover, so its first tap on an enemy only calls up the forecast.
    if (wasAimed || !isAttack(world, cell)) pick(world, cell);
  } else if (hasMoved && pointer.over && !pointer.down) Object.assign(cursor, { cell, wasTapped: false });
}

/** An `input` system. */
export function readKeys(world: World): void {
  const { input } = world;
  steerCursor(world);
  if (input.pressed(Confirm)) pick(world, world.single(Cursor).cell);
  if (input.pressed(Release)) select(world, -1);
  if (input.pressed(NextArmy)) selectNext(world);
  if (input.pressed(Undo)) undo(world);
  if (input.pressed(Delegate)) delegate(world);
  if (input.pressed(EndTurn)) endTurn(world);
}

function steerCursor(world: World): void {
  const { input } = world;
  const cursor = world.single(Cursor);
  cursor.heldTicks = Steer.some((way) => input.held(way) && !input.pressed(way)) ? cursor.heldTicks + 1 : 0;
  const repeats = cursor.heldTicks >= REPEAT_TICKS.first && cursor.heldTicks % REPEAT_TICKS.next === 0;
  Steer.forEach((way, direction) => {
    if (!input.pressed(way) && !(repeats && input.held(way))) return;
    const next = cursor.cell < 0 ? homeOf(world) : beside(world.single(Island).map, cursor.cell, direction);
    if (next < 0) return;
    Object.assign(cursor, { cell: next, wasTapped: false });
    world.emit(Noticed, next);
  });
}

/** The player's capital, or the middle of the map. */
export function homeOf(world: World): number {
  const { width, height } = world.single(Island).map;
  const cities = [...(world.single(Campaign).war?.cities ?? [])];
  const capital = cities.find(([, { capital, side }]) => capital && side === playerOf(world));
  return capital?.[0] ?? (height >> 1) * width + (width >> 1);
}

function isAttack(world: World, cell: number): boolean {
  const war = awaitingOrders(world);
  return war !== undefined && world.single(Cursor).reach.has(cell) && isHostile(war, cell, war.active);
}

function pick(world: World, cell: number): void {
  const { revealed, studied } = world.single(Island);
  const campaign = world.single(Campaign);
  if (studied && cell >= 0) world.emit(Picked, cell);
  if (awaitingOrders(world)) actOn(world, cell);
  else if (revealed < 1) finishReveal(world);
  else if (!studied) {
    campaign.hurried = !campaign.autoplay || !campaign.hurried;
    arrive(world);
  }
}
