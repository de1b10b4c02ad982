// The cost lab's experiments, exported as `lab`.
export { BUDGETS, EFFORT, EXPERIMENTS, type ExperimentName, FIGURES, type Figure } from './catalog.ts';
export type { Fit, Point, Report, Series } from './report.ts';
export { type ExperimentOptions, runExperiment } from './run.ts';
export { describeFigure, describeFit, writeReports } from './write.ts';
