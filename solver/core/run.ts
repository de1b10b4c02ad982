import { describeConflict } from './conflict.ts';
import { type Problem, type Settings, type SolveOptions, settingsFrom } from './problem.ts';
import type { Conflict, MoveKind, Result, Stats, Status } from './result.ts';
import { Search } from './search.ts';
import type { Wave } from './wave.ts';

/** One move of the search, and what came of it. */
export interface Step {
  kind: MoveKind;
  /** The cell decided or taken back; for `repair` and `restart`, the contradiction that led to it. */
  cell: number;
  /** The tile placed or taken back, or -1. */
  tile: number;
  /** The cells whose options changed. */
  changed: number[];
  /** The cell at which the step ran into a contradiction, or -1. The next step answers it. */
  contradiction: number;
}

/** The clock is read about this often, in milliseconds. */
const BATCH_MS = 0.5;

/**
 * A search that goes at its caller's pace. However it is advanced, the same problem, options and seed give the
 * same result. Call `dispose` when done with it, so that the next run can reuse its memory.
 */
export class Run {
  readonly #problem: Problem;
  readonly #settings: Settings;
  readonly #search: Search;
  readonly #setUpMs: number;
  #ms: number;
  #movesPerBatch = 4;
  #interruption?: 'timeout' | 'cancelled';
  #conflict?: Conflict;

  constructor(problem: Problem, options: SolveOptions = {}) {
    const startedAt = performance.now();
    this.#problem = problem;
    this.#settings = settingsFrom(problem, options);
    this.#search = new Search(problem, this.#settings);
    this.#ms = this.#setUpMs = performance.now() - startedAt;
  }

  get seed(): string {
    return this.#settings.seed;
  }

  get wave(): Wave {
    return this.#search.wave;
  }

  get status(): Status {
    const { state } = this.#search;
    if (state === 'running' && this.#settings.signal?.aborted) this.#interruption ??= 'cancelled';
    return this.#interruption ?? state;
  }

  /** The share of cells decided, from 0 to 1. */
  get progress(): number {
    return 1 - this.wave.openCells / this.#problem.topology.cellCount;
  }

  /** The contradiction that the run stands at, or the last one before it ran out of time. */
  get conflict(): Conflict | undefined {
    const search = this.#search;
    if (!search.isAtContradiction && !(this.status === 'timeout' && search.counts.contradictions > 0)) return undefined;
    this.#conflict ??= describeConflict(search, this.#problem, this.#settings);
    return this.#conflict;
  }

  get stats(): Stats {
    const { wave, counts, phaseMs } = this.#search;
    const { kernel } = wave;
    return {
      ms: this.#ms,
      decisions: kernel.decisions.value,
      ...counts,
      entropyCalculations: kernel.cellsScored.value,
      maskCalculations: kernel.cellsRevised(),
      cellsScanned: kernel.cellsScanned.value,
      memoryBytes: kernel.trailPeak.value,
      phaseMs: { setUp: this.#setUpMs, ...phaseMs },
    };
  }

  /** Makes one move and says what it did. Undefined once the run has ended. */
  step(): Step | undefined {
    if (this.status !== 'running') return undefined;
    const search = this.#search;
    const startedAt = performance.now();
    const changed = search.propagator.record(() => search.makeMove());
    this.#spend(performance.now() - startedAt);
    return { ...search.move, changed, contradiction: search.isAtContradiction ? search.propagator.conflictCell : -1 };
  }

  /** Goes on until the run ends, or until about `ms` milliseconds or exactly `steps` moves are used up. */
  advance({ ms = Infinity, steps = Infinity }: { ms?: number; steps?: number } = {}): Status {
    let now = performance.now();
    const deadline = now + ms;
    for (let left = steps; left >= 1 && this.status === 'running'; ) {
      left -= this.#search.advance(Math.min(this.#movesPerBatch, Math.floor(left)));
      const spent = performance.now() - now;
      now += spent;
      this.#spend(spent);
      this.#movesPerBatch = spent < BATCH_MS ? Math.min(2 * this.#movesPerBatch, 4096) : (this.#movesPerBatch >> 1) + 1;
      if (now >= deadline) break;
    }
    return this.status;
  }

  #spend(ms: number): void {
    this.#ms += ms;
    this.#conflict = undefined;
    if (this.#search.state === 'running' && this.#ms > this.#settings.timeLimitMs) this.#interruption ??= 'timeout';
  }

  /** @internal Goes on from a solution towards the next. Only `backtrack` will not find the same one again. */
  rejectSolution(): void {
    this.#search.rejectSolution();
  }

  cancel(): void {
    if (this.status === 'running') this.#interruption = 'cancelled';
  }

  /** The run as it stands, as plain data that outlives it. */
  result(): Result {
    const { status, seed, conflict, stats, wave } = this;
    const tiles = wave.tiles();
    const wildcards: number[] = [];
    if (this.#settings.wildcard >= 0) {
      for (let cell = 0; cell < tiles.length; cell++) if (wave.isWildcardAt(cell)) wildcards.push(cell);
    }
    const open = wave.openCells > 0 ? `${wave.openCells} of ${tiles.length} cells open` : 'a contradiction unresolved';
    const headlines: Record<Status, string> = {
      running: `running, with ${open}`,
      done: 'done',
      stuck: 'stuck',
      unsolvable: 'no solution',
      timeout: `out of time after ${this.#settings.timeLimitMs / 1000} s, with ${open}`,
      cancelled: `cancelled, with ${open}`,
    };
    const message = conflict ? `${headlines[status]}: ${conflict.message}` : headlines[status];
    return { status, seed, tiles, wildcards, conflict, message, stats };
  }

  /** Cancels the run and hands its memory on. Its wave and stats can no longer be read. */
  dispose(): void {
    this.cancel();
    this.#search.wave.dispose();
  }
}
