import type { Constraint, Watcher } from '../../core/constraint.ts';
import type { TileSet, WritableWave } from '../../core/wave.ts';
import { CELLS, NINE, SUDOKU_UNITS } from './board.ts';

const ALL_DIGITS = 0x1ff;

const lowestBit = (bits: number) => 31 - Math.clz32(bits & -bits);

/**
 * Each row, column and box needs all nine digits, which edges between pairs of cells cannot see.
 * `singles` places a digit that has one cell left in a unit. `groups` also finds any n cells that share n digits.
 */
export function everyDigitOnce(depth: 'singles' | 'groups'): Constraint {
  return { name: 'every digit in every row, column and box', start: (wave) => new UnitWatcher(wave, depth) };
}

const unitBitsByCell = /* @__PURE__ */ (() => {
  const bits = new Int32Array(CELLS);
  for (const [unit, { cells }] of SUDOKU_UNITS.entries()) for (const cell of cells) bits[cell] |= 1 << unit;
  return bits;
})();

/** Sets of digits are nine bits, and sets of units 27. */
class UnitWatcher implements Watcher {
  readonly #wave: WritableWave;
  readonly #findsGroups: boolean;
  /** The tile set for each set of digits, made when first needed. */
  readonly #sets: TileSet[] = new Array(ALL_DIGITS + 1);
  readonly #singleSets: TileSet[];
  readonly #options = new Int32Array(CELLS);
  #unitsForSingles = 0;
  #unitsForGroups = 0;

  /** While a unit is matched: per digit, the cell that holds it; and the digits tried in this search. */
  readonly #holders = new Int32Array(9);
  #tried = 0;
  readonly #reach = new Int32Array(9);

  constructor(wave: WritableWave, depth: 'singles' | 'groups') {
    this.#wave = wave;
    this.#findsGroups = depth === 'groups';
    this.#singleSets = NINE.map((tile) => wave.setOf(tile));
  }

  changed(cell: number): void {
    let options = 0;
    for (let tile = 0; tile < 9; tile++) if (this.#wave.canBe(cell, this.#singleSets[tile])) options |= 1 << tile;
    if (options === this.#options[cell]) return;
    this.#options[cell] = options;
    this.#unitsForSingles |= unitBitsByCell[cell];
    if (this.#findsGroups) this.#unitsForGroups |= unitBitsByCell[cell];
  }

  /** Stops after the cheapest reasoning that gets anywhere. What it changed brings it back for the rest. */
  enforce(): void {
    let hasActed = false;
    for (; this.#unitsForSingles; this.#unitsForSingles &= this.#unitsForSingles - 1) {
      if (this.#placeSingles(SUDOKU_UNITS[lowestBit(this.#unitsForSingles)].cells)) hasActed = true;
    }
    for (; this.#unitsForGroups && !hasActed; this.#unitsForGroups &= this.#unitsForGroups - 1) {
      hasActed = this.#separateGroups(SUDOKU_UNITS[lowestBit(this.#unitsForGroups)].cells);
    }
  }

  /** Whether it narrowed a cell or failed. */
  #placeSingles(cells: readonly number[]): boolean {
    let once = 0;
    let twice = 0;
    for (const cell of cells) {
      twice |= once & this.#options[cell];
      once |= this.#options[cell];
    }
    if (once !== ALL_DIGITS) return this.#fail(cells[0]);
    let hasActed = false;
    for (const cell of cells) {
      const own = this.#options[cell] & ~twice;
      if (own & (own - 1)) return this.#fail(cell);
      if (own && this.#keep(cell, own)) hasActed = true;
    }
    return hasActed;
  }

  /** Régin's filter: match cells to digits, then keep only the options that lie on a cycle of swaps. */
  #separateGroups(cells: readonly number[]): boolean {
    const holders = this.#holders.fill(-1);
    const reach = this.#reach;
    for (const cell of cells) {
      this.#tried = 0;
      if (!this.#match(cell)) return this.#fail(cell);
    }
    for (let digit = 0; digit < 9; digit++) reach[digit] = this.#options[holders[digit]];
    for (let via = 0; via < 9; via++) {
      if (reach[via] === 1 << via) continue;
      for (let digit = 0; digit < 9; digit++) reach[digit] |= reach[via] & -((reach[digit] >> via) & 1);
    }
    let hasActed = false;
    for (let digit = 0; digit < 9; digit++) {
      let onCycle = 0;
      for (let rest = this.#options[holders[digit]]; rest; rest &= rest - 1) {
        if (reach[lowestBit(rest)] === reach[digit]) onCycle |= rest & -rest;
      }
      if (this.#keep(holders[digit], onCycle)) hasActed = true;
    }
    return hasActed;
  }

  /** Finds the cell a digit, moving other cells to other digits if it must. */
  #match(cell: number): boolean {
    for (let rest = this.#options[cell] & ~this.#tried; rest; rest &= ~this.#tried) {
      const digit = lowestBit(rest);
      this.#tried |= 1 << digit;
      if (this.#holders[digit] >= 0 && !this.#match(this.#holders[digit])) continue;
      this.#holders[digit] = cell;
      return true;
    }
    return false;
  }

  #keep(cell: number, digits: number): boolean {
    if (digits === this.#options[cell]) return false;
    this.#sets[digits] ??= this.#wave.setOf(NINE.filter((tile) => (digits >> tile) & 1));
    this.#wave.keep(cell, this.#sets[digits]);
    return true;
  }

  #fail(cell: number): true {
    this.#wave.fail(cell);
    return true;
  }
}
