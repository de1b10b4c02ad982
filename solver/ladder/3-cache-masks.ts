import { CacheEntropies } from './2-cache-entropies.ts';
import { TileSets } from './tile-sets.ts';

/** Rung 3: most of a revised cell's neighbours have not changed either, so keep their edge masks too. */
export class CacheMasks extends CacheEntropies {
  readonly #maskCount = this.board.topology.cellCount * this.board.sideCount;
  readonly #masks = new TileSets(this.#maskCount, this.board.tileCount);
  readonly #isDirty = new Uint8Array(this.#maskCount).fill(1);

  protected override applyMask(cell: number, side: number, target: number): number {
    const mask = cell * this.board.sideCount + side;
    if (this.#isDirty[mask]) {
      this.board.calculateMask(cell, side, this.#masks, mask);
      this.#isDirty[mask] = 0;
    }
    return this.board.options.intersect(target, this.#masks, mask);
  }

  protected override changed(cell: number): void {
    super.changed(cell);
    const { sideCount } = this.board;
    for (let side = 0; side < sideCount; side++) this.#isDirty[cell * sideCount + side] = 1;
  }
}
