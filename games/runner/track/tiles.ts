import { defineRules, findTiles, type Tiles } from 'collapse-arcade';
import { slice, trackRules } from '../../../assets/rules/runner.ts';

export const rules = defineRules(trackRules);

/** A slice is a verge, three lanes and a verge, on two levels. */
export const COLUMNS = slice[0].length;
export const LEVELS = slice.length;
export const SLICE = COLUMNS * LEVELS;
export const LANES = COLUMNS - 2;

/** In metres. */
export const ROW_LENGTH = 4;
export const LANE_WIDTH = 2.4;

export const laneX = (lane: number) => (lane - 1) * LANE_WIDTH;

/** Where a lane's ground tile is among a chunk's tiles. What lies on top of it is `COLUMNS` further on. */
export const cellOf = (lane: number, row: number) => row * SLICE + lane + 1;

export const tileNamed = (name: string) => findTiles(rules, name)[0];

/** Per tile, 1 if it is one of these tiles or groups. */
export function flagsOf(tiles: Tiles): Uint8Array {
  const flags = new Uint8Array(rules.tileCount);
  for (const tile of findTiles(rules, tiles)) flags[tile] = 1;
  return flags;
}
