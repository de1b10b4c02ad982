import { forEachLink } from '../topology/topology.ts';
import type { KernelWave } from './kernel-wave.ts';

const FIRST_SIZE = 48;
const GROWTH = 1.7;
/** Open cells around a patch are cleared too, up to this many times its size in all. */
const MARGIN = 3;

export interface Patch {
  /** The cells to clear and to solve again before any others, the last one first. */
  cells: number[];
  /** Open cells that were narrowed by the patch, and would only force it back. */
  margin: number[];
}

/**
 * Chooses what repair clears.
 *
 * Many rules hide a conserved quantity, such as a cliff that must end somewhere. A hole whose rim does not balance
 * cannot be filled however often it is tried: the fault can only be moved. So a patch is refilled in one sweep, which
 * encloses no new holes, and towards the nearest open cells, where the fault can escape or meet its opposite.
 */
export class Repairer {
  readonly #wave: KernelWave;
  /** Per cell, the cell from which the walk in hand reached it, or -1. */
  readonly #reachedFrom: Int32Array;
  #fewestOpenCells = Infinity;
  /** Repairs since the search last got further than ever before. */
  #stalls = 0;

  constructor(wave: KernelWave) {
    this.#wave = wave;
    this.#reachedFrom = new Int32Array(wave.topology.cellCount).fill(-1);
  }

  /** The patch around a contradiction, or undefined once it would be the whole map. */
  patchAround(centre: number): Patch | undefined {
    const { topology, kernel } = this.#wave;
    const size = this.#nextSize();
    if (size >= topology.cellCount) return undefined;

    const reached = this.#startWalk(centre, []);
    this.#walk(reached, size);
    while (reached.length < size) {
      // Constraints can tie together cells that no edge joins.
      this.#walk(this.#startWalk(Math.floor(kernel.randomFraction() * topology.cellCount), reached), size);
    }
    const cells = reached.slice();
    this.#walk(reached, size * MARGIN, (cell) => this.#isOpen(cell));
    const margin = reached.slice(cells.length);
    const inPatch = new Set(cells);
    const exit = this.#findExit(reached, reached.length >= size * MARGIN, inPatch);
    this.#endWalk(reached);

    const sweep = this.#startWalk(exit, []);
    this.#walk(sweep, Infinity, (cell) => inPatch.has(cell));
    for (const cell of cells) this.#startWalk(cell, sweep);
    this.#endWalk(sweep);
    return { cells: sweep, margin };
  }

  noteRestart(): void {
    this.#fewestOpenCells = Infinity;
  }

  /** Grows like the marks of a ruler (1, 2, 1, 3, 1, 2, 1, 4…), so that small patches tidy up after each large one. */
  #nextSize(): number {
    const { openCells, kernel } = this.#wave;
    if (openCells < this.#fewestOpenCells) {
      this.#fewestOpenCells = openCells;
      this.#stalls = 0;
    }
    let size = FIRST_SIZE * (0.5 + kernel.randomFraction());
    for (let mark = ++this.#stalls; mark % 2 === 0; mark /= 2) size *= GROWTH;
    return size;
  }

  /** The cell of the patch that lies on the way to the nearest open cells beyond it. */
  #findExit(reached: number[], bordersOpenSpace: boolean, inPatch: Set<number>): number {
    let goal = bordersOpenSpace ? reached[reached.length - 1] : -1;
    if (goal < 0 && reached.filter((cell) => this.#isOpen(cell)).length < this.#wave.openCells) {
      const isOnTheWay = (cell: number) => {
        if (goal >= 0) return false;
        if (this.#isOpen(cell)) goal = cell;
        return true;
      };
      this.#walk(reached, Infinity, isOnTheWay);
    }
    // With nothing else open, keeping to one direction takes the fault to the edge of the map.
    if (goal < 0) return [...inPatch].reduce((a, b) => Math.max(a, b));
    while (!inPatch.has(goal)) goal = this.#reachedFrom[goal];
    return goal;
  }

  #isOpen(cell: number): boolean {
    return this.#wave.tileAt(cell) < 0;
  }

  #startWalk(cell: number, reached: number[]): number[] {
    if (this.#reachedFrom[cell] < 0) {
      this.#reachedFrom[cell] = cell;
      reached.push(cell);
    }
    return reached;
  }

  /** Extends `reached` breadth first, through the cells that `admits`, until it has about `size`. */
  #walk(reached: number[], size: number, admits?: (cell: number) => boolean): void {
    let from = 0;
    const visit = (cell: number) => {
      if (this.#reachedFrom[cell] >= 0 || admits?.(cell) === false) return;
      this.#reachedFrom[cell] = from;
      reached.push(cell);
    };
    for (let next = 0; next < reached.length && reached.length < size; next++) {
      from = reached[next];
      forEachLink(this.#wave.topology, from, visit);
    }
  }

  #endWalk(reached: number[]): void {
    for (const cell of reached) this.#reachedFrom[cell] = -1;
  }
}
