import type { Extent } from './compass.ts';

export const TERRAINS = ['grass', 'forest', 'hills', 'water', 'road', 'bridge', 'city'] as const;

export type Terrain = (typeof TERRAINS)[number];

/** What a finished map means to the game. Each list has one entry per cell, row by row. */
export interface Land extends Extent {
  readonly region: ArrayLike<number>;
  readonly terrain: readonly Terrain[];
  /** The directions in which a road leaves the cell. */
  readonly roads: ArrayLike<number>;
  /** The side whose city was generated there, or `NO_SIDE`. */
  readonly founder: readonly number[];
}
