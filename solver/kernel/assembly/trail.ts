// The undo trail. An entry is a cell and the options it had before a change, or the tile of a decision,
// which starts a level. Entries past `committed` double as the list of cells whose rank is out of date.

import { growTo, reserve } from './arena';
import { clearFlag, DECIDED, hasFlag, noteChange, optionsOf, SAVED, setDecided, setFlag } from './cells';
import { copySet, countTiles, setBytes } from './sets';
import { closeCell, rankCell, reopenCell } from './traversal';

const CELL_MASK: u32 = (1 << 24) - 1;
export const WAS_DECIDED: u32 = 1 << 24;
const STARTS_LEVEL: u32 = 1 << 25;

let start: usize = 0;
let committed: usize = 0;
let levelsKept: u32 = 0;
/** Where the newer half of the levels starts. */
let middle: usize = 0;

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

/** Call before changing a cell. */
export function save(cell: u32): void {
  if (hasFlag(cell, SAVED)) return;
  setFlag(cell, SAVED);
  const entry = trailTop;
  trailTop = entry + 4 + setBytes;
  if (trailTop > trailPeak) growTrail(trailTop);
  store<u32>(entry, cell | select(WAS_DECIDED, 0, hasFlag(cell, DECIDED)));
  copySet(entry + 4, optionsOf(cell));
}

/** Makes room for a caller that writes its own entries, and returns where the first goes. */
export function reserveEntries(count: u32): usize {
  const end = trailTop + count * (4 + setBytes);
  if (end > trailPeak) growTrail(end);
  return trailTop;
}

export function keepEntriesUpTo(end: usize): void {
  trailTop = end;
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
  for (let entry = committed; entry < trailTop; entry += 4 + setBytes) {
    const cell = load<u32>(entry) & CELL_MASK;
    clearFlag(cell, SAVED);
    review(cell, closesForced);
  }
  committed = trailTop;
}

/** After a contradiction, reports the cells that were narrowed on the way to it. */
export function reportUncommitted(): void {
  for (let entry = committed; entry < trailTop; entry += 4 + setBytes) noteChange(load<u32>(entry) & CELL_MASK);
}

export function review(cell: u32, closesForced: bool): void {
  noteChange(cell);
  const count = countTiles(optionsOf(cell));
  if (hasFlag(cell, DECIDED) || count <= <u32>closesForced) {
    setDecided(cell, true);
    closeCell(cell);
  } else {
    rankCell(cell, count);
  }
}

export function undoTo(mark: usize): void {
  while (trailTop > mark) undoEntry();
}

/** Undoes the last decision and all that followed it, and leaves it in `undoneCell` and `undoneTile`. */
export function undoDecision(): void {
  while (!(load<u32>(trailTop - 4 - setBytes) & STARTS_LEVEL)) undoEntry();
  undoneCell = load<u32>(trailTop) & CELL_MASK;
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
  copySet(optionsOf(cell), entry + 4);
  clearFlag(cell, SAVED);
  noteChange(cell);
  if (reopens) {
    setDecided(cell, false);
    reopenCell(cell);
  }
  if (entry >= committed) return;
  committed = entry;
  if (!(header & WAS_DECIDED)) rankCell(cell, countTiles(optionsOf(cell)));
}
