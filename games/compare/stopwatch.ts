import { Run, type SolveOptions, type Stats } from 'collapse-arcade';
import { lerp } from '../../engine/index.ts';
import { COMPARED, type Recipe } from './recipe.ts';

const LAPS = 16;
/** The fastest of several batches is the one that compilers and other programs disturbed least. */
const BATCHES = { most: 8, shortestMs: 8, withinMs: 250 };
const SLICE_MS = 20;

/** How long a run is, and the solver's time after setting up and after each equal part of its steps. */
export interface Timing {
  length: number;
  laps: number[];
}

/** Gives `use` a fresh run, and frees it afterwards. */
export function withRun<Value>({ problem, options }: Recipe, more: SolveOptions, use: (run: Run) => Value): Value {
  const run = new Run(problem, { ...options, ...more });
  try {
    return use(run);
  } finally {
    run.dispose();
  }
}

/**
 * The mean of each of the times that `measure` gives, repeated for at least `ms`. Browsers blur their clocks, and a
 * small run is over within one tick of them.
 */
export function steadily(ms: number, measure: () => number[]): number[] {
  const until = performance.now() + ms;
  const repeats = [measure()];
  while (performance.now() < until) repeats.push(measure());
  return repeats[0].map((_, at) => repeats.reduce((sum, times) => sum + times[at], 0) / repeats.length);
}

const stepsIn = ({ decisions, backtracks, repairs, restarts }: Stats) => decisions + backtracks + repairs + restarts;

async function lengthOf(recipe: Recipe, more: SolveOptions, pause: () => Promise<void>): Promise<number> {
  const run = new Run(recipe.problem, { ...recipe.options, ...more });
  try {
    const stepsLeft = () => recipe.stepLimit - stepsIn(run.stats);
    while (run.advance({ ms: SLICE_MS, steps: stepsLeft() }) === 'running' && stepsLeft() > 0) await pause();
    return stepsIn(run.stats);
  } finally {
    run.dispose();
  }
}

function lapsOf(run: Run, length: number): number[] {
  const stepAt = (lap: number) => Math.round((length * Math.max(0, lap)) / LAPS);
  return Array.from({ length: LAPS + 1 }, (_, lap) => {
    run.advance({ steps: stepAt(lap) - stepAt(lap - 1) });
    return run.stats.ms;
  });
}

/**
 * Times the four runs at full speed, as a watched run stops after each step, which costs more than the step.
 * They take turns, so that none has the cold start to itself.
 */
export async function timeRuns(recipe: Recipe, pause: () => Promise<void>): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (const traversal of COMPARED) timings.push({ length: await lengthOf(recipe, { traversal }, pause), laps: [] });
  const msPerBatch = () => timings.reduce((sum, { laps }) => sum + laps[LAPS], 0);
  for (let batch = 0; batch < BATCHES.most && (batch === 0 || batch * msPerBatch() < BATCHES.withinMs); batch++) {
    for (const [at, timing] of timings.entries()) {
      await pause();
      const laps = steadily(BATCHES.shortestMs, () =>
        withRun(recipe, { traversal: COMPARED[at] }, (run) => lapsOf(run, timing.length)),
      );
      if (batch === 0 || laps[LAPS] < timing.laps[LAPS]) timing.laps = laps;
    }
  }
  return timings;
}

/** The solver's time up to a step, read between the two nearest laps. */
export function msAt({ length, laps }: Timing, step: number): number {
  const along = Math.min(1, step / (length || 1)) * LAPS;
  const lap = Math.min(Math.floor(along), LAPS - 1);
  return lerp(laps[lap], laps[lap + 1], along - lap);
}
