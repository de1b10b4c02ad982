import type { Playback } from '../shared/playback.ts';
import type { Brief, Compared } from './recipe.ts';
import { shareError, sharesOfTiles } from './shares.ts';
import { msAt, type Timing } from './stopwatch.ts';

export type Outcome = 'growing' | 'done' | 'stuck' | 'unsolvable' | 'gave up';

/** What one panel has done up to the timeline's position. */
export interface Figures {
  traversal: Compared;
  outcome: Outcome;
  step: number;
  /** The share of cells decided. */
  progress: number;
  /** Time in the solver alone: at full speed if the run has been timed, and otherwise as it was stepped here. */
  ms: number;
  decisions: number;
  contradictions: number;
  repairs: number;
  restarts: number;
  /** These two are `undefined` until a cell is decided. */
  shares: Float64Array | undefined;
  shareError: number | undefined;
}

export function outcomeOf({ run: { status }, position }: Playback, stepLimit: number): Outcome {
  if (status === 'running') return position < stepLimit ? 'growing' : 'gave up';
  return status === 'timeout' || status === 'cancelled' ? 'gave up' : status;
}

export const hasFailed = (outcome: Outcome) => outcome !== 'growing' && outcome !== 'done';

export function figuresOf(playback: Playback, recipe: Brief, timing?: Timing): Figures {
  const { run, position, options } = playback;
  const { ms, decisions, contradictions, repairs, restarts } = run.stats;
  const shares = sharesOfTiles(run.wave.tiles(), recipe.shares.length);
  return {
    ...{ decisions, contradictions, repairs, restarts, shares },
    ms: timing ? msAt(timing, position) : ms,
    traversal: options.traversal as Compared,
    outcome: outcomeOf(playback, recipe.stepLimit),
    step: position,
    progress: run.progress,
    shareError: shares && shareError(shares, recipe.shares),
  };
}
