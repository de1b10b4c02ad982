// The undo trail. An entry is a cell and the options it had before a change, or the tile of a decision,
// which starts a level. Entries past `committed` double as the list of cells whose rank is out of date.

import { growTo, reserve } from './arena';
import { Cell, clearFlag, DECIDED, hasFlag, indexOf, noteChange, optionsOf, revisedOptionsOf, SAVED } from './cells';
import { forgetClosed, isCounting, recount } from './counts';
import { areEqual, copySet, countTiles, setBytes } from './sets';
import { closeCell, rankCell, reopenCell } from './traversal';

// These share an entry's first word with its cell, or with four times its tile.
const WAS_DECIDED: u32 = 1;
const STARTS_LEVEL: u32 = 2;
const MARK_BITS: u32 = 2;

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

export function cellOfEntry(entry: usize): Cell {
  return load<u32>(entry) & ~(WAS_DECIDED | STARTS_LEVEL);
}

export function nextEntry(entry: usize): usize {
  return entry + 4 + setBytes;
}

/** Keeps the options that a cell had at the last commit. Call before it is decided or reopened. */
export function save(cell: Cell): void {
  if (!hasFlag(cell, SAVED)) copySet(addEntry(cell, setBytes), revisedOptionsOf(cell));
}

/** Takes note of what a cell has lost, as it leaves the queue. */
export function catchUp(cell: Cell): void {
  if (areEqual(optionsOf(cell), revisedOptionsOf(cell))) return;
  save(cell);
  copySet(revisedOptionsOf(cell), optionsOf(cell));
}

/** Returns where a cell's old options go. The entry is kept only if it is the cell's first since the last commit. */
export function addEntry(cell: Cell, bytesOfSet: usize): usize {
  const entry = trailTop;
  const end = entry + 4 + bytesOfSet;
  if (end > trailPeak) growTrail(end);
  const flags = <u32>load<u8>(cell);
  store<u8>(cell, flags | SAVED);
  store<u32>(entry, cell | ((flags & DECIDED) * WAS_DECIDED));
  trailTop = select(entry, end, flags & SAVED);
  return entry + 4;
}

function growTrail(end: usize): void {
  trailPeak = end + ((end - start) >> 2);
  growTo(trailPeak);
}

export function saveDecision(cell: Cell, tile: u32): void {
  if (depth === 2 * levelsKept) dropOlderLevels();
  if (depth++ === levelsKept) middle = trailTop;
  const entry = trailTop;
  trailTop = committed = entry + 4 + setBytes;
  save(cell);
  store<u32>(entry, STARTS_LEVEL | (tile << MARK_BITS));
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

export function review(cell: Cell, closesForced: bool): void {
  noteChange(cell);
  const flags = <u32>load<u8>(cell) & ~SAVED;
  const count = countTiles(optionsOf(cell));
  store<u8>(cell, flags);
  if (select<u32>(0, count, flags & DECIDED) <= <u32>closesForced) closeCell(cell);
  else rankCell(cell, flags, count);
}

/** Gives a cell that is not queued other options, with no effect on its neighbours and no way back. */
export function restore(cell: Cell, set: usize): void {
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
  undoneCell = indexOf(cellOfEntry(trailTop));
  trailTop = committed = trailTop - 4 - setBytes;
  undoneTile = load<u32>(trailTop) >> MARK_BITS;
  depth--;
}

function undoEntry(): void {
  trailTop -= 4 + setBytes;
  const entry = trailTop;
  const header = load<u32>(entry);
  const cell = cellOfEntry(entry);
  const reopens = hasFlag(cell, DECIDED) && !(header & WAS_DECIDED);
  restore(cell, entry + 4);
  clearFlag(cell, SAVED);
  noteChange(cell);
  if (reopens) reopenCell(cell);
  if (entry >= committed) return;
  committed = entry;
  if (!(header & WAS_DECIDED)) rankCell(cell, load<u8>(cell), countTiles(optionsOf(cell)));
}
