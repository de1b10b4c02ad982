// The moves that the host's search policy is made of.

import { reserve } from './arena';
import {
  cellCount,
  clearFlags,
  DECIDED,
  endOfLinks,
  firstLink,
  hasFlag,
  noteChange,
  options,
  optionsOf,
  setDecided,
  setFlag,
  TAME,
  UNCHECKED,
} from './cells';
import { clearQueue, enqueue, narrow, propagate, queue } from './propagate';
import { addTile, clearSet, copySet, countTiles, fillSet, firstTile, removeTile, setBytes, tileCount } from './sets';
import { clearTrail, review, save, saveDecision } from './trail';
import { mendNext, nextCell, reopenCell, resetTraversal } from './traversal';
import { drawCandidate, listCandidates } from './weights';

/** The options of every cell before the first decision. */
let startOptions: usize = 0;
let everyTile: usize = 0;
/** A set that the host fills before it calls `keep`. */
export let argumentSet: usize = 0;
export let decisions: f64 = 0;

export function reserveSearch(): void {
  startOptions = reserve(cellCount * setBytes);
  argumentSet = reserve(setBytes);
  everyTile = reserve(setBytes);
  fillSet(everyTile);
  decisions = 0;
}

function forgetSearch(keptFlags: u8): void {
  clearQueue();
  clearFlags(keptFlags);
  clearTrail(true);
  resetTraversal(everyTile);
}

/** Gives every cell every tile. */
export function openAllCells(): void {
  forgetSearch(0);
  const bytes = cellCount * setBytes;
  copySet(options, everyTile);
  for (let filled = setBytes; filled < bytes; filled *= 2) {
    memory.copy(options + filled, options, min(filled, bytes - filled));
  }
}

/** Takes a cell that has no links out of the problem. */
export function leaveOut(cell: u32): void {
  clearSet(optionsOf(cell));
  setDecided(cell, true);
}

/** Has the next propagation revise a cell although it has not changed. */
function recheck(cell: u32): void {
  setFlag(cell, UNCHECKED);
  if (firstTile(optionsOf(cell)) >= 0) enqueue(cell);
}

export function recheckAllCells(): void {
  for (let cell: u32 = 0; cell < cellCount; cell++) recheck(cell);
}

/** Makes the present state the one that `restart` and `reopen` return to. */
export function markStart(): void {
  memory.copy(startOptions, options, cellCount * setBytes);
  clearTrail(true);
}

export function restart(): void {
  forgetSearch(TAME);
  memory.copy(options, startOptions, cellCount * setBytes);
  for (let cell: u32 = 0; cell < cellCount; cell++) {
    if (countTiles(optionsOf(cell)) < tileCount) review(cell, true);
    else noteChange(cell);
  }
}

/** Gives a cell back the options it had at the start, for good. With `isMending`, it is the next to be decided. */
export function reopen(cell: u32, isMending: bool): void {
  save(cell);
  copySet(optionsOf(cell), startOptions + cell * setBytes);
  if (hasFlag(cell, DECIDED) && countTiles(optionsOf(cell)) > 1) {
    setDecided(cell, false);
    reopenCell(cell);
  }
  if (isMending && !hasFlag(cell, DECIDED)) mendNext(cell);
  recheck(cell);
  for (let link = firstLink(cell), end = endOfLinks(link); link < end; link += 8) recheck(cell + load<i32>(link, 4));
}

export function decide(cell: u32, tile: u32): void {
  decisions++;
  saveDecision(cell, tile);
  enqueue(cell);
  clearSet(optionsOf(cell));
  addTile(optionsOf(cell), tile);
  setDecided(cell, true);
}

/** Leaves a cell only the options in `argumentSet`. False if there would be none. */
export function keep(cell: u32): bool {
  return narrow(cell, argumentSet);
}

export function ban(cell: u32, tile: u32): bool {
  copySet(argumentSet, everyTile);
  removeTile(argumentSet, tile);
  return keep(cell);
}

export function candidatesAt(cell: u32): u32 {
  return listCandidates(optionsOf(cell));
}

/** Decides and propagates until all is decided or `decisions` reaches `until`. False at a contradiction. */
export function descend(until: f64): bool {
  while (decisions < until) {
    const cell = nextCell();
    if (cell < 0) break;
    decide(cell, drawCandidate(candidatesAt(cell)));
    if (!propagate()) return false;
  }
  return true;
}

/** Lists each cell's tile: -1 where it is open, `emptyTile` where it has no options. Valid until the next move. */
export function listTilesOfCells(emptyTile: i32): usize {
  // Between moves the queue is empty, and it has room for every cell.
  const list = queue;
  for (let cell: u32 = 0; cell < cellCount; cell++) {
    const tile = hasFlag(cell, DECIDED) ? firstTile(optionsOf(cell)) : -2;
    store<i32>(list + cell * 4, tile === -1 ? emptyTile : max(tile, -1));
  }
  return list;
}
