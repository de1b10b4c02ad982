/** Leaving this share of the open cells, or less, counts as headway. Creeping on by a cell or two does not. */
const HEADWAY = 15 / 16;
/** A stall may cost this share of what a restart would throw away. */
const SHARE_OF_WORK_DONE = 1 / 4;
/** Little has been done when a run is young or small, but it too should get a few repairs. */
const REVISIONS_PER_CELL = 2;
const LEAST_REVISIONS = 4000;

/**
 * Says when repair has been in one place for so long that a restart is the better bet.
 *
 * Some faults are not local: on a wrapping map, two bands of ground may have been laid that no sky fits between. Patches
 * take far longer to undo that than a new attempt does. Other maps never come out right without a long stall, and there
 * is no telling which kind this is. So attempts get allowances in Luby's sequence (1, 1, 2, 1, 1, 2, 4…), which is never
 * far from the best fixed one. Work is counted in revisions, so that results do not depend on the clock.
 */
export class StallWatch {
  readonly #leastAllowance: number;
  #workAtStart = 0;
  #workAtHeadway = 0;
  #openAtHeadway = Infinity;
  /** Knuth's form of the sequence: the term doubles until it equals the round's lowest bit. */
  #round = 1;
  #term = 1;

  constructor(cellCount: number) {
    this.#leastAllowance = REVISIONS_PER_CELL * cellCount + LEAST_REVISIONS;
  }

  /** Call before each repair. After a yes, the next attempt has the next allowance. */
  callsForRestart(openCells: number, work: number): boolean {
    if (openCells < HEADWAY * this.#openAtHeadway) {
      this.#openAtHeadway = openCells;
      this.#workAtHeadway = work;
    }
    const allowance = SHARE_OF_WORK_DONE * (this.#workAtHeadway - this.#workAtStart) + this.#leastAllowance;
    if (work - this.#workAtHeadway <= this.#term * allowance) return false;
    if (this.#term < (this.#round & -this.#round)) {
      this.#term *= 2;
    } else {
      this.#round++;
      this.#term = 1;
    }
    return true;
  }

  noteRestart(work: number): void {
    this.#workAtStart = work;
    this.#openAtHeadway = Infinity;
  }
}
