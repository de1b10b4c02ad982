import type { KernelExports } from '../kernel/exports.ts';
import { type Instance, releaseInstance } from '../kernel/instances.ts';
import { hasDeadEnds, type Layout, layOut } from '../kernel/layout.ts';
import { loadProblem } from '../kernel/load.ts';
import type { Topology } from '../topology/topology.ts';
import type { Candidates } from './constraint.ts';
import { type Problem, type Settings, TRAVERSALS } from './problem.ts';
import { hashSeed } from './random.ts';
import { findTiles, type Rules, type Tiles } from './rules.ts';
import { setHas, type TileSet, type WritableWave } from './wave.ts';

const DECIDED = 1;
const NO_WORDS = new Int32Array();

/** The wave that lives in a kernel instance's memory. */
export class KernelWave implements WritableWave {
  readonly topology: Topology;
  readonly rules: Rules;
  /** Where `keep`, `ban` or `fail` met a contradiction, or -1. Whoever handles it resets it. */
  failedCell = -1;

  #instance?: Instance;
  readonly #layout: Layout;
  readonly #wildcard: number;
  readonly #setWords: number;
  readonly #recordWords: number;
  /** Indexes into `#words`. A record's first word holds its flags. */
  readonly #records: number;
  readonly #options: number;
  readonly #argument: number;
  readonly #changes: number;
  #memory: Int32Array = NO_WORDS;
  #candidates?: { count: number } & Candidates;

  constructor({ topology, rules }: Problem, settings: Settings) {
    this.topology = topology;
    this.rules = rules;
    this.#layout = layOut(topology, rules, settings);
    this.#instance = loadProblem(topology, rules, this.#layout);
    this.#wildcard = settings.wildcard;
    this.#setWords = this.#layout.setBytes / 4;
    const { kernel } = this;
    this.#recordWords = kernel.recordBytes.value / 4;
    this.#records = kernel.records.value / 4;
    this.#options = kernel.optionsOf(kernel.records.value) / 4;
    this.#argument = kernel.argumentSet.value / 4;
    this.#changes = kernel.changes.value / 4;
    kernel.seedRandom(hashSeed(settings.seed, 1), hashSeed(settings.seed, 2));
    kernel.chooseTraversal(TRAVERSALS.indexOf(settings.traversal), topology.width, topology.height);
  }

  get kernel(): KernelExports {
    if (!this.#instance) throw new Error('this run has been disposed of');
    return this.#instance.kernel;
  }

  /** The kernel's memory. When it grows, the old view empties. */
  get #words(): Int32Array {
    if (this.#memory.length === 0) this.#memory = new Int32Array(this.kernel.memory.buffer);
    return this.#memory;
  }

  get openCells(): number {
    return this.kernel.openCells.value;
  }

  /** Opens every cell, and queues the removal of tiles from where they could have no neighbour. */
  reset(): void {
    const { kernel } = this;
    kernel.openAllCells();
    this.topology.mask?.forEach((isInside, cell) => {
      if (!isInside) kernel.leaveOut(cell);
    });
    if (hasDeadEnds(this.#layout)) kernel.recheckAllCells();
  }

  dispose(): void {
    if (this.#instance) releaseInstance(this.#instance);
    this.#instance = undefined;
    this.#memory = NO_WORDS;
  }

  #setAt(cell: number): number {
    if (!(cell >= 0 && cell < this.topology.cellCount)) throw new RangeError(`there is no cell ${cell}`);
    return this.#options + cell * this.#recordWords;
  }

  optionsAt(cell: number): number[] {
    const words = this.#words;
    const start = this.#setAt(cell);
    const tiles: number[] = [];
    for (let index = 0; index < this.#setWords; index++) {
      for (let word = words[start + index]; word; word &= word - 1) tiles.push(index * 32 + lowestBit(word));
    }
    return tiles;
  }

  countAt(cell: number): number {
    return this.kernel.countTiles(this.#setAt(cell) * 4);
  }

  entropyAt(cell: number): number {
    return this.countAt(cell) > 1 ? this.kernel.entropyOf(this.#setAt(cell) * 4) : 0;
  }

  tileAt(cell: number): number {
    const words = this.#words;
    const start = this.#setAt(cell);
    if (!(words[this.#records + cell * this.#recordWords] & DECIDED)) return -1;
    for (let index = 0; index < this.#setWords; index++) {
      if (words[start + index]) return index * 32 + lowestBit(words[start + index]);
    }
    return this.topology.mask?.[cell] === 0 ? -1 : this.#wildcard;
  }

  tiles(): Int32Array {
    const { cellCount, mask } = this.topology;
    const list = this.kernel.listTilesOfCells(this.#wildcard) / 4;
    const tiles = this.#words.slice(list, list + cellCount);
    mask?.forEach((isInside, cell) => {
      if (!isInside) tiles[cell] = -1;
    });
    return tiles;
  }

  isWildcardAt(cell: number): boolean {
    return this.#wildcard >= 0 && this.countAt(cell) === 0 && this.topology.mask?.[cell] !== 0;
  }

  setOf(tiles: Tiles): TileSet {
    const set = new Int32Array(this.#setWords);
    for (const tile of findTiles(this.rules, tiles)) set[tile >> 5] |= 1 << tile;
    return set as TileSet;
  }

  canBe(cell: number, set: TileSet): boolean {
    const words = this.#words;
    const start = this.#setAt(cell);
    for (let index = 0; index < set.length; index++) if (words[start + index] & set[index]) return true;
    return this.#isWildcardIn(set, cell);
  }

  mustBe(cell: number, set: TileSet): boolean {
    const words = this.#words;
    const start = this.#setAt(cell);
    let any = 0;
    for (let index = 0; index < set.length; index++) {
      if (words[start + index] & ~set[index]) return false;
      any |= words[start + index];
    }
    return any !== 0 || this.#isWildcardIn(set, cell);
  }

  #isWildcardIn(set: TileSet, cell: number): boolean {
    return this.#wildcard >= 0 && setHas(set, this.#wildcard) && this.isWildcardAt(cell);
  }

  keep(cell: number, set: TileSet): void {
    this.#narrow(cell, set, 0);
  }

  ban(cell: number, set: TileSet): void {
    this.#narrow(cell, set, -1);
  }

  fail(cell: number): void {
    this.#setAt(cell);
    if (this.failedCell < 0) this.failedCell = cell;
  }

  #narrow(cell: number, set: TileSet, inversion: number): void {
    if (this.failedCell >= 0) return;
    const words = this.#words;
    const start = this.#setAt(cell);
    if (this.#wildcard >= 0 && setHas(set, this.#wildcard) === (inversion !== 0)) {
      this.kernel.tame(cell);
      if (this.isWildcardAt(cell)) this.fail(cell);
    }
    let lost = 0;
    for (let index = 0; index < set.length; index++) {
      words[this.#argument + index] = set[index] ^ inversion;
      lost |= words[start + index] & ~(set[index] ^ inversion);
    }
    if (lost && !this.kernel.keep(cell)) this.failedCell = cell;
  }

  /** A cell's options and weights, in the kernel's own memory, ready for `drawCandidate`. */
  candidatesAt(cell: number): Candidates {
    const { kernel } = this;
    if (!this.#candidates?.tiles.length) {
      const tiles = new Int32Array(kernel.memory.buffer, kernel.candidateTiles.value, this.rules.tileCount);
      const weights = new Float64Array(kernel.memory.buffer, kernel.candidateWeights.value, this.rules.tileCount);
      this.#candidates = { count: 0, tiles, weights };
    }
    this.#candidates.count = kernel.candidatesAt(cell);
    return this.#candidates;
  }

  /** Calls `visit` for each cell that has changed since the last time, while the kernel reports changes. */
  takeChanges(visit: (cell: number) => void): void {
    const count = this.kernel.takeChanges();
    for (let index = 0; index < count; index++) visit(this.#words[this.#changes + index]);
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
