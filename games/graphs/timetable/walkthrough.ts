import type { Walkthrough } from '../stepper.ts';
import { Planner } from './planner.ts';
import { byId, type Lessons, placesOf, type School, timeName } from './school.ts';

const HURRY_MS = 8;

/** Planning a week from nothing, one move of the solver at a time. */
export class TimetableWalkthrough implements Walkthrough {
  /** The cell that the last step was about. */
  focus = -1;
  readonly planner: Planner;

  constructor(
    private readonly school: School,
    seed: string,
  ) {
    this.planner = new Planner({ school, seed });
  }

  get isOver(): boolean {
    return this.planner.plan !== undefined;
  }

  get lessons(): Lessons {
    return this.planner.lessons;
  }

  step(): string {
    const step = this.planner.step();
    this.focus = step?.cell ?? -1;
    if (!step) return this.verdict() ?? 'This try has stalled, so the solver starts another.';
    if (step.kind === 'repair' || step.kind === 'restart') return 'The solver clears some periods, to try them again.';
    const place = placesOf(this.school)[step.cell];
    const subject = this.planner.lessonFor(step.tile)?.subject;
    const what = subject ? byId(this.school.subjects, subject).name : 'a free period';
    const where = `${byId(this.school.classes, place.class).name}, ${timeName(place)}`;
    const sequel = step.contradiction >= 0 ? 'That is a dead end.' : `Periods affected: ${step.changed.length}.`;
    return `${where}: ${step.kind === 'decide' ? what : `${what} is taken back`}. ${sequel}`;
  }

  hurry(): string {
    this.focus = -1;
    this.planner.advance(HURRY_MS);
    return this.verdict() ?? 'Planning…';
  }

  dispose(): void {
    this.planner.dispose();
  }

  private verdict(): string | undefined {
    const { plan } = this.planner;
    return plan && (plan.status === 'done' ? 'The week is planned.' : plan.reasons[0]);
  }
}
