import type { Problem, SolveOptions } from './problem.ts';
import type { Result } from './result.ts';
import { Run } from './run.ts';

/** Solves a problem in one go. Only bad input throws; a search that fails says so in its result. */
export function solve(problem: Problem, options?: SolveOptions): Result {
  const run = new Run(problem, options);
  try {
    run.advance();
    return run.result();
  } finally {
    run.dispose();
  }
}

export interface AsyncOptions extends SolveOptions {
  /** Called after each slice of work. */
  onProgress?(run: Run): void;
  /** How long each slice may keep the thread. Default 25. */
  sliceMs?: number;
}

/** Like `solve`, but in slices, between which events are handled and `signal` can be aborted. */
export async function solveAsync(problem: Problem, options: AsyncOptions = {}): Promise<Result> {
  const run = new Run(problem, options);
  try {
    while (run.advance({ ms: options.sliceMs ?? 25 }) === 'running') {
      options.onProgress?.(run);
      await yieldToEvents();
    }
    return run.result();
  } finally {
    run.dispose();
  }
}

/** Lets pending events through, without the delay that browsers add to timers. */
export function yieldToEvents(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

export interface Solutions {
  /** A tile per cell, for each solution found. */
  found: Int32Array[];
  /** Whether the search has proved that there are no others. */
  isComplete: boolean;
}

/** Finds up to `limit` different solutions by backtracking. A limit of 2 tells whether a puzzle has just one. */
export function findSolutions(
  problem: Problem,
  { limit, ...options }: { limit: number } & Omit<SolveOptions, 'onStuck' | 'wildcard'>,
): Solutions {
  const run = new Run(problem, { ...options, onStuck: 'backtrack' });
  const found: Int32Array[] = [];
  try {
    while (found.length < limit && run.advance() === 'done') {
      found.push(run.wave.tiles());
      run.rejectSolution();
    }
    return { found, isComplete: run.status === 'unsolvable' };
  } finally {
    run.dispose();
  }
}
