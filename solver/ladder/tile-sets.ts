/** Many sets of tiles in one array, a bit to a tile. A set is known by its index. */
export class TileSets {
  readonly #words: Int32Array;
  readonly #width: number;

  constructor(setCount: number, tileCount: number) {
    this.#width = Math.ceil(tileCount / 32);
    this.#words = new Int32Array(setCount * this.#width);
  }

  add(set: number, tile: number): void {
    this.#words[set * this.#width + (tile >> 5)] |= 1 << tile;
  }

  clear(set: number): void {
    for (let word = 0; word < this.#width; word++) this.#words[set * this.#width + word] = 0;
  }

  /** The lowest tile in a set that is above `tile`, or -1. */
  after(set: number, tile: number): number {
    let wanted = -1 << (tile + 1);
    for (let word = (tile + 1) >> 5; word < this.#width; word++, wanted = -1) {
      const bits = this.#words[set * this.#width + word] & wanted;
      if (bits) return 32 * word + 31 - Math.clz32(bits & -bits);
    }
    return -1;
  }

  first(set: number): number {
    return this.after(set, -1);
  }

  unite(set: number, others: TileSets, other: number): void {
    const width = this.#width;
    for (let word = 0; word < width; word++) this.#words[set * width + word] |= others.#words[other * width + word];
  }

  /** Keeps the tiles that the other set has too, and says how many went. */
  intersect(set: number, others: TileSets, other: number): number {
    const width = this.#width;
    let removed = 0;
    for (let word = 0; word < width; word++) {
      const kept = others.#words[other * width + word];
      for (let lost = this.#words[set * width + word] & ~kept; lost; lost &= lost - 1) removed++;
      this.#words[set * width + word] &= kept;
    }
    return removed;
  }
}
