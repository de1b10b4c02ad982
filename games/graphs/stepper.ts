import { signal } from '@preact/signals';

/** A run of the solver that says what it does. */
export interface Walkthrough {
  readonly isOver: boolean;
  /** The cell that the last step was about, or -1. */
  readonly focus: number;
  /** One that runs in a worker answers later, in order, and never rejects. */
  step(): string | Promise<string>;
  /** Does as much as is worth showing at once. */
  hurry(): string | Promise<string>;
  dispose(): void;
}

/** Steps, plays and finishes a walkthrough, which begins when first needed. */
export class Stepper<Walk extends Walkthrough = Walkthrough> {
  /** A new object after every step, so that whatever shows it is drawn again. */
  readonly shown = signal<{ walk: Walk; remark: string } | undefined>(undefined);
  readonly pace = signal<'still' | 'playing' | 'hurrying'>('still');
  private waited = 0;
  private unanswered = 0;

  constructor(
    private readonly begin: () => Walk | undefined,
    private readonly secondsPerStep: number,
  ) {}

  step(): void {
    this.go('still');
  }

  togglePlay(): void {
    if (this.pace.value === 'still') this.go('playing');
    else this.pace.value = 'still';
  }

  finish(): void {
    this.go('hurrying');
  }

  stop(): void {
    const walk = this.shown.value?.walk;
    this.shown.value = undefined;
    this.pace.value = 'still';
    walk?.dispose();
  }

  tick(seconds: number): void {
    const pace = this.pace.value;
    this.waited += seconds;
    if (this.unanswered > 0) return;
    if (pace === 'hurrying' || (pace === 'playing' && this.waited >= this.secondsPerStep)) this.go(pace);
  }

  private go(pace: Stepper['pace']['value']): void {
    if (this.shown.value?.walk.isOver) this.stop();
    const walk = this.shown.value?.walk ?? this.begin();
    if (!walk) return;
    this.waited = 0;
    const remark = pace === 'hurrying' ? walk.hurry() : walk.step();
    this.pace.value = pace;
    if (typeof remark === 'string') this.show(walk, remark);
    else void this.showLater(walk, remark);
  }

  private async showLater(walk: Walk, answer: Promise<string>): Promise<void> {
    this.shown.value ??= { walk, remark: 'The solver is getting ready…' };
    this.unanswered++;
    const remark = await answer;
    this.unanswered--;
    if (this.shown.value?.walk === walk) this.show(walk, remark);
  }

  private show(walk: Walk, remark: string): void {
    this.shown.value = { walk, remark };
    if (walk.isOver) this.pace.value = 'still';
  }
}
