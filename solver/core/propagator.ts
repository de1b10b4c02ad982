import type { Candidates, Constraint, Watcher } from './constraint.ts';
import { requireWholeNumber } from './errors.ts';
import type { KernelWave } from './kernel-wave.ts';

interface Attached {
  readonly constraint: Constraint;
  readonly watcher: Watcher;
  isPending: boolean;
}

/** Brings the wave to the point where neither the rules nor any constraint can remove another option. */
export class Propagator {
  /** Where the last contradiction was, and the constraint that raised it, unless the rules did. */
  conflictCell = -1;
  conflictConstraint?: Constraint;
  readonly failuresByConstraint = new Map<Constraint, number>();

  readonly #wave: KernelWave;
  #everywhere: Attached[] = [];
  #byCell: (Attached[] | undefined)[] = [];
  #pending: Attached[] = [];
  #recorded?: Set<number>;
  #hasWatchers = false;

  constructor(wave: KernelWave) {
    this.#wave = wave;
  }

  /** Whether the kernel may search on its own, with nobody to tell about each change. */
  get isUnwatched(): boolean {
    return !this.#hasWatchers;
  }

  /** Starts from a fresh wave and applies the constraints. False at a contradiction. */
  start(constraints: readonly Constraint[], allowsWildcard: boolean): boolean {
    const wave = this.#wave;
    this.#everywhere = [];
    this.#byCell = [];
    this.#pending = [];
    this.#hasWatchers = false;
    wave.kernel.reportChanges(false);
    wave.reset();
    wave.kernel.choosePropagation(true, allowsWildcard);
    if (!this.settle()) return false;
    // A wildcard must not paper over constraints that conflict.
    wave.kernel.choosePropagation(true, false);
    for (const constraint of constraints) {
      const watcher = constraint.start(wave);
      if (this.#failedIn(constraint)) return false;
      if (watcher) this.#attach({ constraint, watcher, isPending: false });
    }
    if (this.#hasWatchers) {
      wave.kernel.reportChanges(true);
      for (let cell = 0; cell < wave.topology.cellCount; cell++) this.#announce(cell);
    }
    return this.settle();
  }

  #attach(attached: Attached): void {
    this.#hasWatchers = true;
    this.#markPending(attached);
    const { cells } = attached.watcher;
    if (!cells) {
      this.#everywhere.push(attached);
      return;
    }
    const { cellCount } = this.#wave.topology;
    if (this.#byCell.length === 0) this.#byCell = new Array(cellCount).fill(undefined);
    for (const cell of new Set(cells)) {
      requireWholeNumber(`a cell of ${attached.constraint.name}`, cell, 0, cellCount - 1);
      this.#byCell[cell] ??= [];
      this.#byCell[cell].push(attached);
    }
  }

  /** False at a contradiction, which leaves the wave as it was then, for the caller to undo. */
  settle(): boolean {
    const wave = this.#wave;
    for (;;) {
      if (!wave.kernel.propagate()) return this.failedInKernel();
      wave.takeChanges(this.#announce);
      const next = this.#pending.pop();
      if (!next) return true;
      next.isPending = false;
      next.watcher.enforce?.();
      if (this.#failedIn(next.constraint)) {
        this.#markPending(next);
        return false;
      }
    }
  }

  /** Notes a contradiction that a kernel call has reported. */
  failedInKernel(): false {
    this.conflictCell = this.#wave.kernel.conflictCell.value;
    this.conflictConstraint = undefined;
    return false;
  }

  #failedIn(constraint: Constraint): boolean {
    const wave = this.#wave;
    if (wave.failedCell < 0) return false;
    this.conflictCell = wave.failedCell;
    this.conflictConstraint = constraint;
    this.failuresByConstraint.set(constraint, (this.failuresByConstraint.get(constraint) ?? 0) + 1);
    wave.failedCell = -1;
    wave.kernel.clearQueue();
    return true;
  }

  weigh(cell: number, candidates: Candidates): void {
    for (const { watcher } of this.#everywhere) watcher.weigh?.(cell, candidates);
    if (this.#byCell[cell]) for (const { watcher } of this.#byCell[cell]) watcher.weigh?.(cell, candidates);
  }

  /** The cells whose options `move` changes. */
  record(move: () => void): number[] {
    const { kernel } = this.#wave;
    const recorded = new Set<number>();
    this.#recorded = recorded;
    kernel.reportChanges(true);
    move();
    kernel.reportUncommitted();
    this.#wave.takeChanges(this.#announce);
    kernel.reportChanges(this.#hasWatchers);
    this.#recorded = undefined;
    return [...recorded];
  }

  readonly #announce = (cell: number): void => {
    this.#recorded?.add(cell);
    for (const attached of this.#everywhere) this.#tell(attached, cell);
    if (this.#byCell[cell]) for (const attached of this.#byCell[cell]) this.#tell(attached, cell);
  };

  #tell(attached: Attached, cell: number): void {
    attached.watcher.changed?.(cell);
    this.#markPending(attached);
  }

  #markPending(attached: Attached): void {
    if (attached.isPending || !attached.watcher.enforce) return;
    attached.isPending = true;
    this.#pending.push(attached);
  }
}
