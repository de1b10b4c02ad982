import type { Walkthrough } from '../stepper.ts';
import { Planner } from './planner.ts';
import { byId, type Lessons, placesOf, type School, timeName } from './school.ts';

const HURRY_MS = 50;

/** Planning a week from nothing, one move of the solver at a time. */
export class TimetableWalkthrough implements Walkthrough {
  focus = -1;
  private readonly planner: Planner;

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

  /** How many different things each place could still hold. */
  get optionCounts(): number[] {
    return placesOf(this.school).map((_, cell) => this.planner.optionsAt(cell));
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

export interface WalkRequest {
  /** Another id than the last begins another walkthrough. */
  id: number;
  school: School;
  seed: string;
  move: 'step' | 'hurry';
}

export type WalkReport = Pick<TimetableWalkthrough, 'isOver' | 'focus' | 'lessons' | 'optionCounts'> & {
  remark: string;
};

/** The worker's side of a `RemoteWalkthrough`. */
export function walkthroughJob(): (request: WalkRequest) => WalkReport {
  let latest: { id: number; walk: TimetableWalkthrough } | undefined;
  return ({ id, school, seed, move }) => {
    if (latest?.id !== id) {
      latest?.walk.dispose();
      latest = { id, walk: new TimetableWalkthrough(school, seed) };
    }
    const remark = latest.walk[move]();
    const { isOver, focus, lessons, optionCounts } = latest.walk;
    return { remark, isOver, focus, lessons, optionCounts };
  };
}
