import {
  findTiles,
  type Generation,
  InputError,
  keepTiles,
  linksOf,
  type Model,
  type Picture,
  type Plan,
  type Problem,
  pin,
  type Result,
  Run,
  type SolveOptions,
  solve,
} from 'collapse-arcade';
import { Layout } from '../shared/layout.ts';
import { pictureOver, readPixels } from '../shared/pixels.ts';
import { plainNamesOf } from '../shared/plants.ts';
import { type Edit, ERASE, type Mark, pinsOf } from './edits.ts';
import { type Paints, paintsOf } from './paints.ts';

/** A generation from a picture or a tile set, which always has a model and a plan. */
export type Prepared = Generation & { model: Model; plan: Plan };

/** What the edits so far leave for a run to start from. Plain data. */
export interface Groundwork {
  seed: string;
  pins: Mark[];
  /** Per cell, the tile that stays from the run before, or -1. */
  kept?: Int32Array;
}

/** A trial that meets more contradictions than this is given more room instead of more time. */
const TRIAL_CONTRADICTIONS = 40;

function wildcardOf({ problem: { rules }, options: { wildcard } }: Pick<Generation, 'problem' | 'options'>) {
  if (wildcard === undefined) return undefined;
  return typeof wildcard === 'string' && rules.names.includes(wildcard)
    ? rules.names.indexOf(wildcard)
    : findTiles(rules, wildcard)[0];
}

/** Turns edits into groundwork, and groundwork into a problem, for one plan. */
export class Gardener {
  private readonly layout: Layout;
  private readonly model: Model;
  private readonly plan: Plan;
  private readonly problem: Prepared['problem'];
  private readonly options: SolveOptions;

  constructor({ model, plan, problem, options }: Prepared) {
    const { rules } = problem;
    this.model = model;
    this.plan = plan;
    // Messages speak of grass and flowers, while files keep the names that the command line gives.
    this.problem = { ...problem, rules: { ...rules, names: plainNamesOf(model) } };
    this.options = { ...options, wildcard: wildcardOf({ problem, options }) };
    this.layout = new Layout(model, plan);
  }

  get untouched(): Groundwork {
    return { seed: String(this.options.seed), pins: [] };
  }

  private get paints(): Paints {
    return paintsOf(this.model);
  }

  /** What to give a `Run`. */
  setUp({ seed, pins, kept }: Groundwork): [Problem, SolveOptions] {
    const { problem, layout } = this;
    const pinned = pins.map(({ x, y, paint }) => {
      const spot = layout.spotOf({ x, y });
      const name = `the pin of ${this.paints.names[paint]} at (${x}, ${y})`;
      return pin(layout.sourceOf(spot).cell, this.paints.tilesFor(paint, layout, spot), name);
    });
    const constraints = [...problem.constraints, ...pinned, ...(kept ? [keepTiles(kept, 'the cells that stay')] : [])];
    return [
      { ...problem, constraints },
      { ...this.options, seed },
    ];
  }

  /** Keeps all of the last run that it can: the room cleared around the marks doubles until the rest can be grown. */
  edit(before: Groundwork, edit: Edit, round: number): Groundwork {
    const marks = edit.marks.filter((mark) => this.layout.spotOf(mark) >= 0 && mark.paint < this.paints.names.length);
    const pins = pinsOf([before.pins, marks].map((list) => ({ after: 0, marks: list })));
    if (edit.after === 0 && !before.kept) return { seed: before.seed, pins };

    const seed = `${this.options.seed}-${round}`;
    const { tiles, loose } = this.replay(before, edit.after);
    const marked = marks.map((mark) => this.layout.sourceOf(this.layout.spotOf(mark)).cell);
    const distances = this.distancesFrom([...marked, ...loose]);
    // A pixel of an overlap output also lies in the patterns of the cells before it, which would bring it back.
    const erases = marks.some(({ paint }) => paint === ERASE);
    const margin = erases && this.model.kind === 'overlap' ? this.model.pictureOf(0).width - 1 : 0;
    for (let reach = margin; ; reach = 2 * reach || 1) {
      const kept = tiles.map((tile, cell) => (distances[cell] > reach ? tile : -1));
      const groundwork = { seed, pins, kept };
      const isBare = reach >= this.layout.columns + this.layout.rows || kept.every((tile) => tile < 0);
      const [problem, options] = this.setUp(groundwork);
      const onStuck = options.onStuck === 'wildcard' ? 'wildcard' : 'repair';
      const trial = solve(problem, { ...options, onStuck, maxContradictions: TRIAL_CONTRADICTIONS });
      if (trial.status === 'unsolvable' && isBare) throw new InputError(`That cannot be pinned: ${reasonFor(trial)}.`);
      if (trial.status === 'done' || isBare) return groundwork;
    }
  }

  /** The same groundwork as a picture for the command line's `--pins`. */
  pinsPicture({ pins, kept = new Int32Array() }: Groundwork): Picture {
    const { layout, paints } = this;
    const { pixelWidth, pixelHeight } = this.plan;
    const pixels = new Uint32Array(pixelWidth * pixelHeight);
    const keptMarks = Array.from(kept).flatMap((tile, cell) => (tile < 0 ? [] : paints.marksFor(tile, layout, cell)));
    for (const mark of [...keptMarks, ...pins]) {
      const { x, y, width } = layout.rectOf(layout.spotOf(mark));
      readPixels(paints.pictureOf(mark.paint)).forEach((pixel, at) => {
        if (pixel) pixels[x + (at % width) + (y + Math.floor(at / width)) * pixelWidth] = pixel;
      });
    }
    return pictureOver(pixels, pixelWidth);
  }

  /** The tiles after so many steps, and the cells that hold a contradiction or a wildcard and so cannot be kept. */
  private replay(groundwork: Groundwork, steps: number): { tiles: Int32Array; loose: number[] } {
    const run = new Run(...this.setUp(groundwork));
    try {
      run.advance({ steps });
      const { tiles, wildcards, conflict } = run.result();
      return { tiles, loose: conflict ? [conflict.cell, ...wildcards] : wildcards };
    } finally {
      run.dispose();
    }
  }

  /** Per cell, the number of moves to the nearest of `cells`. */
  private distancesFrom(cells: number[]): Float64Array {
    const { topology } = this.plan;
    const distances = new Float64Array(topology.cellCount).fill(Infinity);
    const queue = [...cells];
    for (const cell of cells) distances[cell] = 0;
    for (const cell of queue) {
      for (const link of linksOf(topology, cell)) {
        if (distances[link.cell] < Infinity) continue;
        distances[link.cell] = distances[cell] + 1;
        queue.push(link.cell);
      }
    }
    return distances;
  }
}

function reasonFor({ conflict, message }: Result): string {
  const culprits = conflict?.constraints ?? [];
  if (culprits.length === 0) return message;
  return culprits.length === 1
    ? `the rules leave no room for ${culprits[0]}`
    : `${culprits.slice(0, 3).join(' and ')} cannot hold together`;
}
