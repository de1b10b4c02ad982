/**
 * - `done`: every cell has a tile, and no rule or constraint is broken.
 * - `stuck`: it gave up at a contradiction. Another seed may finish.
 * - `unsolvable`: it has proved that there is no solution.
 * - `timeout`: it ran out of time.
 */
export type Status = 'running' | 'done' | 'stuck' | 'unsolvable' | 'timeout' | 'cancelled';

export type MoveKind = 'decide' | 'backtrack' | 'repair' | 'restart';

export interface Stats {
  /** Time spent in the solver, set-up included. */
  ms: number;
  decisions: number;
  contradictions: number;
  backtracks: number;
  repairs: number;
  restarts: number;
  /** How often a cell's entropy or number of options was worked out, to rank it. */
  entropyCalculations: number;
  /** How often a cell's options were turned into what they allow around it. For many tiles, once per move and cell. */
  maskCalculations: number;
  /** Cells looked at, outside the heap, in search of the next one to decide. */
  cellsScanned: number;
  /** The solver's working memory for this run, tables included. */
  memoryBytes: number;
  /** Where the time went. Only `setUp` is measured without the `profile` option. */
  phaseMs: { setUp: number; choose: number; propagate: number; undo: number };
}

/** Where and why nothing fitted. */
export interface Conflict {
  cell: number;
  /** The options that the cell had left. */
  tiles: number[];
  /** The narrowed cells around it, with their options. */
  neighbours: { cell: number; side: string; tiles: number[] }[];
  /** The names of the pins and constraints involved. */
  constraints: string[];
  /** All of that in one line. */
  message: string;
}

/** Plain data, so it can be posted from a worker. */
export interface Result {
  status: Status;
  seed: string;
  /** A tile per cell, or -1 where the cell is undecided or masked out. */
  tiles: Int32Array;
  /** The cells that the wildcard filled because nothing fitted. */
  wildcards: number[];
  /** Given when `stuck` or `unsolvable`, and at a `timeout` that followed contradictions. */
  conflict?: Conflict;
  /** The outcome in one line. */
  message: string;
  stats: Stats;
}
