import type { Extent } from './compass.ts';
import type { TileFacts } from './tiles.ts';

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

export function landOf(tiles: Int32Array, legend: readonly TileFacts[]): Pick<Land, 'terrain' | 'roads' | 'founder'> {
  const facts = Array.from(tiles, (tile) => legend[tile]);
  return {
    terrain: facts.map(({ terrain }) => terrain),
    roads: facts.map(({ roads }) => roads),
    founder: facts.map(({ side }) => side),
  };
}
