import { InputError, requireOneOf, requireWholeNumber } from '../core/errors.ts';
import { randomSeed, type Seed } from '../core/random.ts';
import { EFFORT, EXPERIMENTS, type ExperimentName } from './catalog.ts';
import { DESIGNS, type Materials } from './designs.ts';
import { type Method, measure, shortestTimeableMs, warmUp } from './measure.ts';
import type { Point, Report, Series } from './report.ts';
import type { Scale } from './scales.ts';
import { exponentOf, fitsOf } from './statistics.ts';

export interface ExperimentOptions extends Materials {
  seed?: Seed;
  /** Timed runs per point. Default 5. */
  repeats?: number;
  /** The most seconds to spend on one point. Default 1. */
  cap?: number;
  /** Noted in the report. */
  machine?: Report['machine'];
}

function withPoint(series: Series, point: Point, scale: Scale): Series {
  const points = [...series.points, point];
  return { ...series, points, exponent: exponentOf(points), fits: fitsOf(points, scale) };
}

/** A size at which nothing finished ends a line, unless that size simply has no solution. */
function hasEnded({ points }: Series): boolean {
  const last = points.at(-1);
  return last?.finished === 0 && last.failure !== 'no solution';
}

/**
 * Measures an experiment on this thread, smallest size first, so that all its lines grow together. It yields the report
 * so far before each point, and the whole report last. To cancel it, stop asking.
 */
export function* runExperiment(name: ExperimentName, options: ExperimentOptions = {}): Generator<Report, void> {
  const { repeats = EFFORT.repeats.usual, cap = EFFORT.cap.usual, machine = {} } = options;
  requireOneOf('the experiment', name, Object.keys(EXPERIMENTS));
  requireWholeNumber('the number of repeats', repeats, EFFORT.repeats.min, EFFORT.repeats.max);
  if (!(cap >= EFFORT.cap.min && cap <= EFFORT.cap.max)) {
    throw new InputError(`the time cap must be from ${EFFORT.cap.min} to ${EFFORT.cap.max} seconds, not ${cap}`);
  }
  if (options.sample && !EXPERIMENTS[name].takesSample) {
    throw new InputError(`the experiment "${name}" has tiles of its own, and takes no sample`);
  }
  const seed = String(options.seed ?? randomSeed());
  const { subject, scale, contenders, featured, countsFailures } = DESIGNS[name](options);
  const method: Method = { seed, repeats, capMs: 1000 * cap, shortestMs: shortestTimeableMs(), countsFailures };
  const sizes = scale.steps.map((x) => ({ x, size: scale.describe(x) }));
  const startedAt = new Date().toISOString();
  const head = { experiment: name, subject, unit: scale.unit, sizes, featured, seed, repeats, cap, machine, startedAt };
  let series = contenders.map(({ name, note }): Series => ({ name, note, points: [], fits: {} }));

  for (const [step, { x, size }] of sizes.entries()) {
    for (const [index, contender] of contenders.entries()) {
      if (hasEnded(series[index])) continue;
      const share = (step + index / contenders.length) / sizes.length;
      yield { ...head, series, progress: { label: `${contender.name} at ${size}`, share } };
      const job = contender.jobAt(x);
      if (step === 0) warmUp(job, method);
      series = series.with(index, withPoint(series[index], { x, size, ...measure(job, method) }, scale));
    }
  }
  yield { ...head, series };
}
