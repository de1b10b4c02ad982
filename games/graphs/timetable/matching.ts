/** A claim to exactly `size` of these slots. */
export interface Share {
  size: number;
  slots: readonly number[];
}

const NOBODY = -1;

/**
 * Tells which slots a share can get, if every slot goes to one share and every share is filled. This is Régin's
 * filter: find one way to do it, and every other way is that one with slots passed round in circles.
 */
export class Matching {
  /** Per slot, the shares that list it. */
  readonly sharesAt: number[][] = [];
  /** The slot that nobody could take when `mend` last failed, or -1 if the sizes do not add up. */
  stuckSlot = -1;

  private readonly isAllowed: Uint8Array[];
  /** Per slot. It is kept from call to call, as most of it usually still holds. */
  private readonly holders: Int32Array;
  /** Per share: how many more slots it needs, and its circle (a strongly connected component). */
  private readonly wanting: Int32Array;
  private readonly circles: Int32Array;
  /** Per share, when the present search reached it, or -1. */
  private readonly reached: Int32Array;
  private readonly stack: number[] = [];
  private clock = 0;

  constructor(private readonly shares: readonly Share[]) {
    for (const [share, { slots }] of shares.entries()) {
      for (const slot of slots) this.sharesAt[slot] = [...(this.sharesAt[slot] ?? []), share];
    }
    this.isAllowed = shares.map(() => new Uint8Array(this.sharesAt.length).fill(1));
    this.holders = new Int32Array(this.sharesAt.length).fill(NOBODY);
    this.wanting = Int32Array.from(shares, (share) => share.size);
    this.circles = new Int32Array(shares.length);
    this.reached = new Int32Array(shares.length);
  }

  allow(share: number, slot: number, isAllowed: boolean): void {
    this.isAllowed[share][slot] = Number(isAllowed);
    if (isAllowed || this.holders[slot] !== share) return;
    this.holders[slot] = NOBODY;
    this.wanting[share]++;
  }

  /** Whether the slots can still be shared out. If so, `holderOf` and `canGive` are up to date. */
  mend(): boolean {
    for (this.stuckSlot = this.holders.indexOf(NOBODY); this.stuckSlot >= 0; ) {
      this.reached.fill(-1);
      if (!this.findHolder(this.stuckSlot)) return false;
      this.stuckSlot = this.holders.indexOf(NOBODY);
    }
    if (this.wanting.some(Boolean)) return false;
    this.clock = 0;
    this.reached.fill(-1);
    this.circles.fill(-1);
    for (let share = 0; share < this.shares.length; share++) if (this.reached[share] < 0) this.findCircles(share);
    return true;
  }

  holderOf(slot: number): number {
    return this.holders[slot];
  }

  canGive(slot: number, share: number): boolean {
    return this.isAllowed[share][slot] === 1 && this.circles[share] === this.circles[this.holders[slot]];
  }

  /** Gives the slot to a share that wants one, or that can pass one of its own on. */
  private findHolder(slot: number): boolean {
    for (const share of this.sharesAt[slot]) {
      if (this.reached[share] >= 0 || !this.isAllowed[share][slot]) continue;
      this.reached[share] = 0;
      if (this.wanting[share] > 0) this.wanting[share]--;
      else if (!this.shares[share].slots.some((own) => this.holders[own] === share && this.findHolder(own))) continue;
      this.holders[slot] = share;
      return true;
    }
    return false;
  }

  /** Tarjan's algorithm, on "could take a slot from". Returns the earliest share on the stack that it leads to. */
  private findCircles(share: number): number {
    const { reached, circles, stack, holders } = this;
    const isAllowed = this.isAllowed[share];
    const depth = stack.push(share) - 1;
    let earliest = this.clock++;
    reached[share] = earliest;
    for (const slot of this.shares[share].slots) {
      const holder = holders[slot];
      if (!isAllowed[slot] || circles[holder] >= 0) continue;
      earliest = Math.min(earliest, reached[holder] < 0 ? this.findCircles(holder) : reached[holder]);
    }
    if (earliest === reached[share]) while (stack.length > depth) circles[stack.pop() as number] = share;
    return earliest;
  }
}
