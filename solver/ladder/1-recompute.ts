import type { Random } from '../core/random.ts';
import { oppositeSide } from '../core/sides.ts';
import { forEachLink } from '../topology/topology.ts';
import type { Board } from './board.ts';
import { TileSets } from './tile-sets.ts';

/** Rung 1: the algorithm as it is usually told. It remembers nothing, and works everything out whenever it is needed. */
export class Recompute {
  readonly #mask: TileSets;

  constructor(protected readonly board: Board) {
    this.#mask = new TileSets(1, board.tileCount);
  }

  /** The open cell with the least entropy, or -1 when none is left. */
  nextCell(): number {
    const { board } = this;
    let best = -1;
    let least = Infinity;
    for (let cell = 0; cell < board.topology.cellCount; cell++) {
      board.counters.cellsScanned++;
      const entropy = this.entropyOf(cell);
      if (entropy >= least || !board.isOpen(cell)) continue;
      least = entropy;
      best = cell;
    }
    return best;
  }

  /** Gives a cell its tile, and returns the cells that must now be revised. */
  decide(cell: number, random: Random): number[] {
    const toRevise: number[] = [];
    this.board.collapse(cell, random);
    this.changed(cell);
    forEachLink(this.board.topology, cell, (neighbour) => toRevise.push(neighbour));
    return toRevise;
  }

  /** Cuts cells down to what their neighbours allow, until nothing changes. False at a contradiction. */
  propagate(toRevise: number[]): boolean {
    const { topology, optionCounts } = this.board;
    while (toRevise.length > 0) {
      const cell = toRevise.pop() as number;
      const before = optionCounts[cell];
      forEachLink(topology, cell, (neighbour, side) => {
        optionCounts[cell] -= this.applyMask(neighbour, oppositeSide(side), cell);
      });
      if (optionCounts[cell] === 0) return false;
      if (optionCounts[cell] === before) continue;
      this.changed(cell);
      forEachLink(topology, cell, (neighbour) => toRevise.push(neighbour));
    }
    return true;
  }

  // The rungs above replace these three, and `nextCell`.

  protected entropyOf(cell: number): number {
    return this.board.calculateEntropy(cell);
  }

  /** Cuts `target` down to what `cell` allows on that side, and says how many options went. */
  protected applyMask(cell: number, side: number, target: number): number {
    this.board.calculateMask(cell, side, this.#mask, 0);
    return this.board.options.intersect(target, this.#mask, 0);
  }

  /** Called when a cell has lost options. */
  protected changed(_cell: number): void {}
}
