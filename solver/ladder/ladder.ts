import type { Problem } from '../core/problem.ts';
import { solve } from '../core/solve.ts';
import { Recompute } from './1-recompute.ts';
import { CacheEntropies } from './2-cache-entropies.ts';
import { CacheMasks } from './3-cache-masks.ts';
import { DropDecided } from './4-drop-decided.ts';
import { KeepSorted } from './5-keep-sorted.ts';
import { type RungOptions, type RungResult, solveWith } from './drive.ts';

export interface Rung {
  name: string;
  /** What it adds to the rung below. */
  idea: string;
  solve(problem: Problem, options?: RungOptions): RungResult;
}

const rung = (name: string, idea: string, Solver: typeof Recompute): Rung => ({
  name,
  idea,
  solve: (problem, options) => solveWith(Solver, problem, options),
});

/** Six solvers, each with one idea more than the last. */
export const LADDER: readonly Rung[] = [
  rung('Recompute', "Works out every cell's entropy at every step.", Recompute),
  rung('Cache entropy', 'Keeps each entropy until its cell changes.', CacheEntropies),
  rung('Cache masks', 'Also keeps what each cell allows on each side.', CacheMasks),
  rung('Drop decided', 'Also drops decided cells from the list that it scans.', DropDecided),
  rung('Keep sorted', 'Keeps the cells sorted by their options, and scans only those with the fewest.', KeepSorted),
  { name: 'Production', idea: "The games' solver: a heap, look-up tables and SIMD.", solve },
];
