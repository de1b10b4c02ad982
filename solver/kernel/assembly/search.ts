// The moves that the host's search policy is made of. They take a cell by its index.

import { reserve } from './arena';
import {
  Cell,
  cellAcross,
  cellAt,
  cellCount,
  DECIDED,
  endOfLinks,
  firstLink,
  hasFlag,
  indexOf,
  LINK_BYTES,
  markAllOpen,
  noteChange,
  optionsOf,
  ROOMY,
  revisedOptionsOf,
  setDecided,
  setFlag,
  TAME,
  UNCHECKED,
} from './cells';
import { fillCounts, isCounting } from './counts';
import { forgetPlace } from './heap';
import { narrow } from './narrow';
import { clearQueue, propagate } from './propagate';
import { enqueue, queue } from './queue';
import { addTile, clearSet, copySet, countTiles, fillSet, firstTile, removeTile, setBytes, tileCount } from './sets';
import { clearTrail, isTrailEmpty, restore, review, save, saveDecision } from './trail';
import { cellToDecide, mendNext, rankCell, reopenCell, resetTraversal } from './traversal';
import { drawCandidate, listCandidates, rewindRandom } from './weights';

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

function forgetSearch(): void {
  clearQueue();
  markAllOpen();
  clearTrail(true);
  resetTraversal(everyTile);
}

function forgetState(cell: Cell, keptFlags: u8): void {
  store<u8>(cell, load<u8>(cell) & keptFlags);
  forgetPlace(cell);
}

function startOptionsAt(index: u32): usize {
  return startOptions + index * setBytes;
}

/** Gives every cell every tile. */
export function openAllCells(): void {
  forgetSearch();
  for (let index: u32 = 0; index < cellCount; index++) {
    const cell = cellAt(index);
    forgetState(cell, 0);
    copySet(optionsOf(cell), everyTile);
    copySet(revisedOptionsOf(cell), everyTile);
    if (isCounting) fillCounts(cell);
  }
}

/** Takes a cell that has no links out of the problem. */
export function leaveOut(index: u32): void {
  const cell = cellAt(index);
  clearSet(argumentSet);
  restore(cell, argumentSet);
  setDecided(cell, true);
}

/** Has the next propagation revise a cell although it has not changed. */
function recheck(cell: Cell): void {
  setFlag(cell, UNCHECKED);
  if (firstTile(optionsOf(cell)) >= 0) enqueue(cell);
}

export function recheckAllCells(): void {
  for (let index: u32 = 0; index < cellCount; index++) recheck(cellAt(index));
}

/** Makes the present state the one that `restart` and `reopen` return to. */
export function markStart(): void {
  for (let index: u32 = 0; index < cellCount; index++) copySet(startOptionsAt(index), optionsOf(cellAt(index)));
  if (!isTrailEmpty()) rankAfresh();
  clearTrail(true);
}

/** Ties then depend on the state alone, and not on the order in which the constraints brought it about. */
function rankAfresh(): void {
  rewindRandom();
  resetTraversal(everyTile);
  for (let index: u32 = 0; index < cellCount; index++) {
    const cell = cellAt(index);
    const count = countTiles(optionsOf(cell));
    forgetState(cell, ~ROOMY);
    if (count < tileCount && !hasFlag(cell, DECIDED)) rankCell(cell, load<u8>(cell), count);
  }
}

export function restart(): void {
  forgetSearch();
  for (let index: u32 = 0; index < cellCount; index++) {
    const cell = cellAt(index);
    forgetState(cell, TAME);
    restore(cell, startOptionsAt(index));
    if (countTiles(optionsOf(cell)) < tileCount) review(cell, true);
    else noteChange(cell);
  }
}

/** Gives a cell back the options it had at the start, for good. With `isMending`, it is the next to be decided. */
export function reopen(index: u32, isMending: bool): void {
  const cell = cellAt(index);
  save(cell);
  copySet(optionsOf(cell), startOptionsAt(index));
  if (hasFlag(cell, DECIDED) && countTiles(optionsOf(cell)) > 1) reopenCell(cell);
  if (isMending && !hasFlag(cell, DECIDED)) mendNext(cell);
  recheck(cell);
  for (let link = firstLink(cell), end = endOfLinks(link); link < end; link += LINK_BYTES)
    recheck(cellAcross(link, cell));
}

export function nextCell(): i32 {
  const cell = cellToDecide();
  return cell ? indexOf(cell) : -1;
}

export function decide(index: u32, tile: u32): void {
  place(cellAt(index), tile);
}

function place(cell: Cell, tile: u32): void {
  decisions++;
  saveDecision(cell, tile);
  enqueue(cell);
  clearSet(optionsOf(cell));
  addTile(optionsOf(cell), tile);
  setDecided(cell, true);
}

/** Leaves a cell only the options in `argumentSet`. False if there would be none. */
export function keep(index: u32): bool {
  // Only the rules may empty a cell. A constraint or a refuted decision must fail instead.
  return narrow(cellAt(index), argumentSet, false);
}

export function ban(index: u32, tile: u32): bool {
  copySet(argumentSet, everyTile);
  removeTile(argumentSet, tile);
  return keep(index);
}

export function tame(index: u32): void {
  setFlag(cellAt(index), TAME);
}

export function candidatesAt(index: u32): u32 {
  return listCandidates(optionsOf(cellAt(index)));
}

/** Decides and propagates until all is decided or `decisions` reaches `until`. False at a contradiction. */
export function descend(until: f64): bool {
  while (decisions < until) {
    const cell = cellToDecide();
    if (!cell) break;
    place(cell, drawCandidate(listCandidates(optionsOf(cell))));
    if (!propagate()) return false;
  }
  return true;
}

/** Lists each cell's tile: -1 where it is open, `emptyTile` where it has no options. Valid until the next move. */
export function listTilesOfCells(emptyTile: i32): usize {
  const list = queue;
  for (let index: u32 = 0; index < cellCount; index++) {
    const cell = cellAt(index);
    const tile = hasFlag(cell, DECIDED) ? firstTile(optionsOf(cell)) : -2;
    store<i32>(list + index * 4, tile === -1 ? emptyTile : max(tile, -1));
  }
  return list;
}
