// How the track changes with distance. All of it follows from a row's number, by arithmetic that is the same
// in every JavaScript engine.
import { districts } from '../../../assets/rules/runner.ts';
import { FIXED_DELTA, lerp } from '../../../engine/index.ts';
import { ROW_LENGTH } from './tiles.ts';

/** In metres a second. The top speed is approached, never reached. */
export const FIRST_SPEED = 13;
export const TOP_SPEED = 26;
const HALFWAY_ROW = 400;
const DISTRICT_ROWS = 144;

/** From 0 at the start, towards 1. */
export const difficultyAt = (row: number) => row / (row + HALFWAY_ROW);

export const districtAt = (row: number) => Math.floor(row / DISTRICT_ROWS) % districts.length;

/** A chunk takes a whole number of ticks, so the runner meets each of its rows exactly as the check did. */
export function ticksFor(row: number, rows: number): number {
  return Math.ceil((rows * ROW_LENGTH) / (lerp(FIRST_SPEED, TOP_SPEED, difficultyAt(row)) * FIXED_DELTA));
}
