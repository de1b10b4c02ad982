import { Recompute } from './1-recompute.ts';

/** Rung 2: a step changes only a few cells, so keep each entropy until its cell changes. */
export class CacheEntropies extends Recompute {
  readonly #entropies = new Float64Array(this.board.topology.cellCount);
  readonly #isDirty = new Uint8Array(this.board.topology.cellCount).fill(1);

  protected override entropyOf(cell: number): number {
    if (this.#isDirty[cell]) {
      this.#entropies[cell] = super.entropyOf(cell);
      this.#isDirty[cell] = 0;
    }
    return this.#entropies[cell];
  }

  protected override changed(cell: number): void {
    this.#isDirty[cell] = 1;
  }
}
