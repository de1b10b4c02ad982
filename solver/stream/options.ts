import { InputError } from '../core/errors.ts';
import type { OnStuck, SolveOptions } from '../core/problem.ts';

/** The solver options that a stream leaves to its user. A wildcard would break the rules at the next join. */
export interface StreamSolveOptions extends Pick<SolveOptions, 'traversal' | 'propagation' | 'maxContradictions'> {
  onStuck?: Exclude<OnStuck, 'wildcard'>;
}

/** A stream must not depend on a clock, so its searches are bounded by contradictions instead. */
export function boundedOptions(options: StreamSolveOptions | undefined, cellCount: number, seed: string): SolveOptions {
  if ((options as SolveOptions)?.wildcard !== undefined) throw new InputError('a stream cannot use a wildcard');
  return { ...options, maxContradictions: options?.maxContradictions ?? 100 + cellCount, timeLimitMs: Infinity, seed };
}
