import { listAt } from '../core/lists.ts';
import type { Problem } from '../core/problem.ts';
import type { Random } from '../core/random.ts';
import type { Stats } from '../core/result.ts';
import { sideNamed, sideNames } from '../core/sides.ts';
import type { Topology } from '../topology/topology.ts';
import { TileSets } from './tile-sets.ts';

export type Counters = Pick<Stats, 'entropyCalculations' | 'maskCalculations' | 'cellsScanned'>;

/** Each cell's options, and the two costly calculations that the rungs try to do less often. It counts them. */
export class Board {
  readonly topology: Topology;
  readonly tileCount: number;
  readonly sideCount: number;
  readonly options: TileSets;
  readonly optionCounts: Int32Array;

  readonly #weights: Float64Array;
  readonly #weightLogs: Float64Array;
  /** Per tile and side, the tiles that may stand there. */
  readonly #allowed: TileSets;

  constructor(
    { topology, rules }: Problem,
    readonly counters: Counters,
  ) {
    const { tileCount } = rules;
    const sides = sideNames(topology.labels);
    this.topology = topology;
    this.tileCount = tileCount;
    this.sideCount = sides.length;
    this.#weights = rules.weights;
    this.#weightLogs = rules.weights.map((weight) => weight && weight * log(weight));
    this.#allowed = new TileSets(tileCount * sides.length, tileCount);
    sides.forEach((name, side) => {
      const { classOf, allowed } = rules.relations[sideNamed(rules.labels, name)];
      for (let tile = 0; tile < tileCount; tile++) {
        for (const other of listAt(allowed, classOf[tile])) this.#allowed.add(tile * sides.length + side, other);
      }
    });

    this.optionCounts = new Int32Array(topology.cellCount).fill(tileCount);
    this.options = new TileSets(topology.cellCount, tileCount);
    for (let tile = 0; tile < tileCount; tile++) this.options.add(0, tile);
    for (let cell = 1; cell < topology.cellCount; cell++) this.options.unite(cell, this.options, 0);
  }

  isOpen(cell: number): boolean {
    return this.optionCounts[cell] > 1;
  }

  /** The Shannon entropy of a cell's options. */
  calculateEntropy(cell: number): number {
    this.counters.entropyCalculations++;
    let weights = 0;
    let weightLogs = 0;
    for (let tile = this.options.first(cell); tile >= 0; tile = this.options.after(cell, tile)) {
      weights += this.#weights[tile];
      weightLogs += this.#weightLogs[tile];
    }
    return weights && log(weights) - weightLogs / weights;
  }

  /** Works out a cell's edge mask, which is all that its options together allow on one side, into one of `masks`. */
  calculateMask(cell: number, side: number, masks: TileSets, mask: number): void {
    this.counters.maskCalculations++;
    masks.clear(mask);
    for (let tile = this.options.first(cell); tile >= 0; tile = this.options.after(cell, tile)) {
      masks.unite(mask, this.#allowed, tile * this.sideCount + side);
    }
  }

  /** Leaves a cell with one of its options, drawn by weight. */
  collapse(cell: number, random: Random): void {
    let drawn = this.options.first(cell);
    let weights = 0;
    for (let tile = drawn; tile >= 0; tile = this.options.after(cell, tile)) {
      weights += this.#weights[tile];
      if (random.next() * weights < this.#weights[tile]) drawn = tile;
    }
    this.options.clear(cell);
    this.options.add(cell, drawn);
    this.optionCounts[cell] = 1;
  }

  /** A tile per cell, or -1 where the cell is undecided or masked out. */
  tiles(): Int32Array {
    const { mask } = this.topology;
    return this.optionCounts.map((count, cell) => (count === 1 && mask?.[cell] !== 0 ? this.options.first(cell) : -1));
  }
}

/** The natural logarithm, by a series. `Math.log` differs between engines, and a seed's map must not. */
function log(value: number): number {
  let halvings = 0;
  let rest = value;
  for (; rest > 1.5 && rest < Infinity; rest /= 2) halvings++;
  for (; rest < 0.75; rest *= 2) halvings--;
  const ratio = (rest - 1) / (rest + 1);
  const square = ratio * ratio;
  return halvings * Math.LN2 + 2 * ratio * (1 + square * (1 / 3 + square * (1 / 5 + square * (1 / 7 + square / 9))));
}
