import type { Rules } from 'collapse-arcade';
import type { WaveReading } from './playback.ts';

/** Some cells of a wave, as plain data. */
export interface WavePatch {
  /** Ascending. The other lists follow this one. */
  cells: Int32Array;
  tiles: Int32Array;
  counts: Int32Array;
  entropies: Float64Array;
  wildcards: Uint8Array;
  /** A bit for each tile, in whole words for each cell. */
  options: Int32Array;
  openCells: number;
}

const wordsFor = ({ tileCount }: Rules) => Math.ceil(tileCount / 32);

export function patchOf(wave: WaveReading, cells: Int32Array): WavePatch {
  const words = wordsFor(wave.rules);
  const counts = cells.map((cell) => wave.countAt(cell));
  const options = new Int32Array(cells.length * words);
  let untouched: Int32Array | undefined;
  for (const [at, cell] of cells.entries()) {
    const bits = options.subarray(at * words, (at + 1) * words);
    const isUntouched = counts[at] === wave.rules.tileCount;
    if (isUntouched && untouched) bits.set(untouched);
    else for (const tile of wave.optionsAt(cell)) bits[tile >> 5] |= 1 << tile;
    if (isUntouched) untouched = bits;
  }
  return {
    ...{ cells, counts, options, openCells: wave.openCells },
    tiles: cells.map((cell) => wave.tileAt(cell)),
    entropies: Float64Array.from(cells, (cell) => wave.entropyAt(cell)),
    wildcards: Uint8Array.from(cells, (cell) => Number(wave.isWildcardAt(cell))),
  };
}

/** Reads as a wave on another thread does, for as long as it is given that wave's patches. */
export class WaveCopy implements WaveReading {
  private readonly words: number;

  /** `whole` is a patch of every cell, which it keeps and writes to. */
  constructor(
    readonly rules: Rules,
    private readonly whole: WavePatch,
  ) {
    this.words = wordsFor(rules);
  }

  get openCells(): number {
    return this.whole.openCells;
  }

  apply({ cells, tiles, counts, entropies, wildcards, options, openCells }: WavePatch): void {
    const { whole, words } = this;
    whole.openCells = openCells;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      whole.tiles[cell] = tiles[at];
      whole.counts[cell] = counts[at];
      whole.entropies[cell] = entropies[at];
      whole.wildcards[cell] = wildcards[at];
      for (let word = 0; word < words; word++) whole.options[cell * words + word] = options[at * words + word];
    }
  }

  optionsAt(cell: number): number[] {
    const { whole, words } = this;
    const tiles: number[] = [];
    for (let word = 0; word < words; word++) {
      for (let bits = whole.options[cell * words + word]; bits; bits &= bits - 1)
        tiles.push(32 * word + 31 - Math.clz32(bits & -bits));
    }
    return tiles;
  }

  countAt(cell: number): number {
    return this.whole.counts[cell];
  }

  entropyAt(cell: number): number {
    return this.whole.entropies[cell];
  }

  tileAt(cell: number): number {
    return this.whole.tiles[cell];
  }

  tiles(): Int32Array {
    return this.whole.tiles.slice();
  }

  isWildcardAt(cell: number): boolean {
    return this.whole.wildcards[cell] === 1;
  }
}
