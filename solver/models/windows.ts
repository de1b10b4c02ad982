/** Numbers the distinct sequences that it is shown, by a hash that is always checked against the values. */
export class SequenceIndex {
  /** Every distinct sequence, end to end. */
  values: Uint32Array;
  size = 0;

  readonly #length: number;
  /** Open addressing: a sequence's number plus one, or 0. */
  #slots = new Int32Array(512);
  #hashes: number[] = [];

  constructor(length: number) {
    this.#length = length;
    this.values = new Uint32Array(length * 64);
  }

  at(index: number): Uint32Array {
    return this.values.subarray(index * this.#length, (index + 1) * this.#length);
  }

  /** The number of `sequence`, which is the next free one if it is new. */
  add(sequence: Uint32Array): number {
    const length = this.#length;
    const slots = this.#slots;
    const { values } = this;
    let hash = 0;
    for (let at = 0; at < length; at++) {
      hash = Math.imul(hash ^ sequence[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const start = (slots[slot] - 1) * length;
      let differences = 0;
      for (let at = 0; at < length; at++) differences |= values[start + at] ^ sequence[at];
      if (differences === 0) return slots[slot] - 1;
    }
    this.#append(sequence);
    this.#hashes.push(hash);
    slots[slot] = this.size;
    if (2 * this.size > mask) this.#rehash();
    return this.size - 1;
  }

  #append(sequence: Uint32Array): void {
    const start = this.size++ * this.#length;
    if (start === this.values.length) {
      const larger = new Uint32Array(2 * start);
      larger.set(this.values);
      this.values = larger;
    }
    const { values } = this;
    // A sequence is short, and a call to `set` costs more than copying it.
    for (let at = 0; at < sequence.length; at++) values[start + at] = sequence[at];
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
  const { pixels, width: columns, height: rows } = sample;
  for (let at = 0, y = top; at < window.length; y = y + 1 < rows ? y + 1 : 0) {
    for (let x = left, end = at + width; at < end; x = x + 1 < columns ? x + 1 : 0)
      window[at++] = pixels[x + y * columns];
  }
}
