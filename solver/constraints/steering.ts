import type { Candidates } from '../core/constraint.ts';
import { setHas, type TileSet } from '../core/wave.ts';

/** How hard one tile too few or too many pushes its weight, as an exponent. */
const GAIN = 0.2;
const STRONGEST_PUSH = 6;

/** The factor on the weight of a tile that is `shortfall` behind its schedule, or ahead if that is negative. */
export function pushFor(shortfall: number): number {
  // About e to the power, by squaring: unlike `Math.exp`, the same in every JavaScript engine.
  let factor = 1 + Math.max(-STRONGEST_PUSH, Math.min(STRONGEST_PUSH, GAIN * shortfall)) / 64;
  for (let squarings = 0; squarings < 6; squarings++) factor *= factor;
  return factor;
}

/** The factor on the weights of the tiles in `set` that brings the chance of drawing one between `low` and `high`. */
export function factorToClamp({ count, tiles, weights }: Candidates, set: TileSet, low: number, high: number): number {
  let inside = 0;
  let outside = 0;
  for (let index = 0; index < count; index++) {
    if (setHas(set, tiles[index])) inside += weights[index];
    else outside += weights[index];
  }
  const chance = inside / (inside + outside);
  if (inside === 0 || outside === 0 || (chance >= low && chance <= high)) return 1;
  const wanted = chance < low ? low : high;
  return (wanted / (1 - wanted)) * (outside / inside);
}

export function reweigh({ count, tiles, weights }: Candidates, set: TileSet, change: (weight: number) => number): void {
  for (let index = 0; index < count; index++) if (setHas(set, tiles[index])) weights[index] = change(weights[index]);
}
