import { type Problem, Run, randomSeed, type SolveOptions } from 'collapse-arcade';
import { Playback } from './playback.ts';

/** One step may narrow every cell, and cannot be cut short. Within these, it and the set-up take a few milliseconds. */
const QUICK = { tiles: 256, cellsTimesTiles: 2 ** 17, cells: 64 * 64 };

/** Whether a run may be made on the page. Any other belongs in a `RemotePlayback`. */
export const isQuickToRun = (cells: number, tiles: number) =>
  tiles <= QUICK.tiles && cells <= QUICK.cells && cells * tiles <= QUICK.cellsTimesTiles;

/** Runs are repeatable and fast, so it stores no frames: to go back, it starts again and stops earlier. */
export class LocalPlayback extends Playback {
  run: Run;

  constructor(
    private readonly problem: Problem,
    options: SolveOptions = {},
  ) {
    super(problem.topology.cellCount, { ...options, seed: options.seed ?? randomSeed() });
    this.run = this.begin();
  }

  work(budgetMs = Infinity): void {
    const deadline = performance.now() + budgetMs;
    if (this.goal < this.position) this.rewind();
    while (this.isSeeking) {
      this.step();
      if (performance.now() >= deadline) break;
    }
    this.isReturning &&= this.isSeeking;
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
    this.isReturning = true;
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
