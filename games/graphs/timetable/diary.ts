import type { Candidates, Constraint, TileSet, Watcher, WritableWave } from 'collapse-arcade';
import { Matching, type Share } from './matching.ts';
import { range, type School } from './school.ts';

/** So many slots of the week must hold one of `tiles`, in the class whose week starts at `firstCell`. */
export interface Booking {
  firstCell: number;
  tiles: readonly number[];
  hours: number;
  /** The most on any one day. */
  perDay?: number;
}

type Week = Pick<School, 'days' | 'periods'>;

/**
 * The week of a class, a teacher or a room: each slot takes at most one booking, and each booking gets its hours.
 * It bans whatever no way of sharing out the slots allows, which is what keeps the search of a full school short.
 */
export function diary(name: string, week: Week, bookings: readonly Booking[]): Constraint {
  return { name, start: (wave) => new DiaryWatcher(wave, week, bookings) };
}

const IDLE = -1;

/** A booking with a daily limit gets a share for each day. Spare slots, beyond the week, take what its hours leave. */
function shareOut({ days, periods }: Week, bookings: readonly Booking[]): (Share & { booking: number })[] {
  const week = range(days * periods);
  let slotCount = week.length;
  const shares = bookings.flatMap(({ hours, perDay = hours }, booking) => {
    if (perDay >= hours) return [{ booking, size: hours, slots: week }];
    const spares = range(Math.max(0, days * perDay - hours)).map(() => slotCount++);
    const today = (day: number) => week.slice(day * periods, (day + 1) * periods);
    return range(days).map((day) => ({ booking, size: perDay, slots: [...today(day), ...spares] }));
  });
  const idleHours = week.length - bookings.reduce((sum, booking) => sum + booking.hours, 0);
  return idleHours > 0 ? [{ booking: IDLE, size: idleHours, slots: week }, ...shares] : shares;
}

class DiaryWatcher implements Watcher {
  readonly cells: number[];
  private readonly slots: number;
  private readonly sets: TileSet[];
  private readonly bookingsByClass = new Map<number, number[]>();
  private readonly bookingOf: number[];
  private readonly matching: Matching;
  /** Per booking and slot: whether it can be there, and whether it must. */
  private readonly can: Uint8Array[];
  private readonly must: Uint8Array[];
  /** Per slot, how many bookings must be there. */
  private readonly claims: Uint8Array;
  private isStale = true;

  constructor(
    private readonly wave: WritableWave,
    week: Week,
    private readonly bookings: readonly Booking[],
  ) {
    const slots = week.days * week.periods;
    const shares = shareOut(week, bookings);
    this.slots = slots;
    this.sets = bookings.map((booking) => wave.setOf(booking.tiles));
    this.bookingOf = shares.map((share) => share.booking);
    this.matching = new Matching(shares);
    this.can = bookings.map(() => new Uint8Array(slots).fill(1));
    this.must = bookings.map(() => new Uint8Array(slots));
    this.claims = new Uint8Array(slots);
    for (const [index, { firstCell }] of bookings.entries()) {
      this.bookingsByClass.set(firstCell, [...(this.bookingsByClass.get(firstCell) ?? []), index]);
    }
    this.cells = [...this.bookingsByClass.keys()].flatMap((first) => range(slots).map((slot) => first + slot));
  }

  changed(cell: number): void {
    const slot = cell % this.slots;
    let hasChanged = false;
    for (const booking of this.bookingsByClass.get(cell - slot) ?? []) {
      const can = Number(this.wave.canBe(cell, this.sets[booking]));
      const must = can && Number(this.wave.mustBe(cell, this.sets[booking]));
      if (can === this.can[booking][slot] && must === this.must[booking][slot]) continue;
      this.claims[slot] += must - this.must[booking][slot];
      this.can[booking][slot] = can;
      this.must[booking][slot] = must;
      hasChanged = true;
    }
    if (!hasChanged) return;
    this.isStale = true;
    for (const share of this.matching.sharesAt[slot]) this.matching.allow(share, slot, this.fits(share, slot));
  }

  private fits(share: number, slot: number): boolean {
    const booking = this.bookingOf[share];
    if (booking === IDLE) return this.claims[slot] === 0;
    return this.can[booking][slot] === 1 && this.claims[slot] === this.must[booking][slot];
  }

  enforce(): void {
    if (!this.isStale) return;
    const { matching, bookings, wave } = this;
    if (!matching.mend()) {
      const slot = Math.max(0, matching.stuckSlot) % this.slots;
      wave.fail((bookings.find((_, booking) => this.can[booking][slot]) ?? bookings[0]).firstCell + slot);
      return;
    }
    this.isStale = false;
    for (let slot = 0; slot < this.slots; slot++) {
      let takers = 0;
      for (const share of matching.sharesAt[slot]) {
        const booking = this.bookingOf[share];
        if (matching.canGive(slot, share)) takers++;
        else if (booking !== IDLE && this.can[booking][slot])
          wave.ban(bookings[booking].firstCell + slot, this.sets[booking]);
      }
      const only = takers === 1 ? this.bookingOf[matching.holderOf(slot)] : IDLE;
      if (only !== IDLE && !this.must[only][slot]) wave.keep(bookings[only].firstCell + slot, this.sets[only]);
    }
  }

  /** Favours the bookings that have most hours to place in fewest slots. */
  weigh(cell: number, { count, tiles, weights }: Candidates): void {
    for (const booking of this.bookingsByClass.get(cell - (cell % this.slots)) ?? []) {
      let [toPlace, open] = [this.bookings[booking].hours, 0];
      for (let slot = 0; slot < this.slots; slot++) {
        toPlace -= this.must[booking][slot];
        open += this.can[booking][slot] - this.must[booking][slot];
      }
      const odds = (toPlace + 0.01) / (Math.max(0, open - toPlace) + 0.01);
      for (let at = 0; at < count; at++) if (this.bookings[booking].tiles.includes(tiles[at])) weights[at] *= odds;
    }
  }
}
