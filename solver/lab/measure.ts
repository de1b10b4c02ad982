import { InputError } from '../core/errors.ts';
import type { Status } from '../core/result.ts';
import type { RungOptions, RungResult } from '../ladder/drive.ts';
import type { Point } from './report.ts';
import { median } from './statistics.ts';

/** One contender at one size, ready to be run any number of times. */
export interface Job {
  learnMs: number;
  run(options: RungOptions): RungResult;
}

export interface Method {
  seed: string;
  repeats: number;
  /** For all of a point's runs together. */
  capMs: number;
  /** A run that is shorter than this is timed as the mean of several. */
  shortestMs: number;
  countsFailures?: boolean;
}

interface Timing extends Pick<RungResult, 'status' | 'stats'> {
  ms: number;
  /** The part of `ms` that went on neither setting up nor reading the result. */
  searchMs: number;
}

/** The share of the cap that is kept for the profiled run. */
const PROFILE_SHARE = 0.15;
/** Where failures are counted, there are this many times the runs, and none may take more than its part of the cap. */
const FAILURE_ROUNDS = 4;
const WARM_UP_MS = 150;
const SEARCH_PHASES = ['choose', 'propagate', 'undo'] as const;
const COUNTERS = ['entropyCalculations', 'maskCalculations', 'cellsScanned', 'contradictions', 'memoryBytes'] as const;
const FAILURES: Partial<Record<Status, string>> = { timeout: 'out of time', unsolvable: 'no solution' };

/** Browsers blur their clocks, by up to a millisecond or more. Twenty ticks keep that error near 5%. */
export function shortestTimeableMs(): number {
  const ticks = [0, 1, 2].map(() => {
    const before = performance.now();
    let now = before;
    while (now === before) now = performance.now();
    return now - before;
  });
  return Math.min(Math.max(20 * median(ticks), 1), 50);
}

/** Quick learning is timed again, since the first time is mostly compiling. */
export function timeLearning<Learnt>(learn: () => Learnt): { learnt: Learnt; learnMs: number } {
  let startedAt = performance.now();
  const learnt = learn();
  const firstMs = performance.now() - startedAt;
  if (firstMs > WARM_UP_MS) return { learnt, learnMs: firstMs };
  let count = 0;
  for (startedAt = performance.now(); count === 0 || performance.now() - startedAt < WARM_UP_MS / 10; count++) learn();
  return { learnt, learnMs: (performance.now() - startedAt) / count };
}

/** Runs a job, and again with the same seed until the clock can tell how long it takes. Phases are summed. */
function time(job: Job, options: RungOptions, shortestMs: number): Timing {
  const startedAt = performance.now();
  const phaseMs = { setUp: 0, choose: 0, propagate: 0, undo: 0 };
  let searchMs = 0;
  for (let count = 1; ; count++) {
    const { status, stats } = job.run(options);
    const ms = performance.now() - startedAt;
    searchMs += stats.ms - stats.phaseMs.setUp;
    for (const phase of SEARCH_PHASES) phaseMs[phase] += stats.phaseMs[phase];
    if (ms >= shortestMs) return { status, stats: { ...stats, phaseMs }, ms: ms / count, searchMs: searchMs / count };
  }
}

/** Lets the engine compile a contender before its first point. What it refuses, that point will report. */
export function warmUp(job: Job, { seed, capMs }: Method): void {
  const timeLimitMs = Math.min(WARM_UP_MS, capMs / 4);
  const deadline = performance.now() + timeLimitMs;
  try {
    for (let index = 0; performance.now() < deadline; index++) {
      job.run({ seed: `${seed} ${index}`, profile: index % 4 === 1, timeLimitMs });
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** Repeats while the cap leaves room for another run. The first is a warm-up, unless it is too long to spare. */
function timeRuns(job: Job, { seed, repeats, capMs, shortestMs, countsFailures }: Method): Timing[] {
  const rounds = countsFailures ? FAILURE_ROUNDS : 1;
  const budgetMs = capMs * (1 - PROFILE_SHARE);
  const deadline = performance.now() + budgetMs;
  const timeRun = (index: number) => {
    const timeLimitMs = Math.max(Math.min(budgetMs / rounds, deadline - performance.now()), 1);
    return time(job, { seed: `${seed} ${index}`, timeLimitMs }, shortestMs);
  };
  const first = timeRun(0);
  const timings = [first.ms * (rounds * repeats + 2) < budgetMs ? timeRun(0) : first];
  while (timings.length < rounds * repeats) {
    const neededMs = countsFailures ? budgetMs / rounds : 1.5 * Math.max(...timings.map(({ ms }) => ms));
    if (deadline - performance.now() < neededMs) break;
    timings.push(timeRun(timings.length));
  }
  return timings;
}

/** Profiling slows a run, so one more run gives only the proportions in which the median time is divided. */
function phasesOf(job: Job, finished: Timing[], method: Method, deadline: number): Point['phaseMs'] {
  const timeLimitMs = Math.max(deadline - performance.now(), method.capMs * PROFILE_SHARE);
  const profiled = time(job, { seed: `${method.seed} 0`, profile: true, timeLimitMs }, method.shortestMs).stats.phaseMs;
  const profiledMs = profiled.choose + profiled.propagate + profiled.undo;
  if (profiledMs === 0) return undefined;
  const totalMs = median(finished.map(({ ms }) => ms));
  const searchMs = totalMs * median(finished.map(({ ms, searchMs }) => searchMs / ms));
  const [choose, propagate, undo] = SEARCH_PHASES.map((phase) => (searchMs * profiled[phase]) / profiledMs);
  return { learn: job.learnMs, setUp: Math.max(totalMs - searchMs, 0), choose, propagate, undo };
}

export function measure(job: Job, method: Method): Omit<Point, 'x' | 'size'> {
  const deadline = performance.now() + method.capMs;
  let timings: Timing[];
  try {
    timings = timeRuns(job, method);
  } catch (error) {
    if (error instanceof InputError) return { runs: 0, finished: 0, figures: {}, failure: error.message };
    throw error;
  }
  const finished = timings.filter(({ status }) => status === 'done');
  const failed = timings.find(({ status }) => status !== 'done');
  const figures: Point['figures'] = { finishRate: finished.length / timings.length };
  const failure = failed && (FAILURES[failed.status] ?? failed.status);
  const outcome = { runs: timings.length, finished: finished.length, figures, failure };
  if (finished.length === 0) return outcome;

  for (const counter of COUNTERS) {
    const values = finished.flatMap(({ stats }) => stats[counter] ?? []);
    if (values.length > 0) figures[counter] = median(values);
  }
  const times = finished.map(({ ms }) => ms);
  const ms = { min: Math.min(...times), median: median(times), max: Math.max(...times) };
  return { ...outcome, ms, phaseMs: phasesOf(job, finished, method, deadline) };
}
