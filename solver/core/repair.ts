import { forEachLink } from '../topology/topology.ts';
import type { KernelWave } from './kernel-wave.ts';

const FIRST_SIZE = 24;
const GROWTH = 1.4;
const MARGIN = 4;
const CORE = 0.25;

/** Chooses the neighbourhoods that repair clears. One grows for as long as contradictions come back to it. */
export class Neighbourhoods {
  readonly #wave: KernelWave;
  /** Per cell, how many repairs in a row have been centred near it. */
  readonly #heat: Uint8Array;
  readonly #isTaken: Uint8Array;

  constructor(wave: KernelWave) {
    this.#wave = wave;
    this.#heat = new Uint8Array(wave.topology.cellCount);
    this.#isTaken = new Uint8Array(wave.topology.cellCount);
  }

  /** The cells to clear around a contradiction, or undefined if that would be all of them. */
  around(centre: number): number[] | undefined {
    const { topology, kernel } = this.#wave;
    const heat = this.#heat[centre];
    let size = FIRST_SIZE * (0.5 + kernel.randomFraction());
    for (let round = 0; round < heat; round++) size *= GROWTH;
    if (size >= topology.cellCount) {
      this.#heat.fill(0);
      return undefined;
    }

    const cells: number[] = [];
    const take = (cell: number) => {
      if (this.#isTaken[cell]) return;
      this.#isTaken[cell] = 1;
      cells.push(cell);
    };
    take(centre);
    for (let next = 0; cells.length < size; ) {
      // Constraints can tie together cells that no edge joins.
      if (next === cells.length) take(Math.floor(kernel.randomFraction() * topology.cellCount));
      else forEachLink(topology, cells[next++], take);
    }
    cells.forEach((cell, index) => {
      this.#heat[cell] = index < size * CORE ? heat + 1 : this.#heat[cell];
    });

    // Open cells nearby were narrowed by what is being cleared, and would only force it back.
    const takeIfOpen = (cell: number) => this.#wave.tileAt(cell) < 0 && take(cell);
    for (let next = 0; next < cells.length && cells.length < size * MARGIN; next++) {
      forEachLink(topology, cells[next], takeIfOpen);
    }
    for (const cell of cells) this.#isTaken[cell] = 0;
    return cells;
  }
}
