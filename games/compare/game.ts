import { action, component, Game, gameEvent, panActions, type World, zoomActions } from '../../engine/index.ts';
import type { Outcome } from './figures.ts';
import type { Timeline } from './timeline.ts';

/** Steps per second. */
export const USUAL_SPEED = 120;
/** How long the four runs may take in one frame: while they are watched, and on the way to another step. */
const WATCHING_MS = 0.6;
const JUMPING_MS = 8;

export const PlayOrPause = action('Play or pause', { keys: ['Space'], buttons: ['x'] });
export const StepOn = action('One step on', { keys: ['Period'], buttons: ['a'] });
export const StepBack = action('One step back', { keys: ['Comma'], buttons: ['b'] });
export const Finish = action('Go to the end', { keys: ['KeyF'] });
export const NextView = action('Next view', { keys: ['KeyV'], buttons: ['y'] });

/** A run has come to its end while being watched. */
export const RunEnded = gameEvent<Outcome>('RunEnded');

export const Comparison = component('Comparison', () => ({
  timeline: undefined as Timeline | undefined,
  speed: USUAL_SPEED,
  /** Without a budget each tick does all that is due, however long it takes, as a manual clock needs. */
  hasBudget: true,
  /** What this frame's ticks have used of it. A late frame has several, which must not make it later still. */
  spentMs: 0,
}));

function steerTimeline(world: World): void {
  const { timeline } = world.single(Comparison);
  const { input } = world;
  if (input.pressed(PlayOrPause)) timeline?.playOrPause();
  if (input.pressed(StepOn)) timeline?.stepBy(1);
  if (input.pressed(StepBack)) timeline?.stepBy(-1);
  if (input.pressed(Finish)) timeline?.jumpTo(Infinity);
}

function advanceRuns(world: World): void {
  const comparison = world.single(Comparison);
  const { timeline, speed, hasBudget, spentMs } = comparison;
  if (!timeline) return;
  // A worker's runs move between ticks, so what they have come to is heard first.
  for (const outcome of timeline.takeEndings()) world.emit(RunEnded, outcome);
  timeline.play(speed * world.time.delta);
  const start = performance.now();
  timeline.work(hasBudget ? (timeline.isJumping ? JUMPING_MS : WATCHING_MS) - spentMs : Infinity);
  comparison.spentMs += performance.now() - start;
}

function renewBudget(world: World): void {
  world.single(Comparison).spentMs = 0;
}

export function createComparison(options: { hasBudget: boolean }): Game {
  const game = new Game({
    actions: [PlayOrPause, StepOn, StepBack, Finish, NextView, ...panActions, ...zoomActions],
    systems: { input: [steerTimeline], fixedUpdate: [advanceRuns], update: [renewBudget] },
  });
  game.world.spawn('Comparison', Comparison(options));
  return game;
}
