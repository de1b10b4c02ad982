export interface BenchContext {
  /** A folder of sample pictures in mxgmn's naming, if one was given. */
  samples?: string;
  /** Prints a figure. */
  report(label: string, value: string): void;
  /** Prints a figure against its target. With `--strict`, a miss makes the benchmark exit with status 1. */
  target(label: string, value: string, goal: string, isMet: boolean): void;
}

/** Each file in `suites/` exports one of these as its default. */
export interface Suite {
  title: string;
  run(context: BenchContext): void | Promise<void>;
}

export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(fraction * values.length))];
}

export const median = (values: readonly number[]) => percentile(values, 0.5);

export const geometricMean = (values: readonly number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export function timeMs(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const ms = (value: number) => `${value < 10 ? value.toFixed(2) : value.toFixed(value < 100 ? 1 : 0)} ms`;
