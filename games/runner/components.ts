import { component, gameEvent } from '../../engine/index.ts';
import type { Move, Obstacle } from './movement.ts';
import { blankChunk } from './track/chunk.ts';

export type Gift = 'coin' | 'magnet' | 'shield';

/** In metres: right of the middle lane, above the ground, and from the start of the run. */
export interface Place {
  x: number;
  y: number;
  z: number;
}

export const Position = component<Place>('Position', () => ({ x: 0, y: 0, z: 0 }));

/** Its first four fields are a `Body`. */
export const Runner = component('Runner', () => ({
  lane: 1,
  y: 0,
  rise: 0,
  roll: 0,
  /** Ticks run in the present chunk. */
  tick: 0,
  distance: 0,
  /** Metres moved in the last tick, forwards and upwards. */
  stride: 0,
  climb: 0,
  airborne: false,
  /** A move that could not be made yet, and for how many more ticks it is tried. */
  wish: 'none' as Move,
  wishTicks: 0,
  crashedInto: undefined as Obstacle | undefined,
  ticksSinceCrash: 0,
}));

/** Ticks left of each. `grace` follows a lost shield, and lets the runner through whatever comes next. */
export const Powers = component('Powers', () => ({ magnet: 0, shield: 0, grace: 0 }));

export const Score = component('Score', () => ({
  points: 0,
  coins: 0,
  /** Coins since the last bump, which raise the multiplier. */
  streak: 0,
  /** Whether the autopilot ran any of it. */
  assisted: false,
}));

export const Pickup = component('Pickup', () => ({ gift: 'coin' as Gift, attracted: false }));

/** A chunk in the world, and the distance at which it starts. */
export const Stretch = component('Stretch', () => ({ chunk: blankChunk(0, 0), start: 0 }));

export const Started = gameEvent('Started');
export const TookOver = gameEvent('TookOver');
export const Moved = gameEvent<Move>('Moved');
export const Bumped = gameEvent<Move>('Bumped');
export const Landed = gameEvent('Landed');
export const Collected = gameEvent<{ gift: Gift; at: Place }>('Collected');
export const Multiplied = gameEvent<number>('Multiplied');
export const Shielded = gameEvent<Obstacle>('Shielded');
export const Crashed = gameEvent<Obstacle>('Crashed');
