import { action, component, gameEvent } from '../../engine/index.ts';

// Lengths are in art pixels. The dinosaur stays at x = 0, the ground is y = 0, and everything else slides by.

export const START_SPEED = 150;
export const TOP_SPEED = 325;
/** Reaches the top speed in two minutes. */
export const ACCELERATION = (TOP_SPEED - START_SPEED) / 120;
/** How far ahead things appear, and how far behind they go. The camera never sees further. */
export const AHEAD = 720;
export const BEHIND = 160;

const POINTS_PER_PIXEL = 0.05;

export const Layer = { sky: 0, far: 10, town: 20, ground: 30, sign: 40, obstacle: 50, dinosaur: 60 };

export const Jump = action('Jump (hold to go higher)', {
  keys: ['Space', 'ArrowUp', 'KeyW'],
  gestures: ['press'],
  buttons: ['a', 'b', 'x', 'y', 'up'],
});
export const Duck = action('Duck, or drop', {
  keys: ['ArrowDown', 'KeyS'],
  gestures: ['swipeDown'],
  buttons: ['down'],
});
export const Enter = action('Enter the next scene at once', { keys: ['Enter'] });

export interface Destination {
  name: string;
  title: string;
}

/** One run, from the first step to a scene or a crash. */
export const Progress = component('Progress', () => ({
  state: 'running' as 'running' | 'entering' | 'crashed',
  /** Ticks since the state last changed. */
  stateTicks: 0,
  speed: START_SPEED,
  distance: 0,
  /** Where the scenery was when this run began, since it carries on from run to run. */
  startedAt: 0,
  /** The scene being entered. */
  chosen: '',
}));

export const scoreOf = ({ distance }: { distance: number }) => Math.floor(distance * POINTS_PER_PIXEL);

export const exactScoreOf = ({ distance }: { distance: number }) => distance * POINTS_PER_PIXEL;

export const Jumped = gameEvent('Jumped');
export const Landed = gameEvent('Landed');
export const Ducked = gameEvent('Ducked');
export const Passed = gameEvent('Passed');
export const Milestone = gameEvent('Milestone');
export const Restarted = gameEvent('Restarted');
export const Crashed = gameEvent('Crashed');
/** The dinosaur has hit a spike. `Entered` follows, with the same scene's name, once the flourish is over. */
export const Chose = gameEvent<string>('Chose');
export const Entered = gameEvent<string>('Entered');
