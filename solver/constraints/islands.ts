import { oppositeSide } from '../core/sides.ts';
import type { Topology } from '../topology/topology.ts';

/** Cut off from the mainland, or no part of the network at all. */
const ADRIFT = 0;
const MAINLAND = 1;
/** Adrift until a change gave it another chance. */
const ON_TRIAL = 2;

/** A breadth-first search. Two that meet become one. */
interface Flood {
  cells: number[];
  /** The cells from here on have not been looked around yet. */
  next: number;
  hasMainland: boolean;
  mergedInto?: Flood;
}

/**
 * Follows which cells a network could still join, without walking all of it after each change.
 *
 * The mainland was in one piece when last checked, so any piece that has broken off since lies beside a change.
 * Floods start at all the changes and take turns; they stop when one is left, and so cost only as much as the
 * small pieces and the detours around the changes.
 */
export class Islands {
  readonly #topology: Topology;
  /** Per cell, a bit for each side on which it could carry a path. */
  readonly #sides: Int32Array;
  readonly #standing: Uint8Array;
  readonly #floodAt: (Flood | undefined)[];
  readonly #seeds = new Set<number>();
  #onTrial: number[] = [];

  constructor(topology: Topology) {
    this.#topology = topology;
    this.#sides = new Int32Array(topology.cellCount);
    this.#standing = new Uint8Array(topology.cellCount);
    this.#floodAt = new Array(topology.cellCount).fill(undefined);
  }

  /** `mayNeedNetwork`: whether the cell could become one that must be connected. */
  update(cell: number, sides: number, mayNeedNetwork: boolean): void {
    const before = this.#sides[cell];
    const isAdrift = this.#standing[cell] === ADRIFT;
    if (!isAdrift && before & ~sides) {
      this.#seeds.add(cell);
      this.#forEachJoined(cell, before & ~sides, (other) => this.#seeds.add(other));
    }
    this.#sides[cell] = sides;
    if (sides & ~before || (isAdrift && mayNeedNetwork)) this.#retry(cell);
  }

  /** Puts a cell, and the islands that it joins, on trial. */
  #retry(start: number): void {
    const reached = [start];
    const reach = (cell: number) => {
      this.#seeds.add(cell);
      if (this.#standing[cell] !== ADRIFT) return;
      this.#standing[cell] = ON_TRIAL;
      this.#onTrial.push(cell);
      reached.push(cell);
    };
    reach(start);
    for (const cell of reached) this.#forEachJoined(cell, this.#sides[cell], reach);
  }

  /** The pieces that are no longer, or not yet, joined to the mainland. Each starts with a cell near its change. */
  findBrokenOff(): number[][] {
    const floodAt = this.#floodAt;
    const floods: Flood[] = [];
    for (const cell of this.#seeds) {
      if (this.#standing[cell] === ADRIFT) continue;
      floodAt[cell] = { cells: [cell], next: 0, hasMainland: this.#standing[cell] === MAINLAND };
      floods.push(floodAt[cell]);
    }
    const isLive = (flood: Flood) => !flood.mergedInto && flood.next < flood.cells.length;
    for (let live = floods; live.length > 1 || live[0]?.hasMainland === false; live = live.filter(isLive)) {
      for (const flood of live) if (isLive(flood)) this.#spread(flood);
    }
    const standalone = floods.filter((flood) => !flood.mergedInto);
    for (const flood of standalone) for (const cell of flood.cells) floodAt[cell] = undefined;
    return standalone.filter((flood) => !isLive(flood)).map((flood) => flood.cells);
  }

  #spread(start: Flood): void {
    let flood = start;
    const cell = flood.cells[flood.next++];
    this.#forEachJoined(cell, this.#sides[cell], (other) => {
      let met = this.#floodAt[other];
      while (met?.mergedInto) met = met.mergedInto;
      if (met) {
        if (met !== flood) flood = merge(flood, met);
        return;
      }
      this.#floodAt[other] = flood;
      flood.cells.push(other);
      flood.hasMainland ||= this.#standing[other] === MAINLAND;
    });
  }

  /** Accepts what `findBrokenOff` found, and returns the cells cut off. */
  cutOff(pieces: number[][]): number[] {
    for (const cell of this.#onTrial) this.#standing[cell] = MAINLAND;
    this.#onTrial = [];
    this.#seeds.clear();
    const cells = pieces.flat();
    for (const cell of cells) this.#standing[cell] = ADRIFT;
    return cells;
  }

  /** Makes one of the pieces the mainland, and returns the cells cut off. */
  cutOffAllBut(piece: number[]): number[] {
    const kept = new Set(piece);
    const others: number[] = [];
    this.#standing.forEach((standing, cell) => {
      if (standing !== ADRIFT && !kept.has(cell)) others.push(cell);
    });
    return this.cutOff([others]);
  }

  #forEachJoined(cell: number, sides: number, visit: (other: number) => void): void {
    const { links, linksAt } = this.#topology;
    for (let at = linksAt[cell] + 1, end = at + 2 * links[at - 1]; at < end; at += 2) {
      const other = cell + links[at + 1];
      if ((sides >>> links[at]) & (this.#sides[other] >>> oppositeSide(links[at])) & 1) visit(other);
    }
  }
}

/** Pours the smaller flood into the larger, keeping the cells that are still to be looked around at the end. */
function merge(a: Flood, b: Flood): Flood {
  const [larger, smaller] = a.cells.length >= b.cells.length ? [a, b] : [b, a];
  smaller.cells.forEach((cell, index) => {
    if (index >= smaller.next) larger.cells.push(cell);
    else {
      larger.cells.push(larger.cells[larger.next] ?? cell);
      larger.cells[larger.next++] = cell;
    }
  });
  larger.hasMainland ||= smaller.hasMainland;
  smaller.mergedInto = larger;
  return larger;
}
