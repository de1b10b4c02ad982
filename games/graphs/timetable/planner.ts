import { type Problem, Random, Run, type Step, type Topology } from 'collapse-arcade';
import { demands, preferences } from './demands.ts';
import { faultsOf } from './faults.ts';
import { schoolGraph } from './graph.ts';
import { keepUntouched } from './keeping.ts';
import type { Lesson, Lessons, School } from './school.ts';
import { type Booked, bookCourses, type Comforts, rulesFor, TIDY } from './tiles.ts';

export interface PlanRequest {
  school: School;
  seed: string;
  /** Lessons to leave where they are, as far as possible. */
  before?: Lessons;
  /** The comforts that `before` was planned with. Mending it asks for no more. */
  comforts?: Comforts;
}

export type Plan =
  | { status: 'done'; lessons: Lesson[]; comforts: Comforts }
  /** `impossible` is proved. `too hard` means that the search gave up. */
  | { status: 'impossible' | 'too hard'; reasons: string[] };

interface Round {
  comforts: Comforts;
  /** A run for each number, which is the contradictions allowed it. Many short runs beat one long one. */
  patience: number[];
  /** Whether classes that an edit did not touch are held as they were. Every second run releases one more. */
  isMending?: boolean;
}

const runs = (count: number, patience: number): number[] => Array(count).fill(patience);

/** Comforts are given up in this order. */
const ROUNDS: Round[] = [
  { comforts: TIDY, patience: [...runs(6, 30), 60, 60, 120] },
  { comforts: { noGaps: false, spread: true }, patience: runs(5, 30) },
  { comforts: { noGaps: true, spread: false }, patience: runs(3, 30) },
  { comforts: { noGaps: false, spread: false }, patience: [...runs(16, 30), ...runs(8, 120), 500, 2000] },
];

const MOST_CULPRITS = 6;

/** Runs the solver on a school until it has a timetable, starting afresh or asking for less when a run stalls. */
export class Planner {
  /** Set once it has ended. */
  plan?: Plan;
  private readonly topology: Topology;
  private readonly rounds: Round[];
  private round = 0;
  private tries = 0;
  private current?: { booked: Booked; problem: Problem };
  private run?: Run;

  constructor(private readonly request: PlanRequest) {
    this.topology = schoolGraph(request.school);
    const mending = { comforts: request.comforts ?? TIDY, patience: runs(10, 15), isMending: true };
    this.rounds = request.before?.some(Boolean) ? [mending, ...ROUNDS] : ROUNDS;
    const reasons = faultsOf(request.school);
    if (reasons.length > 0) this.plan = { status: 'impossible', reasons };
    else this.startRun();
  }

  get lessons(): Lessons {
    return Array.from({ length: this.topology.cellCount }, (_, cell) => this.lessonFor(this.run?.wave.tileAt(cell)));
  }

  /** How many different subjects, or a free period, each place could still hold. */
  optionsAt(cell: number): number {
    return new Set(this.run?.wave.optionsAt(cell).map((tile) => this.lessonFor(tile)?.subject)).size;
  }

  lessonFor(tile = -1): Lesson | null {
    const found = this.current?.booked.tiles[tile];
    return found ? { subject: found.subject, part: found.part } : null;
  }

  /** One move of the solver. Undefined where a run has ended instead: see `plan`. */
  step(): Step | undefined {
    const step = this.run?.step();
    if (!step) this.review();
    return step;
  }

  /** Works for about this long, and gives the plan if it has ended. */
  advance(ms: number): Plan | undefined {
    if (this.run?.advance({ ms }) !== 'running') this.review();
    return this.plan;
  }

  dispose(): void {
    this.run?.dispose();
    this.run = undefined;
  }

  private startRun(): void {
    const { school, seed, before = [] } = this.request;
    const { comforts, patience, isMending } = this.rounds[this.round];
    if (this.current?.booked.comforts !== comforts) {
      const booked = bookCourses(school, comforts);
      const rules = rulesFor(booked, this.topology.labels);
      this.current = { booked, problem: { topology: this.topology, rules, constraints: demands(booked) } };
    }
    const { booked, problem } = this.current;
    const runSeed = `${seed} ${this.round} ${this.tries}`;
    // Later runs forget more of the old timetable, in case that is what stands in the way.
    const random = new Random(runSeed);
    const familiar = before.map((lesson) => (!isMending && random.chance(this.tries / 8) ? null : lesson));
    const constraints = [...(problem.constraints ?? []), preferences(booked, familiar)];
    if (isMending) constraints.push(keepUntouched(booked, before, this.tries >> 1, runSeed));
    this.dispose();
    this.run = new Run({ ...problem, constraints }, { seed: runSeed, maxContradictions: patience[this.tries] });
  }

  private review(): void {
    const { run } = this;
    if (!run || this.plan) return;
    const { comforts, patience, isMending } = this.rounds[this.round];
    if (run.status === 'done') {
      this.plan = { status: 'done', lessons: this.lessons.filter((lesson) => lesson !== null), comforts };
    } else if ((isMending || run.status !== 'unsolvable') && this.tries + 1 < patience.length) {
      this.tries++;
      this.startRun();
    } else if (this.round + 1 < this.rounds.length) {
      this.round++;
      this.tries = 0;
      this.startRun();
    } else this.plan = refusal(run);
  }
}

function refusal(run: Run): Plan {
  const culprits =
    (run.conflict?.constraints ?? []).slice(0, MOST_CULPRITS).join('; ') || 'the lessons as they are set';
  return run.status === 'unsolvable'
    ? { status: 'impossible', reasons: [`These cannot all be met: ${culprits}.`] }
    : { status: 'too hard', reasons: [`The search gave up. What stood in its way most often: ${culprits}.`] };
}

/** Plans to the end. `pause` is awaited between slices of work, and may throw to stop it. */
export async function planTimetable(request: PlanRequest, pause?: () => Promise<void>): Promise<Plan> {
  const planner = new Planner(request);
  try {
    for (;;) {
      const plan = planner.advance(25);
      if (plan) return plan;
      await pause?.();
    }
  } finally {
    planner.dispose();
  }
}
