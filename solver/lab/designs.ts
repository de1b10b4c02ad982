import { InputError } from '../core/errors.ts';
import { ON_STUCK, type OnStuck, type SolveOptions, TRAVERSALS, type Traversal } from '../core/problem.ts';
import { defineRules } from '../core/rules.ts';
import { solve } from '../core/solve.ts';
import { LADDER, type Rung } from '../ladder/ladder.ts';
import type { ExperimentName } from './catalog.ts';
import { type Job, timeLearning } from './measure.ts';
import { boxes, counts, type GridScale, type Scale, squares } from './scales.ts';
import { AWKWARD_PIPES, type LabSample, type Subject, sampleSubject, TEES, tileSet, wangTiles } from './subjects.ts';
import { chunkMaker, type Track } from './track.ts';

/** What experiments run on that the solver does not hold itself. */
export interface Materials {
  /** Takes the place of the experiment's own tiles, where its card allows. */
  sample?: LabSample;
  /** For `runner`. */
  track?: Track;
  /** For `3d`: the text of some TOML sets of cubes. The first is featured. */
  blockSets?: readonly string[];
}

/** One line of the chart. */
export interface Contender {
  name: string;
  note: string;
  jobAt(x: number): Job;
}

export interface Design {
  subject: string;
  scale: Scale;
  contenders: Contender[];
  featured: number;
  /** Whether runs are expected to fail, so that it takes more and shorter ones to say how often. */
  countsFailures?: boolean;
}

const ORDERS: Record<Traversal, string> = {
  horizontal: 'Row by row.',
  vertical: 'Column by column.',
  random: 'Any open cell next.',
  shannon: 'Lowest entropy first.',
  fewest: 'Fewest options first.',
};

const WAYS_OUT: Record<OnStuck, string> = {
  repair: 'Backtracks a little, then clears the cells around the trouble.',
  backtrack: 'Takes decisions back, latest first, as far as it must.',
  restart: 'Throws the map away and begins again.',
  stop: 'Gives up at the first contradiction.',
  wildcard: 'Breaks the rules in that cell, and goes on.',
};

const TEE_SIZES = squares(30, 50, 70, 100, 150, 300, 600);
const SMALL_SIZES = squares(8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256);
const BOX_SIZES = boxes(10, 20, 40);
const WANG_COLOURS = [2, 3, 4, 5, 6, 8];
const WANG_SIDES = [16, 32, 64];

const capital = (word: string) => word[0].toUpperCase() + word.slice(1);

/** The production solver with some options fixed. */
const production =
  (fixed: SolveOptions = {}): Rung['solve'] =>
  (problem, options) =>
    solve(problem, { ...fixed, ...options });

/** Learns a subject once, and sets any solver to work on it. */
function workOn(subject: Subject, { sizeOf }: Pick<GridScale, 'sizeOf'>) {
  const { learnt: problemOf, learnMs } = timeLearning(subject.learn);
  return (solver: Rung['solve']) =>
    (x: number): Job => ({ learnMs, run: (options) => solver(problemOf(sizeOf(x)), options) });
}

/** Several solvers on one subject: the user's sample, or else the experiment's own. */
function race(own: Subject, ownScale: GridScale, sample: LabSample | undefined, solvers: readonly Rung[]) {
  const subject = sample ? sampleSubject(sample) : own;
  const isSolid = sample?.source.kind === 'tiles' && sample.source.rules.labels.includes('up');
  const scale = isSolid ? BOX_SIZES : sample ? SMALL_SIZES : ownScale;
  const jobsFor = workOn(subject, scale);
  const contenders = solvers.map(({ name, idea, solve }) => ({ name, note: idea, jobAt: jobsFor(solve) }));
  return { subject: subject.title, scale, contenders };
}

function needed<Material>(material: Material | undefined, what: string): Material {
  if (material === undefined) throw new InputError(`this experiment needs ${what}`);
  return material;
}

export const DESIGNS: Record<ExperimentName, (materials: Materials) => Design> = {
  ladder({ sample }) {
    const rungs = LADDER.map(
      ({ name, idea, solve }, index): Rung => ({
        name: `${index + 1} ${name}`,
        idea,
        // The lower rungs take no constraints, and all must be set the same task.
        solve: ({ topology, rules }, options) => solve({ topology, rules }, options),
      }),
    );
    return { ...race(TEES, TEE_SIZES, sample, rungs), featured: rungs.length - 1 };
  },

  traversals({ sample }) {
    const solvers = TRAVERSALS.map((traversal) => {
      return { name: capital(traversal), idea: ORDERS[traversal], solve: production({ traversal }) };
    });
    return { ...race(TEES, TEE_SIZES, sample, solvers), featured: TRAVERSALS.indexOf('shannon') };
  },

  stuck({ sample }) {
    const traversal = sample ? 'shannon' : 'random';
    const solvers = ON_STUCK.map((onStuck) => {
      return {
        name: capital(onStuck),
        idea: WAYS_OUT[onStuck],
        solve: production({ onStuck, traversal, wildcard: 0 }),
      };
    });
    const featured = ON_STUCK.indexOf('repair');
    return { ...race(AWKWARD_PIPES, SMALL_SIZES, sample, solvers), featured, countsFailures: true };
  },

  tiles() {
    const scale = counts('tiles', ...WANG_COLOURS.map((colours) => colours ** 4));
    const contenders = WANG_SIDES.map((side) => ({
      name: `${side}×${side}`,
      note: `A map of ${(side * side).toLocaleString('en')} cells.`,
      jobAt(tileCount: number) {
        const subject = wangTiles(WANG_COLOURS[scale.steps.indexOf(tileCount)]);
        return workOn(subject, { sizeOf: () => [side, side] })(production())(tileCount);
      },
    }));
    return { subject: 'complete sets of Wang tiles', scale, contenders, featured: 1 };
  },

  '3d'({ blockSets }) {
    needed(blockSets?.[0], 'a set of 3D blocks');
    const contenders = (blockSets ?? []).map(tileSet).map((subject) => {
      const { rules, constraints = [] } = subject.learn()(BOX_SIZES.sizeOf(BOX_SIZES.steps[0]));
      const note = `${rules.tileCount} tiles, ${constraints.length > 0 ? 'with' : 'without'} constraints.`;
      return { name: subject.title, note, jobAt: workOn(subject, BOX_SIZES)(production()) };
    });
    return { subject: "the block worlds' own tile sets", scale: BOX_SIZES, contenders, featured: 0 };
  },

  runner({ track }) {
    const { trackRules, slice } = needed(track, "the runner's track rules");
    const { learnt: rules, learnMs } = timeLearning(() => defineRules(trackRules));
    const contenders = TRAVERSALS.map((traversal) => ({
      name: capital(traversal),
      note: ORDERS[traversal],
      jobAt(rows: number): Job {
        const make = chunkMaker(rules, slice, rows);
        return { learnMs, run: (options) => make({ ...options, traversal }) };
      },
    }));
    const subject = `the runner's ${rules.tileCount} track tiles, ${slice.flat().length} cells to a row`;
    const scale = counts('rows', 12, 24, 48, 128, 384, 1024);
    return { subject, scale, contenders, featured: TRAVERSALS.indexOf('horizontal') };
  },
};
