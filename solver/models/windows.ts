/** Numbers the distinct sequences that it is shown, by a hash that is always checked against the values. */
export class SequenceIndex {
  /** Every distinct sequence, end to end. */
  values: Uint32Array;
  size = 0;

  readonly #length: number;
  /** Open addressing: a sequence's number plus one, or 0. */
  #slots = new Int32Array(256);
  #hashes: number[] = [];

  constructor(length: number) {
    this.#length = length;
    this.values = new Uint32Array(length * 16);
  }

  at(index: number): Uint32Array {
    return this.values.subarray(index * this.#length, (index + 1) * this.#length);
  }

  /** The number of `sequence`, which is the next free one if it is new. */
  add(sequence: Uint32Array): number {
    const length = this.#length;
    let hash = 0;
    for (let at = 0; at < length; at++) {
      hash = Math.imul(hash ^ sequence[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = this.#slots.length - 1;
    let slot = hash & mask;
    for (; this.#slots[slot] !== 0; slot = (slot + 1) & mask) {
      const index = this.#slots[slot] - 1;
      let same = 0;
      while (same < length && this.values[index * length + same] === sequence[same]) same++;
      if (same === length) return index;
    }
    if ((this.size + 1) * length > this.values.length) {
      const larger = new Uint32Array(2 * this.values.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values.set(sequence, this.size * length);
    this.#hashes.push(hash);
    this.#slots[slot] = ++this.size;
    if (2 * this.size > mask) this.#rehash();
    return this.size - 1;
  }

  #rehash(): void {
    const slots = new Int32Array(4 * this.#slots.length);
    this.#hashes.forEach((hash, index) => {
      let slot = hash & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = index + 1;
    });
    this.#slots = slots;
  }
}

/** A picture with one number per pixel. */
export interface Colours {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint32Array;
}

/** Fills `window`, `width` pixels to a row, from the picture at `left`, `top`, wrapping at its edges. */
export function readWindow(sample: Colours, left: number, top: number, width: number, window: Uint32Array): void {
  for (let at = 0, y = top; at < window.length; y++) {
    const row = (y % sample.height) * sample.width;
    for (let x = left; x < left + width; x++) window[at++] = sample.pixels[row + (x % sample.width)];
  }
}
