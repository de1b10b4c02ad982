import { InputError, requireWholeNumber } from '../core/errors.ts';
import { type Problem, type SolveOptions, settingsFrom } from '../core/problem.ts';
import { Random } from '../core/random.ts';
import type { Result, Stats, Status } from '../core/result.ts';
import type { Recompute } from './1-recompute.ts';
import { Board, type Counters } from './board.ts';

export type RungOptions = Pick<SolveOptions, 'seed' | 'timeLimitMs' | 'profile'>;

/** The part of the production solver's result that every rung gives. */
export interface RungResult extends Pick<Result, 'status' | 'tiles'> {
  stats: Counters & Pick<Stats, 'ms' | 'decisions' | 'contradictions' | 'phaseMs'> & Partial<Stats>;
}

/** With more, a single step can take seconds, and overrun any time limit. */
const MOST_TILES = 4096;

/** Drives one of rungs 1 to 5: choose, decide, propagate, and after a contradiction start again. */
export function solveWith(Solver: typeof Recompute, problem: Problem, options: RungOptions = {}): RungResult {
  if (problem.constraints?.length) throw new InputError('only the last rung of the ladder takes constraints');
  requireWholeNumber('the number of tiles on the lower rungs', problem.rules.tileCount, 1, MOST_TILES);
  const { seed, timeLimitMs, profile } = settingsFrom(problem, options);
  const random = new Random(seed);
  const phaseMs = { setUp: 0, choose: 0, propagate: 0, undo: 0 };
  const stats = {
    decisions: 0,
    contradictions: 0,
    entropyCalculations: 0,
    maskCalculations: 0,
    cellsScanned: 0,
    phaseMs,
  };
  const startedAt = performance.now();
  const elapsed = () => performance.now() - startedAt;
  let lapStart = 0;

  function lap(phase: keyof typeof phaseMs): void {
    if (!profile && phase !== 'setUp') return;
    const now = elapsed();
    phaseMs[phase] += now - lapStart;
    lapStart = now;
  }

  function attempt(board: Board): Status {
    const solver = new Solver(board);
    const everyCell = [...board.optionCounts.keys()];
    if (!solver.propagate(everyCell)) return 'unsolvable';
    lap(stats.contradictions === 0 ? 'setUp' : 'undo');
    for (let cell = solver.nextCell(); cell >= 0; cell = solver.nextCell()) {
      if (elapsed() > timeLimitMs) return 'timeout';
      stats.decisions++;
      const toRevise = solver.decide(cell, random);
      lap('choose');
      const isSettled = solver.propagate(toRevise);
      lap('propagate');
      if (!isSettled) return 'stuck';
    }
    return 'done';
  }

  for (; ; stats.contradictions++) {
    const board = new Board(problem, stats);
    const status = attempt(board);
    if (status !== 'stuck') return { status, tiles: board.tiles(), stats: { ...stats, ms: elapsed() } };
  }
}
