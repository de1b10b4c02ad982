/** What is measured at each point besides time. */
export const FIGURES = {
  entropyCalculations: 'Entropy calculations',
  maskCalculations: 'Mask calculations',
  cellsScanned: 'Cells scanned',
  contradictions: 'Contradictions',
  memoryBytes: 'Memory',
  finishRate: 'Runs that finish',
} as const;

export type Figure = keyof typeof FIGURES;

export interface ExperimentCard {
  title: string;
  question: string;
  /** Those worth showing beside time. */
  figures: readonly Figure[];
  /** Whether a user's sample can take the place of its own tiles. */
  takesSample: boolean;
}

const cards = {
  ladder: {
    title: 'The ladder',
    question: 'Six solvers fill the same map, each with one idea more than the last. What does each idea save?',
    figures: ['entropyCalculations', 'maskCalculations', 'cellsScanned'],
    takesSample: true,
  },
  traversals: {
    title: 'Traversals',
    question: 'One solver decides the cells in five different orders. Which order is cheapest?',
    figures: ['maskCalculations', 'contradictions'],
    takesSample: true,
  },
  stuck: {
    title: 'Ways out',
    question: 'Sooner or later no tile fits a cell. Which way out of that still finishes large maps?',
    figures: ['finishRate'],
    takesSample: true,
  },
  tiles: {
    title: 'Tile count',
    question: 'The map stays the same while the tile set grows. What do more tiles cost in time and memory?',
    figures: ['memoryBytes'],
    takesSample: false,
  },
  '3d': {
    title: '3D grids',
    question: 'Worlds of blocks have six neighbours to a cell, and many more cells. What do they cost?',
    figures: ['memoryBytes', 'contradictions'],
    takesSample: false,
  },
  runner: {
    title: 'Runner chunks',
    question: 'The runner makes its track a chunk at a time. How long can a chunk be before a frame is late?',
    figures: ['maskCalculations', 'contradictions'],
    takesSample: false,
  },
} satisfies Record<string, ExperimentCard>;

export type ExperimentName = keyof typeof cards;

/** The experiments that `runExperiment` knows, by name. */
export const EXPERIMENTS: Readonly<Record<ExperimentName, ExperimentCard>> = cards;

/** How carefully each point is measured. The cap is in seconds. */
export const EFFORT = {
  repeats: { usual: 5, min: 1, max: 100 },
  cap: { usual: 1, min: 0.05, max: 60 },
} as const;

/** The times that a map is asked to fit in, in milliseconds. */
export const BUDGETS = { frame: 1000 / 60, second: 1000 } as const;
