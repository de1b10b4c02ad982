import { type Problem, Run, randomSeed, type SolveOptions, type Step } from 'collapse-arcade';

/**
 * A run that can be played, stepped and scrubbed in both directions. Runs are repeatable and fast, so it stores
 * no frames: to go back, it starts again and stops earlier.
 */
export class Playback {
  readonly options: SolveOptions;
  /** Read its wave, status, stats and conflict. Going back replaces it, so do not keep it. */
  run: Run;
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
  private goal = 0;
  private readonly listeners = new Set<(cell: number) => void>();

  constructor(
    readonly problem: Problem,
    options: SolveOptions = {},
  ) {
    const { cellCount } = problem.topology;
    this.options = { ...options, seed: options.seed ?? randomSeed() };
    this.decidedAt = new Int32Array(cellCount);
    this.contradictions = new Int32Array(cellCount);
    this.run = this.begin();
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
  }

  /** Moves towards the position asked for, by at least one step and for about `budgetMs` at most. */
  work(budgetMs = Infinity): void {
    const deadline = performance.now() + budgetMs;
    if (this.goal < this.position) this.rewind();
    while (this.isSeeking) {
      this.step();
      if (performance.now() >= deadline) break;
    }
  }

  /** Calls back for each cell whose options may have changed. Returns the way to stop. */
  onChange(listener: (cell: number) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  dispose(): void {
    this.run.dispose();
  }

  private begin(): Run {
    const run = new Run(this.problem, this.options);
    this.decidedAt.set(run.wave.tiles().map((tile) => (tile < 0 ? -1 : 0)));
    this.contradictions.fill(0);
    if (run.conflict) this.contradictions[run.conflict.cell]++;
    if (run.status !== 'running') this.length = 0;
    return run;
  }

  private rewind(): void {
    this.run.dispose();
    this.run = this.begin();
    this.position = 0;
    this.latest = undefined;
    this.rewinds++;
    this.version++;
    for (const listener of this.listeners) for (let cell = 0; cell < this.decidedAt.length; cell++) listener(cell);
  }

  private step(): void {
    const step = this.run.step();
    if (!step) return;
    const { wave } = this.run;
    const position = ++this.position;
    for (const cell of step.changed) {
      if (wave.tileAt(cell) < 0) this.decidedAt[cell] = -1;
      else if (this.decidedAt[cell] < 0 || step.kind !== 'decide') this.decidedAt[cell] = position;
      for (const listener of this.listeners) listener(cell);
    }
    if (step.contradiction >= 0) this.contradictions[step.contradiction]++;
    this.latest = step;
    this.furthest = Math.max(this.furthest, position);
    this.version++;
    if (this.isOver) this.length = position;
  }
}
