// Support by counting, for many tiles on a flat grid. `../counters.ts` says what is counted, and lays it out.
//
// A cell's record ends with its neighbours and, per side and socket, a count of the options that have that socket.
// When one reaches zero the socket is closed, and the tiles that need it are struck from the neighbour. Each tile leaves
// a cell once, so the cost per cell is linear in the tiles, however many revisions that would take with tables.

import { reserve } from './arena';
import {
  bytesOfRecord,
  Cell,
  cellAcross,
  endOfLinks,
  firstLink,
  LINK_BYTES,
  OPTION_COUNT,
  setFlag,
  sideOf,
  UNCHECKED,
} from './cells';
import { enqueue } from './queue';
import { setBytes, tileCount } from './sets';

/** The cell on each of the four sides, or 0. */
const NEIGHBOURS_BYTES: usize = 16;
/** A tile's counter on each side, as a u16 each. */
const TILE_BYTES: usize = 8;
/** An entry of `closed` is a cell and one of its counters. */
export const ENTRY_BYTES: usize = 8;
/** How many entries `strike.ts` may add at once. */
export const MOST_CLOSED_AT_ONCE: u32 = 4096;
/** The list has room for every socket of this many cells. */
const CELLS_OF_ROOM: usize = 32;

export let isCounting = false;
let counterCount: usize = 0;
let fullCounts: usize = 0;
let countersOfTiles: usize = 0;

/** The sockets that have closed and that the neighbours have yet to feel, from `head` to `tail`. */
let closed: usize = 0;
let closedEnd: usize = 0;
export let head: usize = 0;
export let tail: usize = 0;

export function enterCounters(count: usize, full: usize, ofTiles: usize): void {
  counterCount = count;
  fullCounts = full;
  countersOfTiles = ofTiles;
}

/** Returns the bytes that this adds to every record. */
export function reserveCounts(isWanted: bool): usize {
  isCounting = isWanted;
  if (!isWanted) return 0;
  const bytes = CELLS_OF_ROOM * counterCount * ENTRY_BYTES + 2 * spareBytes();
  head = tail = closed = reserve(bytes);
  closedEnd = closed + bytes;
  return NEIGHBOURS_BYTES + counterCount;
}

/** Where in a record the neighbours are. */
export function neighboursOffset(): usize {
  return bytesOfRecord(setBytes);
}

export function countsOffset(): usize {
  return neighboursOffset() + NEIGHBOURS_BYTES;
}

/** Sets up a cell that has every tile. */
export function fillCounts(cell: Cell): void {
  const neighbours = cell + neighboursOffset();
  v128.store(neighbours, i32x4.splat(0));
  for (let link = firstLink(cell), end = endOfLinks(link); link < end; link += LINK_BYTES) {
    store<usize>(neighbours + sideOf(link) * 4, cellAcross(link, cell));
  }
  store<u16>(cell, tileCount, OPTION_COUNT);
  memory.copy(cell + countsOffset(), fullCounts, counterCount);
}

export function adjust(counts: usize, counter: u32, by: i32): u32 {
  const count = <u32>load<u8>(counts + counter) + by;
  store<u8>(counts + counter, count);
  return count;
}

/** Takes one from a counter. It is written at `end` either way, and the end moves on only if it has reached zero. */
export function countDown(cell: Cell, counts: usize, counter: u32, end: usize): usize {
  store<usize>(end, cell);
  store<u32>(end, counter, 4);
  return end + ((adjust(counts, counter, -1) - 1) >> 31) * ENTRY_BYTES;
}

/** Brings a cell's counts from one set of options to another, and lists the sockets that this closes. */
export function recount(cell: Cell, from: usize, to: usize): void {
  makeRoom();
  const counts = cell + countsOffset();
  let options = <u32>load<u16>(cell, OPTION_COUNT);
  let end = tail;
  // Gains come first, so that no socket seems to close that another tile keeps open.
  for (let at: usize = 0; at < setBytes; at += 8) {
    for (let gained = load<u64>(to + at) & ~load<u64>(from + at); gained; gained &= gained - 1, options++) {
      const tile = countersOfTiles + (at * 8 + <usize>ctz(gained)) * TILE_BYTES;
      for (let side: usize = 0; side < TILE_BYTES; side += 2) adjust(counts, load<u16>(tile + side), 1);
    }
  }
  for (let at: usize = 0; at < setBytes; at += 8) {
    for (let lost = load<u64>(from + at) & ~load<u64>(to + at); lost; lost &= lost - 1, options--) {
      const tile = countersOfTiles + (at * 8 + <usize>ctz(lost)) * TILE_BYTES;
      for (let side: usize = 0; side < TILE_BYTES; side += 2)
        end = countDown(cell, counts, load<u16>(tile + side), end);
    }
  }
  store<u16>(cell, options, OPTION_COUNT);
  tail = end;
}

/** Lists every socket that none of a cell's options has, however long ago it closed. */
export function listClosed(cell: Cell): void {
  const counts = cell + countsOffset();
  for (let first: usize = 0; first < counterCount; first += 16) {
    for (let zeros = i8x16.bitmask(i8x16.eq(v128.load(counts + first), i32x4.splat(0))); zeros; zeros &= zeros - 1) {
      store<usize>(tail, cell);
      store<u32>(tail, first + ctz(zeros), 4);
      tail += ENTRY_BYTES;
    }
  }
}

export function setHead(at: usize): void {
  head = at;
}

export function setTail(at: usize): void {
  tail = at;
}

export function forgetClosed(): void {
  head = tail = closed;
}

function spareBytes(): usize {
  return (counterCount + MOST_CLOSED_AT_ONCE) * ENTRY_BYTES;
}

/** Whether the list is less than a quarter full. */
export function hasAmpleRoom(): bool {
  return tail - closed < (closedEnd - closed) / 4;
}

/** Makes room for one more cell or batch. If the list is too long for that, its cells are queued to be listed anew. */
export function makeRoom(): void {
  if (tail + spareBytes() < closedEnd) return;
  if (tail - head < (closedEnd - closed) / 2) {
    memory.copy(closed, head, tail - head);
    tail -= head - closed;
    head = closed;
    return;
  }
  for (let at = head; at < tail; at += ENTRY_BYTES) {
    const cell = load<Cell>(at);
    setFlag(cell, UNCHECKED);
    enqueue(cell);
  }
  forgetClosed();
}
