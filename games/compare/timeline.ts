import { LocalPlayback } from '../shared/local-playback.ts';
import { dueAfterTick, type Playback } from '../shared/playback.ts';
import { type Figures, figuresOf, type Outcome, outcomeOf } from './figures.ts';
import { type Brief, COMPARED, type Recipe } from './recipe.ts';
import type { Timing } from './stopwatch.ts';

/** The pace rises in proportion beyond so many cells or steps, so that large outputs and long struggles soon end. */
const UNHURRIED = { cells: 1500, steps: 600 };

/** Four runs of one recipe, held to the same step. A run that has ended waits there. */
export class Timeline {
  playing = true;
  /** Each run as a worker has timed it: `undefined` until it answers, and empty if it could not. */
  timings: readonly Timing[] | undefined;
  /** The steps that earlier ticks left over. */
  private due = 0;

  private goal = 0;
  private hasJumped = false;
  private announced: readonly Outcome[];

  constructor(
    readonly recipe: Brief,
    readonly playbacks: readonly Playback[],
  ) {
    this.announced = this.outcomes;
  }

  /** The step that is shown, or that the runs are on their way to. */
  get position(): number {
    return this.isSeeking ? this.goal : Math.max(...this.playbacks.map(({ position }) => position));
  }

  /** True on the way to a step that was asked for, when the runs may stand anywhere. */
  get isJumping(): boolean {
    return this.hasJumped && this.isSeeking;
  }

  /** The last step. Until it is known, this is a guess: each open cell may take one more. */
  get length(): number {
    const ends = this.playbacks.map(
      ({ length, furthest, position, run }, at) =>
        length ?? this.timings?.[at]?.length ?? Math.max(furthest, position + run.wave.openCells + 1),
    );
    return Math.min(this.recipe.stepLimit, Math.max(...ends));
  }

  get isOver(): boolean {
    return !this.outcomes.includes('growing');
  }

  get isSeeking(): boolean {
    return this.playbacks.some(({ isSeeking }) => isSeeking);
  }

  get isPlaying(): boolean {
    return this.playing && (this.isSeeking || !this.isOver);
  }

  get figures(): Figures[] {
    return this.playbacks.map((playback, at) => figuresOf(playback, this.recipe, this.timings?.[at]));
  }

  /** Goes to a step and waits there. `Infinity` is the end. */
  jumpTo(position: number): void {
    this.playing = false;
    this.hasJumped = true;
    this.aimAt(position);
  }

  stepBy(steps: number): void {
    this.jumpTo(Math.min(this.position, this.length) + steps);
  }

  /** From the end, it plays again from the start. */
  playOrPause(): void {
    const plays = !this.isPlaying;
    if (plays && this.isOver && !this.isSeeking) this.jumpTo(0);
    this.playing = plays;
  }

  /** Moves on by so many steps at the usual pace, if it is playing and no run lags. */
  play(steps: number): void {
    if (!this.isPlaying || this.isJumping) return;
    const cellCount = this.playbacks[0].decidedAt.length;
    const haste = Math.max(1, cellCount / UNHURRIED.cells, this.position / UNHURRIED.steps);
    this.due = dueAfterTick(this.due, steps * haste);
    if (this.isSeeking) return;
    this.aimAt(this.position + this.due);
    this.due %= 1;
  }

  /** Lets the runs catch up, hindmost first, for about `budgetMs`. */
  work(budgetMs = Infinity): void {
    const deadline = performance.now() + budgetMs;
    for (const playback of this.playbacks.toSorted((a, b) => a.position - b.position)) {
      if (!playback.isSeeking) continue;
      playback.work(deadline - performance.now());
      if (performance.now() >= deadline) break;
    }
  }

  /** The ways in which runs have ended since the last call, unless they were jumped to. */
  takeEndings(): Set<Outcome> {
    const { outcomes, announced, hasJumped } = this;
    this.announced = outcomes;
    this.hasJumped = this.isJumping;
    return new Set(hasJumped ? [] : outcomes.filter((outcome, at) => outcome !== announced[at]));
  }

  dispose(): void {
    for (const playback of this.playbacks) playback.dispose();
  }

  private get outcomes(): Outcome[] {
    return this.playbacks.map((playback) => outcomeOf(playback, this.recipe.stepLimit));
  }

  private aimAt(position: number): void {
    this.goal = Math.max(0, Math.min(Math.floor(position), this.recipe.stepLimit));
    for (const playback of this.playbacks) playback.seek(this.goal);
  }
}

/** A timeline whose runs are on this thread. */
export function playHere(recipe: Recipe): Timeline {
  const { problem, options } = recipe;
  return new Timeline(
    recipe,
    COMPARED.map((traversal) => new LocalPlayback(problem, { ...options, traversal })),
  );
}
