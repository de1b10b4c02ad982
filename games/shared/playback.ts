import type { Run, SolveOptions, Step, Wave } from 'collapse-arcade';

/** As much of a wave, and of a run, as the page shows. */
export type WaveReading = Pick<
  Wave,
  'rules' | 'openCells' | 'optionsAt' | 'countAt' | 'entropyAt' | 'tileAt' | 'tiles' | 'isWildcardAt'
>;
export type RunReading = Pick<Run, 'status' | 'progress' | 'conflict' | 'stats' | 'result'> & {
  readonly wave: WaveReading;
};

/** A run that can be played, stepped and scrubbed in both directions: on this thread, or in a worker. */
export abstract class Playback {
  /** Going back may replace it, so do not keep it. */
  abstract readonly run: RunReading;
  /** How many steps have been made. */
  position = 0;
  /** The furthest position ever reached. */
  furthest = 0;
  /** The position at which the run ends, once that has been seen. */
  length: number | undefined;
  /** The step that led to this position. */
  latest: Step | undefined;
  /** Per cell, the step that decided it: 0 if it was decided from the start, and -1 while it is open. */
  readonly decidedAt: Int32Array;
  /** Per cell, how many contradictions have happened there so far. */
  readonly contradictions: Int32Array;
  /** Rises with every change, for whatever is drawn from the fields above. */
  version = 0;
  /** How often it has started again in order to go back. */
  rewinds = 0;
  /** True from then until it has caught up, or been stopped. */
  isReturning = false;
  protected goal = 0;
  protected readonly listeners = new Set<(cell: number) => void>();

  constructor(
    cellCount: number,
    readonly options: SolveOptions,
  ) {
    this.decidedAt = new Int32Array(cellCount);
    this.contradictions = new Int32Array(cellCount);
  }

  get isOver(): boolean {
    return this.run.status !== 'running';
  }

  /** Whether `work` has yet to reach the position that was asked for. */
  get isSeeking(): boolean {
    return this.goal < this.position || (this.goal > this.position && !this.isOver);
  }

  /** Where it is heading, or else where it is. */
  get target(): number {
    return this.isSeeking ? Math.min(this.goal, this.length ?? Infinity) : this.position;
  }

  /** Asks for a position. `Infinity` is the end. Nothing moves until `work` is called. */
  seek(position: number): void {
    this.goal = Math.max(0, Math.floor(position));
    this.isReturning &&= this.isSeeking;
  }

  /** Gives up the position asked for, and stays wherever it has got to. */
  halt(): void {
    this.seek(this.position);
  }

  /** Calls back for each cell whose options may have changed. Returns the way to stop. */
  onChange(listener: (cell: number) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Moves towards the position asked for, by at least one step, and keeps the thread for about `budgetMs` at most. */
  abstract work(budgetMs?: number): void;

  abstract dispose(): void;
}

/** Ticks in which a run is still on its way, as are all but the first of a late frame, count up to this many. */
const MOST_TICKS_OWED = 6;

/** The steps that are due, once a tick has added its own. */
export const dueAfterTick = (due: number, steps: number) => Math.min(due + steps, 1 + MOST_TICKS_OWED * steps);
