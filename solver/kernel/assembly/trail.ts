// The undo trail. An entry is a cell and the options it had before a change, or the tile of a decision,
// which starts a level. Entries past `committed` double as the list of cells whose rank is out of date.

import { growTo, reserve } from './arena';
import {
  clearFlag,
  DECIDED,
  hasFlag,
  noteChange,
  OPTIONS,
  optionsOf,
  recordOf,
  revisedOptionsOf,
  SAVED,
} from './cells';
import { forgetClosed, isCounting, recount } from './counts';
import { areEqual, copySet, countTiles, setBytes } from './sets';
import { closeCell, rankCell, reopenCell } from './traversal';

const CELL_MASK: u32 = (1 << 24) - 1;
const WAS_DECIDED: u32 = 1 << 24;
const STARTS_LEVEL: u32 = 1 << 25;

let start: usize = 0;
let levelsKept: u32 = 0;
/** Where the newer half of the levels starts. */
let middle: usize = 0;

export let committed: usize = 0;
export let trailTop: usize = 0;
/** The end of the memory that this run has asked for. */
export let trailPeak: usize = 0;
/** How many decisions can be undone. */
export let depth: u32 = 0;
/** Whether undoing every level leads back to the start of the search. */
export let reachesStart = true;
export let undoneCell: u32 = 0;
export let undoneTile: u32 = 0;

/** Must be the last reservation, as the trail grows into whatever follows. */
export function reserveTrail(): void {
  trailPeak = start = reserve(0);
}

/** At least this many decisions stay undoable; older ones are dropped, so that memory stays bounded. */
export function keepLevels(levels: u32): void {
  levelsKept = levels;
}

export function clearTrail(isStart: bool): void {
  trailTop = committed = start;
  depth = 0;
  reachesStart = isStart;
}

export function isTrailEmpty(): bool {
  return trailTop === start;
}

export function cellOfEntry(entry: usize): u32 {
  return load<u32>(entry) & CELL_MASK;
}

export function nextEntry(entry: usize): usize {
  return entry + 4 + setBytes;
}

/** Keeps the options that a cell had at the last commit. Call before it is decided or reopened. */
export function save(cell: u32): void {
  if (!hasFlag(cell, SAVED)) copySet(addEntry(cell, recordOf(cell), setBytes), revisedOptionsOf(cell));
}

/** Takes note of what a cell has lost, as it leaves the queue. */
export function catchUp(cell: u32): void {
  if (areEqual(optionsOf(cell), revisedOptionsOf(cell))) return;
  save(cell);
  copySet(revisedOptionsOf(cell), optionsOf(cell));
}

/** Returns where a cell's old options go. The entry is kept only if it is the cell's first since the last commit. */
export function addEntry(cell: u32, record: usize, bytesOfSet: usize): usize {
  const entry = trailTop;
  const end = entry + 4 + bytesOfSet;
  if (end > trailPeak) growTrail(end);
  const flags = <u32>load<u8>(record);
  store<u8>(record, flags | SAVED);
  store<u32>(entry, cell | ((flags & DECIDED) * WAS_DECIDED));
  trailTop = select(entry, end, flags & SAVED);
  return entry + 4;
}

function growTrail(end: usize): void {
  trailPeak = end + ((end - start) >> 2);
  growTo(trailPeak);
}

export function saveDecision(cell: u32, tile: u32): void {
  if (depth === 2 * levelsKept) dropOlderLevels();
  if (depth++ === levelsKept) middle = trailTop;
  const entry = trailTop;
  trailTop = committed = entry + 4 + setBytes;
  save(cell);
  store<u32>(entry, STARTS_LEVEL | tile);
}

function dropOlderLevels(): void {
  memory.copy(start, middle, trailTop - middle);
  trailTop = committed = trailTop - (middle - start);
  depth -= levelsKept;
  reachesStart = false;
}

/** Re-ranks each cell changed since the last commit. With `closesForced`, one option left counts as decided. */
export function commit(closesForced: bool): void {
  for (let entry = committed, end = trailTop; entry < end; entry = nextEntry(entry))
    review(cellOfEntry(entry), closesForced);
  committed = trailTop;
}

/** After a contradiction, reports the cells that were narrowed on the way to it. */
export function reportUncommitted(): void {
  for (let entry = committed; entry < trailTop; entry = nextEntry(entry)) noteChange(cellOfEntry(entry));
}

export function review(cell: u32, closesForced: bool): void {
  noteChange(cell);
  const record = recordOf(cell);
  const flags = <u32>load<u8>(record) & ~SAVED;
  const count = countTiles(record + OPTIONS);
  store<u8>(record, flags);
  if (select<u32>(0, count, flags & DECIDED) <= <u32>closesForced) closeCell(cell);
  else rankCell(record, flags, count);
}

/** Gives a cell that is not queued other options, with no effect on its neighbours and no way back. */
export function restore(cell: u32, set: usize): void {
  if (isCounting) {
    recount(cell, optionsOf(cell), set);
    forgetClosed();
  }
  copySet(optionsOf(cell), set);
  copySet(revisedOptionsOf(cell), set);
}

export function undoTo(mark: usize): void {
  while (trailTop > mark) undoEntry();
}

/** Undoes the last decision and all that followed it, and leaves it in `undoneCell` and `undoneTile`. */
export function undoDecision(): void {
  while (!(load<u32>(trailTop - 4 - setBytes) & STARTS_LEVEL)) undoEntry();
  undoneCell = cellOfEntry(trailTop);
  trailTop = committed = trailTop - 4 - setBytes;
  undoneTile = load<u32>(trailTop) & CELL_MASK;
  depth--;
}

function undoEntry(): void {
  trailTop -= 4 + setBytes;
  const entry = trailTop;
  const header = load<u32>(entry);
  const cell = header & CELL_MASK;
  const reopens = hasFlag(cell, DECIDED) && !(header & WAS_DECIDED);
  restore(cell, entry + 4);
  clearFlag(cell, SAVED);
  noteChange(cell);
  if (reopens) reopenCell(cell);
  if (entry >= committed) return;
  committed = entry;
  if (!(header & WAS_DECIDED)) rankCell(recordOf(cell), load<u8>(recordOf(cell)), countTiles(optionsOf(cell)));
}
