import type { Topology } from '../topology/topology.ts';
import type { Rules, Tiles } from './rules.ts';

/** A set of tiles in the form that a wave tests fastest. Make one with `wave.setOf`, once, and keep it. */
export type TileSet = Int32Array & { readonly brand: 'TileSet' };

/** What each cell can still become. It is live: it follows its run. */
export interface Wave {
  readonly topology: Topology;
  readonly rules: Rules;
  /** How many cells are still to be decided. */
  readonly openCells: number;

  /** A cell's options, ascending. There are none at a masked-out cell, or where the wildcard stands. */
  optionsAt(cell: number): number[];
  countAt(cell: number): number;
  /** The weighted Shannon entropy of a cell's options, in nats. */
  entropyAt(cell: number): number;
  /** The tile decided at a cell, or -1 where it is open or masked out. */
  tileAt(cell: number): number;
  /** `tileAt` for every cell. */
  tiles(): Int32Array;
  isWildcardAt(cell: number): boolean;

  setOf(tiles: Tiles): TileSet;
  /** Whether any of a cell's options is in `set`. Here and below, a wildcard counts as its tile. */
  canBe(cell: number, set: TileSet): boolean;
  /** Whether a cell has options, and all of them are in `set`. */
  mustBe(cell: number, set: TileSet): boolean;
}

/** The wave as a constraint gets it. Ban only what no solution could hold, given the wave as it stands. */
export interface WritableWave extends Wave {
  /** Removes a cell's options that are not in `set`. Removing its last one is a contradiction. */
  keep(cell: number, set: TileSet): void;
  /** Removes a cell's options that are in `set`. Removing its last one is a contradiction. */
  ban(cell: number, set: TileSet): void;
  /** Declares a contradiction. Repair starts from `cell`, so name one near the cause. */
  fail(cell: number): void;
}

export function setHas(set: TileSet, tile: number): boolean {
  return ((set[tile >> 5] >>> tile) & 1) === 1;
}
