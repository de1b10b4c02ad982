// Propagation by counting. The work passes through three loops in turn: closed sockets become a list of the tiles that
// need them, that list is cut down to the tiles that were still there, and their counts close further sockets.
// Nested, the same loops would end after a number of turns that the processor cannot predict.

import { reserve } from './arena';
import {
  Cell,
  clearFlag,
  hasFlag,
  OPTION_COUNT,
  OPTIONS,
  optionsOf,
  revisedOptionsOf,
  SAVED,
  UNCHECKED,
} from './cells';
import {
  adjust,
  countDown,
  countsOffset,
  ENTRY_BYTES,
  forgetClosed,
  hasAmpleRoom,
  head,
  listClosed,
  MOST_CLOSED_AT_ONCE,
  makeRoom,
  neighboursOffset,
  recount,
  setHead,
  setTail,
  tail,
} from './counts';
import { noteConflict } from './narrow';
import { countRevision, dequeue, enqueue, queueLength } from './queue';
import { copySet } from './sets';
import { catchUp, cellOfEntry, committed, nextEntry, save, trailTop } from './trail';

// The fields of a socket and of a need, as `../counters.ts` writes them.
const SOCKET_BYTES: usize = 8;
const NEED_COUNT: usize = 4;
const SIDE: usize = 6;
const NEED_BYTES: usize = 12;
const BYTE_OF_TILE: usize = 8;
const BIT_OF_TILE: usize = 10;

/** A batch ends with the socket that takes it past this. That adds at most 255, and each need closes at most 3. */
const BATCH: usize = 512;

let sockets: usize = 0;
let needs: usize = 0;
/** Entries of a cell and the address of a need. */
let batch: usize = 0;

export function enterSockets(socketList: usize, needList: usize): void {
  sockets = socketList;
  needs = needList;
  batch = reserve(MOST_CLOSED_AT_ONCE * ENTRY_BYTES);
}

/** False at a contradiction. */
export function drainByCounts(): bool {
  // Striking changes options and counts together, so first the counts must take in all other changes.
  for (let waiting = queueLength(); waiting > 0; waiting--) {
    const cell = dequeue();
    recount(cell, revisedOptionsOf(cell), optionsOf(cell));
    catchUp(cell);
    if (hasFlag(cell, UNCHECKED)) enqueue(cell);
  }
  let fits = true;
  while (fits && (head < tail || relistQueued())) {
    makeRoom();
    if (head < tail) fits = countLosses(strikeNeeds(listNeeds()));
  }
  forgetClosed();
  for (let entry = committed; entry < trailTop; entry = nextEntry(entry)) settle(cellOfEntry(entry));
  return fits;
}

/** Lists the closed sockets of unchecked cells, as far as there is room. False if there are none left. */
function relistQueued(): bool {
  forgetClosed();
  while (queueLength() > 0 && hasAmpleRoom()) {
    const cell = dequeue();
    clearFlag(cell, UNCHECKED);
    listClosed(cell);
  }
  return head < tail;
}

function settle(cell: Cell): void {
  countRevision();
  if (load<u16>(cell, OPTION_COUNT)) {
    copySet(revisedOptionsOf(cell), optionsOf(cell));
  } else {
    // A cell at which nothing fits keeps the options it had, to show why.
    recount(cell, optionsOf(cell), revisedOptionsOf(cell));
    copySet(optionsOf(cell), revisedOptionsOf(cell));
  }
}

/** Fills the batch from the closed sockets, and returns its end. */
function listNeeds(): usize {
  const socketsAt = sockets;
  const needsAt = needs;
  const neighbours = neighboursOffset();
  const last = tail;
  const full = batch + BATCH * ENTRY_BYTES;
  const secondIsNext = i32x4(0, 0, 0, NEED_BYTES);
  const twoOn = i32x4(0, 2 * NEED_BYTES, 0, 2 * NEED_BYTES);
  const fourOn = i32x4.add(twoOn, twoOn);
  let end = batch;
  let at = head;
  do {
    const socket = socketsAt + load<u32>(at, 4) * SOCKET_BYTES;
    const other = load<usize>(load<usize>(at) + neighbours + load<u16>(socket, SIDE) * 4);
    let pair = i32x4.add(i64x2.splat(<u64>other | ((<u64>(needsAt + load<u32>(socket))) << 32)), secondIsNext);
    let to = end;
    end += select<usize>(load<u16>(socket, NEED_COUNT), 0, other) * ENTRY_BYTES;
    // Eight entries cover nearly every socket, and the next socket overwrites those that were too many.
    do {
      const second = i32x4.add(pair, twoOn);
      v128.store(to, pair);
      v128.store(to, second, 16);
      v128.store(to, i32x4.add(pair, fourOn), 32);
      pair = i32x4.add(second, fourOn);
      v128.store(to, pair, 48);
      pair = i32x4.add(pair, twoOn);
      to += 8 * ENTRY_BYTES;
    } while (to < end);
    at += ENTRY_BYTES;
    if (at === last) break;
  } while (end < full);
  setHead(at);
  return end;
}

/** Takes the batch's tiles from their cells, keeps the entries that changed one, and returns their end. */
function strikeNeeds(last: usize): usize {
  let end = batch;
  for (let at = end; at < last; at += ENTRY_BYTES) {
    const entry = load<u64>(at);
    const need = <usize>(entry >> 32);
    const byte = <usize>entry + load<u16>(need, BYTE_OF_TILE);
    const had = <u32>load<u8>(byte, OPTIONS);
    const struck = had & load<u8>(need, BIT_OF_TILE);
    store<u8>(byte, had ^ struck, OPTIONS);
    store<u64>(end, entry);
    end = select(end + ENTRY_BYTES, end, struck);
  }
  return end;
}

/** False if a cell has lost its last option. */
function countLosses(last: usize): bool {
  const offset = countsOffset();
  let end = tail;
  let emptied: usize = 0;
  for (let at = batch; at < last; at += ENTRY_BYTES) {
    const cell = load<usize>(at);
    const need = load<usize>(at, 4);
    const counts = cell + offset;
    // The first counter faces the socket that has closed, and the cell there has nothing more to lose by it.
    adjust(counts, load<u16>(need), -1);
    end = countDown(cell, counts, load<u16>(need, 2), end);
    end = countDown(cell, counts, load<u16>(need, 4), end);
    end = countDown(cell, counts, load<u16>(need, 6), end);
    const options = <u32>load<u16>(cell, OPTION_COUNT) - 1;
    store<u16>(cell, options, OPTION_COUNT);
    emptied = select(emptied, cell, options);
    if (!(load<u8>(cell) & SAVED)) save(cell);
  }
  setTail(end);
  if (emptied) noteConflict(emptied);
  return !emptied;
}
