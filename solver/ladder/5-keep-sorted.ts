import { CacheMasks } from './3-cache-masks.ts';

/**
 * Rung 5: sort rung 4's list by number of options, which stands in for entropy. Decided cells gather at the front,
 * and only the group just after them is scanned.
 */
export class KeepSorted extends CacheMasks {
  readonly #sorted = new Int32Array(this.board.topology.cellCount).map((_, cell) => cell);
  readonly #placeOf = this.#sorted.slice();
  /** The number of options under which each cell is filed. */
  readonly #filedUnder = this.board.optionCounts.slice();
  /** Per number of options, where the cells that have that many begin. */
  readonly #starts = new Int32Array(this.board.tileCount + 2).fill(this.#sorted.length, -1);

  /** Ties go to the lowest cell, as on the rungs below. A looser order leaves holes that no tile can fill. */
  override nextCell(): number {
    const first = this.#starts[2];
    if (first === this.#sorted.length) return -1;
    let best = this.#sorted[first];
    const end = this.#starts[this.#filedUnder[best] + 1];
    for (let place = first; place < end; place++) best = Math.min(best, this.#sorted[place]);
    this.board.counters.cellsScanned += end - first;
    return best;
  }

  /** For each option lost, the cell swaps with the first of its group, and that place passes to the group before. */
  protected override changed(cell: number): void {
    super.changed(cell);
    while (this.#filedUnder[cell] > this.board.optionCounts[cell]) {
      const front = this.#starts[this.#filedUnder[cell]--]++;
      this.#put(this.#sorted[front], this.#placeOf[cell]);
      this.#put(cell, front);
    }
  }

  #put(cell: number, place: number): void {
    this.#sorted[place] = cell;
    this.#placeOf[cell] = place;
  }
}
