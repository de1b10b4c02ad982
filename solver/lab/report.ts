import type { BUDGETS, ExperimentName, Figure } from './catalog.ts';

export const PHASES = ['learn', 'setUp', 'choose', 'propagate', 'undo'] as const;

type Phase = (typeof PHASES)[number];

/** One contender at one size. */
export interface Point {
  /** In the report's `unit`. */
  x: number;
  size: string;
  runs: number;
  finished: number;
  /** Over the runs that finished. Learning the rules is left out, since it is done once for any number of maps. */
  ms?: { min: number; median: number; max: number };
  /** Where the median time went, and the time to learn besides. Absent if the cap left no room to find out. */
  phaseMs?: Record<Phase, number>;
  /** Medians over the runs that finished, and the share that did. */
  figures: Partial<Record<Figure, number>>;
  /** Why some runs did not finish. */
  failure?: string;
}

/** The largest size that fits a budget of time. */
export interface Fit {
  x: number;
  size: string;
  /**
   * - `interpolated`: between two measured sizes.
   * - `extrapolated`: beyond them, along the line through the nearest.
   * - `at least`: a lower bound, where the line cannot be trusted further.
   * - `then stuck`: the largest size that mostly finished, where the next mostly got stuck.
   */
  basis: 'interpolated' | 'extrapolated' | 'at least' | 'then stuck';
}

export interface Series {
  name: string;
  note: string;
  points: Point[];
  /** Time grows as `x` to this power, by least squares on the logarithms. */
  exponent?: number;
  fits: Partial<Record<keyof typeof BUDGETS, Fit>>;
}

/** An experiment's measurements so far. Plain data. */
export interface Report {
  experiment: ExperimentName;
  /** The tiles that it runs on. */
  subject: string;
  /** What `x` counts, and every size that is tried. */
  unit: 'cells' | 'tiles' | 'rows';
  sizes: { x: number; size: string }[];
  series: Series[];
  /** The index of the series that stands for the solver as the games use it. */
  featured: number;
  seed: string;
  repeats: number;
  /** In seconds. */
  cap: number;
  /** The browser or runtime, and the machine, in the caller's words. */
  machine: Record<string, string>;
  startedAt: string;
  /** What is being measured, and how far along that is, from 0 to 1. Absent once the experiment has ended. */
  progress?: { label: string; share: number };
}
