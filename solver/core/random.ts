/** A seed is text. A number stands for its digits, so `7` and `'7'` are one seed. */
export type Seed = string | number;

/** Scrambles 32 bits so that every input bit affects every output bit. */
export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export function hashSeed(seed: Seed, salt = 0): number {
  const text = String(seed);
  let hash = mix(salt + 0x9e3779b9);
  for (let index = 0; index < text.length; index++) hash = mix(hash + text.charCodeAt(index) + 1);
  return hash;
}

/** A fresh seed that is short enough to read out. */
export function randomSeed(): string {
  return String(crypto.getRandomValues(new Uint32Array(1))[0] % 1e9);
}

/** Seeded random numbers that are the same in every JavaScript engine. */
export class Random {
  /** All there is to the generator: save it, and assign it later, to carry on from the same point. */
  state: number;

  constructor(seed: Seed) {
    this.state = hashSeed(seed);
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    return mix(this.state) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  between(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** Shuffles in place. */
  shuffle<Item>(items: Item[]): Item[] {
    for (let index = items.length - 1; index > 0; index--) {
      const other = this.below(index + 1);
      [items[index], items[other]] = [items[other], items[index]];
    }
    return items;
  }
}
