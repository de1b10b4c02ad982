import { action, component, type DataOf, gameEvent, type World } from '../../engine/index.ts';
import { dueAfterTick, type Playback } from '../shared/playback.ts';

export const DEFAULT_SPEED = 128;
/** How long the solver may take in one tick: while it is watched, and on the way to somewhere else. */
const WATCHING_MS = 1.5;
const HURRYING_MS = 8;

export const PlayOrPause = action('Play or pause', { keys: ['Space'], buttons: ['x'] });
const StepOn = action('One step on', { keys: ['Period'] });
const StepBack = action('One step back', { keys: ['Comma'] });
const Finish = action('Finish at once', { keys: ['KeyF'], buttons: ['y'] });
export const growthActions = [PlayOrPause, StepOn, StepBack, Finish];

export const Grew = gameEvent<{ tile: number; progress: number }>('Grew');
export const Ended = gameEvent<{ done: boolean }>('Ended');

export const Growth = component('Growth', () => ({
  playback: undefined as Playback | undefined,
  playing: true,
  /** Steps per second. */
  speed: DEFAULT_SPEED,
  /** The steps that earlier ticks left over. */
  due: 0,
  hurrying: false,
  /** The position that was last announced. A worker's run moves between ticks. */
  heard: 0,
  /** Stands still for a moment, as while a cell is looked at, without ceasing to be `playing`. */
  held: false,
  /** Without a budget each tick does all that is due, however long it takes, as a manual clock needs. */
  hasBudget: true,
}));

type GrowthData = DataOf<typeof Growth>;

/** Goes to a step as fast as it can, and waits there. `Infinity` is the end. */
export function jumpTo(growth: GrowthData, position: number): void {
  growth.playback?.seek(position);
  growth.playing &&= position === Infinity;
  growth.hurrying = true;
}

export function stepBy(growth: GrowthData, steps: number): void {
  jumpTo(growth, (growth.playback?.target ?? 0) + steps);
}

export const isGrowing = ({ playing, playback }: GrowthData) => playing && playback?.isOver === false;

/** From the end, it plays again from the start. */
export function playOrPause(growth: GrowthData): void {
  const { playback } = growth;
  if (!playback) return;
  growth.playing = !isGrowing(growth) || growth.held;
  if (playback.isOver) playback.seek(0);
  else playback.halt();
}

export function readTransportKeys(world: World): void {
  const growth = world.single(Growth);
  const { input } = world;
  if (input.pressed(PlayOrPause)) playOrPause(growth);
  if (input.pressed(StepOn)) stepBy(growth, 1);
  if (input.pressed(StepBack)) stepBy(growth, -1);
  if (input.pressed(Finish)) jumpTo(growth, Infinity);
}

function advance(growth: GrowthData, playback: Playback, seconds: number): void {
  growth.hurrying &&= playback.isSeeking;
  if (isGrowing(growth) && !growth.held && !growth.hurrying) {
    growth.due = dueAfterTick(growth.due, growth.speed * seconds);
    if (!playback.isSeeking) {
      playback.seek(playback.position + growth.due);
      growth.due %= 1;
    }
  }
  playback.work(growth.hasBudget ? (growth.hurrying ? HURRYING_MS : WATCHING_MS) : Infinity);
}

export function grow(world: World): void {
  const growth = world.single(Growth);
  const { playback, heard } = growth;
  if (!playback) return;
  advance(growth, playback, world.time.delta);
  const { position, latest, run } = playback;
  growth.heard = position;
  if (position <= heard || !latest) return;
  if (playback.isOver) world.emit(Ended, { done: run.status === 'done' });
  else if (latest.kind === 'decide') world.emit(Grew, { tile: latest.tile, progress: run.progress });
}
