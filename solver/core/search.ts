import { KernelWave } from './kernel-wave.ts';
import type { Problem, Settings } from './problem.ts';
import { Propagator } from './propagator.ts';
import { Repairer } from './repair.ts';
import type { MoveKind } from './result.ts';
import { StallWatch } from './stall.ts';

/** How many contradictions in a row repair answers by backtracking. It doubles whenever a patch is the whole map. */
const FIRST_PATIENCE = 6;
const LEVELS_KEPT = 64;
const ALL_LEVELS = 2 ** 30;

/** The search policy: it decides cells, and answers each contradiction as `onStuck` says. */
export class Search {
  readonly wave: KernelWave;
  readonly propagator: Propagator;
  readonly counts = { contradictions: 0, backtracks: 0, repairs: 0, restarts: 0 };
  readonly phaseMs = { choose: 0, propagate: 0, undo: 0 };

  state: 'running' | 'done' | 'stuck' | 'unsolvable' = 'running';
  /** Whether the wave stands at a contradiction, which the next move answers. */
  isAtContradiction = false;
  failedAtStart = false;
  /** The last move, with the cell that it was about and the tile that it placed or took back. */
  readonly move = { kind: 'decide' as MoveKind, cell: -1, tile: -1 };

  readonly #settings: Settings;
  readonly #stallWatch: StallWatch;
  #repairer?: Repairer;
  #isFirstDecision = true;
  #patience = FIRST_PATIENCE;
  /** Contradictions since the search last got further than before, as measured by `#fewestOpenCells`. */
  #setbacks = 0;
  #fewestOpenCells = Infinity;
  /** The trail before the last refutation. */
  #settledMark = -1;

  constructor(problem: Problem, settings: Settings) {
    this.#settings = settings;
    this.#stallWatch = new StallWatch(problem.topology.cellCount);
    this.wave = new KernelWave(problem, settings);
    this.propagator = new Propagator(this.wave);
    const { kernel } = this.wave;
    const allowsWildcard = settings.onStuck === 'wildcard';
    kernel.keepLevels(settings.onStuck === 'backtrack' ? ALL_LEVELS : LEVELS_KEPT);
    this.failedAtStart = !this.propagator.start(problem.constraints ?? [], allowsWildcard);
    kernel.choosePropagation(settings.propagation === 'full', allowsWildcard);
    kernel.markStart();
    this.#conclude(!this.failedAtStart);
  }

  /** Makes up to `count` moves, and returns how many it made. */
  advance(count: number): number {
    const { kernel } = this.wave;
    const leavesItToKernel = this.propagator.isUnwatched && !this.#settings.profile;
    let made = 0;
    while (made < count && this.state === 'running') {
      if (leavesItToKernel && !this.isAtContradiction && !this.#isFirstDecision) {
        const before = kernel.decisions.value;
        this.#conclude(kernel.descend(before + count - made) === 1 || this.propagator.failedInKernel());
        made += kernel.decisions.value - before;
      } else {
        this.makeMove();
        made++;
      }
    }
    return made;
  }

  makeMove(): void {
    const startedAt = this.#settings.profile ? performance.now() : 0;
    const phase = this.isAtContradiction ? 'undo' : 'choose';
    const isPossible = this.isAtContradiction ? this.#recover() : this.#decide();
    const movedAt = this.#settings.profile ? performance.now() : 0;
    const isSettled = isPossible && this.propagator.settle();
    if (this.move.kind === 'repair') this.wave.kernel.clearTrail(false);
    if (this.#settings.profile) {
      this.phaseMs[phase] += movedAt - startedAt;
      this.phaseMs.propagate += performance.now() - movedAt;
    }
    this.#conclude(isSettled);
  }

  /** Treats the solution as a contradiction, so that backtracking goes on to the next one. */
  rejectSolution(): void {
    this.isAtContradiction = true;
    this.state = this.wave.kernel.depth.value === 0 ? 'unsolvable' : 'running';
  }

  #conclude(isSettled: boolean): void {
    const { kernel } = this.wave;
    this.isAtContradiction = !isSettled;
    if (isSettled) {
      if (this.wave.openCells === 0) this.state = 'done';
      return;
    }
    const { onStuck, maxContradictions } = this.#settings;
    this.counts.contradictions++;
    if (kernel.depth.value === 0 && kernel.reachesStart.value) this.state = 'unsolvable';
    else if (onStuck === 'stop' || this.counts.contradictions > maxContradictions) this.state = 'stuck';
  }

  #decide(): true {
    const { wave } = this;
    const { firstCell } = this.#settings;
    const startsHere =
      this.#isFirstDecision && firstCell >= 0 && wave.tileAt(firstCell) < 0 && wave.countAt(firstCell) > 0;
    const cell = startsHere ? firstCell : wave.kernel.nextCell();
    this.#isFirstDecision = false;
    const candidates = wave.candidatesAt(cell);
    this.propagator.weigh(cell, candidates);
    const tile = wave.kernel.drawCandidate(candidates.count);
    wave.kernel.decide(cell, tile);
    this.#note('decide', cell, tile);
    return true;
  }

  #recover(): boolean {
    const { onStuck } = this.#settings;
    if (onStuck === 'backtrack') return this.#backtrack();
    if (onStuck === 'restart') return this.#restart();

    const { openCells, kernel } = this.wave;
    if (openCells < this.#fewestOpenCells) {
      this.#fewestOpenCells = openCells;
      this.#setbacks = 0;
    }
    // Clearing cells can only contradict a constraint that breaks its contract, and then nothing can be undone.
    if (this.move.kind === 'repair' && kernel.depth.value === 0) return this.#restart();
    return ++this.#setbacks <= this.#patience && kernel.depth.value > 0 ? this.#backtrack() : this.#repair();
  }

  /** Takes back the last decision, and bans its tile from its cell. */
  #backtrack(): boolean {
    const { kernel } = this.wave;
    this.counts.backtracks++;
    kernel.undoDecision();
    this.#settledMark = kernel.trailTop.value;
    this.#note('backtrack', kernel.undoneCell.value, kernel.undoneTile.value);
    return kernel.ban(this.move.cell, this.move.tile) === 1 || this.propagator.failedInKernel();
  }

  #repair(): boolean {
    const { kernel } = this.wave;
    if (kernel.depth.value > 0) kernel.undoDecision();
    else kernel.undoTo(this.#settledMark);
    this.#repairer ??= new Repairer(this.wave);
    const patch = this.#repairer.patchAround(this.propagator.conflictCell);
    if (!patch) {
      this.#patience = Math.min(2 * this.#patience, ALL_LEVELS);
      kernel.keepLevels(Math.max(LEVELS_KEPT, this.#patience));
      return this.#restart();
    }
    if (this.#stallWatch.callsForRestart(this.wave.openCells, kernel.cellsRevised())) return this.#restart();
    this.counts.repairs++;
    this.#fewestOpenCells = Infinity;
    for (const cell of patch.cells) kernel.reopen(cell, true);
    for (const cell of patch.margin) kernel.reopen(cell, false);
    this.#note('repair', this.propagator.conflictCell, -1);
    return true;
  }

  #restart(): true {
    this.counts.restarts++;
    this.#fewestOpenCells = Infinity;
    this.#isFirstDecision = true;
    this.#repairer?.noteRestart();
    this.#stallWatch.noteRestart(this.wave.kernel.cellsRevised());
    this.wave.kernel.restart();
    this.#note('restart', this.propagator.conflictCell, -1);
    return true;
  }

  #note(kind: MoveKind, cell: number, tile: number): void {
    this.move.kind = kind;
    this.move.cell = cell;
    this.move.tile = tile;
  }
}
