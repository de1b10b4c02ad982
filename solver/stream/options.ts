import type { SolveOptions } from '../core/problem.ts';

/** The solver options that a stream leaves to its user. */
export type StreamSolveOptions = Pick<
  SolveOptions,
  'traversal' | 'propagation' | 'onStuck' | 'wildcard' | 'maxContradictions'
>;

/** A stream must not depend on a clock, so its searches are bounded by contradictions instead. */
export function boundedOptions(options: StreamSolveOptions | undefined, cellCount: number, seed: string): SolveOptions {
  return { ...options, maxContradictions: options?.maxContradictions ?? 100 + cellCount, timeLimitMs: Infinity, seed };
}
