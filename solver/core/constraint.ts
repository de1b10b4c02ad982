import type { WritableWave } from './wave.ts';

/** A rule beyond neighbouring pairs. It holds no state of its own, so one can serve many runs. */
export interface Constraint {
  /** How messages refer to it, such as "at most 3 of city". */
  readonly name: string;
  /** Called once per run. Bans made here hold for good; return a watcher to follow the run. */
  start(wave: WritableWave): Watcher | undefined;
}

/**
 * A constraint's part in one run. Undo, repair and restart all arrive as `changed`, so a watcher is correct
 * under each as long as whatever it remembers about a cell is worked out again from the wave there.
 */
export interface Watcher {
  /** The cells that it watches and weighs. Default: all. */
  readonly cells?: Iterable<number>;
  /** A cell may have lost or regained options. Called for every cell at first. It must only read the wave. */
  changed?(cell: number): void;
  /** Called after changes, once the rules have been propagated, to ban options or to fail. */
  enforce?(): void;
  /** Called before a cell is decided, to scale the weights of its options. */
  weigh?(cell: number, candidates: Candidates): void;
}

/** Only the first `count` entries are this cell's. Only the weights' ratios matter. */
export interface Candidates {
  readonly count: number;
  readonly tiles: Int32Array;
  readonly weights: Float64Array;
}
