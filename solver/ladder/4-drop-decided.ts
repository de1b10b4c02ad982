import { CacheMasks } from './3-cache-masks.ts';

/** Rung 4: a decided cell is never chosen again, so scan a list, and drop each such cell from it on the way. */
export class DropDecided extends CacheMasks {
  readonly #cells = new Int32Array(this.board.topology.cellCount).map((_, cell) => cell);
  #length = this.#cells.length;

  override nextCell(): number {
    let best = -1;
    let least = Infinity;
    let kept = 0;
    for (let at = 0; at < this.#length; at++) {
      const cell = this.#cells[at];
      this.board.counters.cellsScanned++;
      if (!this.board.isOpen(cell)) continue;
      this.#cells[kept++] = cell;
      const entropy = this.entropyOf(cell);
      if (entropy >= least) continue;
      least = entropy;
      best = cell;
    }
    this.#length = kept;
    return best;
  }
}
