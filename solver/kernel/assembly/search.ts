// The moves that the host's search policy is made of.

import { reserve } from './arena';
import {
  cellAcross,
  cellCount,
  DECIDED,
  endOfLinks,
  firstLink,
  hasFlag,
  LINK_BYTES,
  markAllOpen,
  noteChange,
  optionsOf,
  ROOMY,
  recordOf,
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
import { mendNext, nextCell, rankCell, reopenCell, resetTraversal } from './traversal';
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

function forgetState(record: usize, keptFlags: u8): void {
  store<u8>(record, load<u8>(record) & keptFlags);
  forgetPlace(record);
}

function startOptionsOf(cell: u32): usize {
  return startOptions + cell * setBytes;
}

/** Gives every cell every tile. */
export function openAllCells(): void {
  forgetSearch();
  for (let cell: u32 = 0; cell < cellCount; cell++) {
    forgetState(recordOf(cell), 0);
    copySet(optionsOf(cell), everyTile);
    copySet(revisedOptionsOf(cell), everyTile);
    if (isCounting) fillCounts(cell);
  }
}

/** Takes a cell that has no links out of the problem. */
export function leaveOut(cell: u32): void {
  clearSet(argumentSet);
  restore(cell, argumentSet);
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
  for (let cell: u32 = 0; cell < cellCount; cell++) copySet(startOptionsOf(cell), optionsOf(cell));
  if (!isTrailEmpty()) rankAfresh();
  clearTrail(true);
}

/** Ties then depend on the state alone, and not on the order in which the constraints brought it about. */
function rankAfresh(): void {
  rewindRandom();
  resetTraversal(everyTile);
  for (let cell: u32 = 0; cell < cellCount; cell++) {
    const record = recordOf(cell);
    const count = countTiles(optionsOf(cell));
    forgetState(record, ~ROOMY);
    if (count < tileCount && !hasFlag(cell, DECIDED)) rankCell(record, load<u8>(record), count);
  }
}

export function restart(): void {
  forgetSearch();
  for (let cell: u32 = 0; cell < cellCount; cell++) {
    forgetState(recordOf(cell), TAME);
    restore(cell, startOptionsOf(cell));
    if (countTiles(optionsOf(cell)) < tileCount) review(cell, true);
    else noteChange(cell);
  }
}

/** Gives a cell back the options it had at the start, for good. With `isMending`, it is the next to be decided. */
export function reopen(cell: u32, isMending: bool): void {
  save(cell);
  copySet(optionsOf(cell), startOptionsOf(cell));
  if (hasFlag(cell, DECIDED) && countTiles(optionsOf(cell)) > 1) reopenCell(cell);
  if (isMending && !hasFlag(cell, DECIDED)) mendNext(recordOf(cell));
  recheck(cell);
  for (let link = firstLink(recordOf(cell)), end = endOfLinks(link); link < end; link += LINK_BYTES)
    recheck(cellAcross(link, cell));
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
  const list = queue;
  for (let cell: u32 = 0; cell < cellCount; cell++) {
    const tile = hasFlag(cell, DECIDED) ? firstTile(optionsOf(cell)) : -2;
    store<i32>(list + cell * 4, tile === -1 ? emptyTile : max(tile, -1));
  }
  return list;
}
