import type { Run, Seed } from 'collapse-arcade';
import { COMPARED, type Compared, type Recipe } from './recipe.ts';
import { shareError, sharesOfTiles } from './shares.ts';
import { steadily, withRun } from './stopwatch.ts';

export const SEED_COUNT = 100;
const SHORTEST_TRIAL_MS = 2;

/** One traversal's run on one seed. */
export interface Trial {
  ms: number;
  /** Null unless it finished. */
  shareError: number | null;
}

export type Round = Record<Compared, Trial>;

export interface Summary {
  traversal: Compared;
  runs: number;
  finished: number;
  /** The median of all runs, finished or not. */
  ms: number | null;
  /** The median of the finished runs. */
  shareError: number | null;
}

function trial(recipe: Recipe, traversal: Compared, seed: Seed): Trial {
  let tiles: Int32Array | undefined;
  const timeOf = (run: Run) => {
    if (run.advance({ steps: recipe.stepLimit }) === 'done') tiles ??= run.wave.tiles();
    return [run.stats.ms];
  };
  const [ms] = steadily(SHORTEST_TRIAL_MS, () => withRun(recipe, { traversal, seed }, timeOf));
  const shares = tiles && sharesOfTiles(tiles, recipe.shares.length);
  return { ms, shareError: shares ? shareError(shares, recipe.shares) : null };
}

export const roundOf = (recipe: Recipe, seed: Seed) =>
  Object.fromEntries(COMPARED.map((traversal) => [traversal, trial(recipe, traversal, seed)])) as Round;

function medianOf(values: number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted.length > 0 ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : null;
}

export function summarise(rounds: readonly Round[]): Summary[] {
  return COMPARED.map((traversal) => {
    const trials = rounds.map((round) => round[traversal]);
    const errors = trials.flatMap(({ shareError }) => shareError ?? []);
    const ms = medianOf(trials.map(({ ms }) => ms));
    return { traversal, runs: trials.length, finished: errors.length, ms, shareError: medianOf(errors) };
  });
}
