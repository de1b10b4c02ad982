import { limits } from '../core/limits.ts';
import { BUDGETS } from './catalog.ts';
import type { Fit, Point, Series } from './report.ts';
import type { Scale } from './scales.ts';

/** How many times beyond the measured sizes a line is followed. Below them, fixed costs soon bend it. */
const REACH = { up: 1000, down: 8 };
/** A line is extended from this many of its nearest points, since growth steepens with size. */
const POINTS_EXTENDED = 3;

interface Timed {
  x: number;
  ms: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Where most runs fail, the few that finish say little of what to expect. */
const dependable = (points: readonly Point[]): Timed[] =>
  points.flatMap(({ x, ms, finished, runs }) => (ms && 2 * finished >= runs ? { x, ms: ms.median } : []));

function slopeOf(points: readonly Timed[]): number | undefined {
  if (points.length < 2) return undefined;
  const mean = (term: (point: Timed) => number) => points.reduce((sum, point) => sum + term(point), 0) / points.length;
  const middle = mean(({ x }) => Math.log(x));
  return mean(({ x, ms }) => (Math.log(x) - middle) * Math.log(ms)) / mean(({ x }) => (Math.log(x) - middle) ** 2);
}

/** The slope of the straight line that fits time against size best on a log-log chart. */
export const exponentOf = (points: readonly Point[]) => slopeOf(dependable(points));

/** The `x` at which a series' median time reaches `budgetMs`, or nothing if the points cannot say. */
export function largestWithin(
  points: readonly Point[],
  budgetMs: number,
  ceiling = Infinity,
): Omit<Fit, 'size'> | undefined {
  const timed = dependable(points);
  const follow = (from: Timed, along: Timed[], leastSlope = 0) => {
    const slope = Math.max(slopeOf(along) ?? Number.NaN, leastSlope);
    return slope > 0 ? from.x * (budgetMs / from.ms) ** (1 / slope) : Number.NaN;
  };
  const index = timed.findLastIndex(({ ms }) => ms <= budgetMs);
  if (index < 0) {
    const x = timed.length > 0 ? follow(timed[0], timed.slice(0, POINTS_EXTENDED)) : 0;
    return x >= 4 && x * REACH.down >= timed[0].x ? { x, basis: 'extrapolated' } : undefined;
  }
  const [within, beyond] = [timed[index], timed[index + 1]];
  if (beyond) return { x: follow(within, [within, beyond]), basis: 'interpolated' };

  const failed = points.find((point) => point.x > within.x);
  if (failed?.failure === 'stuck') return { x: within.x, basis: 'then stuck' };
  // Fixed costs flatten a line, but larger sizes cost at least in proportion.
  const x = follow(within, timed.slice(-POINTS_EXTENDED), 1);
  const isBelievable = x < Math.min(failed?.x ?? ceiling, within.x * REACH.up);
  return isBelievable ? { x, basis: 'extrapolated' } : { x: within.x, basis: 'at least' };
}

/** How much fits in one frame, and in one second. */
export function fitsOf(points: readonly Point[], { unit, describe }: Scale): Series['fits'] {
  const [frame, second] = [BUDGETS.frame, BUDGETS.second].map((budgetMs) => {
    const fit = largestWithin(points, budgetMs, unit === 'tiles' ? limits.tiles : limits.cells);
    return fit && { ...fit, size: describe(fit.x) };
  });
  // A line may be followed as far as a frame, yet not as far as a second.
  return { frame, second: frame && second && second.x < frame.x ? { ...frame, basis: 'at least' } : second };
}
