// Arc consistency. Revising a cell narrows its neighbours to what it supports, and queues those that change.

import {
  Cell,
  cellAcross,
  clearFlag,
  DECIDED,
  endOfLinks,
  firstLink,
  hasFlag,
  LINK_BYTES,
  optionsOf,
  resolveLinks,
  revisedOptionsOf,
  sideOf,
  UNCHECKED,
} from './cells';
import { prepareSupport, supportOnSide } from './classes';
import { forgetClosed, isCounting, recount } from './counts';
import { narrow } from './narrow';
import { countRevision, dequeue } from './queue';
import { firstTile, setBytes } from './sets';
import { drainOneVector, drainThreeVectors, drainTwoVectors, drainWords } from './small-sets';
import { drainByCounts } from './strike';
import { lookUpSupport, sideBytes, support, supportAcross } from './tables';
import { catchUp, commit } from './trail';

let usesTables = true;
/** Off, only decided cells narrow their neighbours. */
let isFull = true;
/** On, a cell where nothing fits is left empty, and from then on neither narrows nor is narrowed. */
let allowsEmpty = false;

export function useTables(isWanted: bool): void {
  usesTables = isWanted;
}

export function enterLinks(linksAt: usize): void {
  if (usesTables) resolveLinks(linksAt, support, sideBytes);
  else resolveLinks(linksAt, 0, 1);
}

export function choosePropagation(full: bool, emptyCells: bool): void {
  isFull = full;
  allowsEmpty = emptyCells;
}

/** Revises until nothing changes, then commits. False at a contradiction. */
export function propagate(): bool {
  const fits = reviseQueued();
  if (fits) commit(isFull);
  else clearQueue();
  return fits;
}

/** Gives up on the queued cells' neighbours. What the cells themselves have lost can still be undone. */
export function clearQueue(): void {
  for (let cell = dequeue(); cell; cell = dequeue()) {
    if (isCounting) {
      recount(cell, revisedOptionsOf(cell), optionsOf(cell));
      forgetClosed();
    }
    catchUp(cell);
  }
}

function reviseQueued(): bool {
  if (isCounting) return drainByCounts();
  if (!usesTables || !isFull || allowsEmpty || setBytes > 48) return drainAny();
  if (setBytes === 4) return drainWords();
  return setBytes === 16 ? drainOneVector() : setBytes === 32 ? drainTwoVectors() : drainThreeVectors();
}

function drainAny(): bool {
  for (let cell = dequeue(); cell; cell = dequeue()) {
    const isFelt = (isFull || hasFlag(cell, DECIDED)) && !(allowsEmpty && firstTile(optionsOf(cell)) < 0);
    if (isFelt) findSupport(cell);
    catchUp(cell);
    if (isFelt && !narrowNeighbours(cell)) return false;
  }
  return true;
}

function findSupport(cell: Cell): void {
  countRevision();
  if (usesTables) lookUpSupport(optionsOf(cell));
  else prepareSupport(optionsOf(cell), isFull && !hasFlag(cell, UNCHECKED) ? revisedOptionsOf(cell) : 0);
  clearFlag(cell, UNCHECKED);
}

function narrowNeighbours(cell: Cell): bool {
  for (let link = firstLink(cell), end = endOfLinks(link); link < end; link += LINK_BYTES) {
    const allowed = usesTables ? supportAcross(link) : supportOnSide(sideOf(link));
    if (!narrow(cellAcross(link, cell), allowed, allowsEmpty)) return false;
  }
  return true;
}
