// Arc consistency. A queue holds each changed cell once; revising one narrows its neighbours to what it supports.

import { reserve } from './arena';
import {
  cellCount,
  clearFlag,
  DECIDED,
  endOfLinks,
  firstLink,
  flags,
  hasFlag,
  options,
  optionsOf,
  QUEUED,
  SAVED,
  setFlag,
  TAME,
  UNCHECKED,
} from './cells';
import { prepareSupport, supportOnSide } from './classes';
import { copySet, firstTile, setBytes } from './sets';
import { lookUpSupport, lookUpSupportOfVector, lookUpSupportOfWord, support } from './tables';
import { commit, keepEntriesUpTo, reserveEntries, save, WAS_DECIDED } from './trail';

export let queue: usize = 0;
let queueEnd: usize = 0;
let head: usize = 0;
let tail: usize = 0;
/** Without tables: each queued cell's options from before it was queued. */
let optionsBefore: usize = 0;

/** Off, only decided cells narrow their neighbours. */
export let isFull = true;
/** On, a cell where nothing fits is left empty, and from then on neither narrows nor is narrowed. */
let allowsEmpty = false;

/** The cell that would have been left with no options. It keeps the ones it had. */
export let conflictCell: i32 = -1;
export let cellsRevised: f64 = 0;

export function reserveQueue(usesTables: bool): void {
  head = tail = queue = reserve((cellCount + 1) * 4);
  queueEnd = queue + (cellCount + 1) * 4;
  optionsBefore = usesTables ? 0 : reserve(cellCount * setBytes);
  cellsRevised = 0;
}

export function choosePropagation(full: bool, emptyCells: bool): void {
  isFull = full;
  allowsEmpty = emptyCells;
}

/** Call before changing a cell. */
export function enqueue(cell: u32): void {
  if (hasFlag(cell, QUEUED)) return;
  setFlag(cell, QUEUED);
  if (optionsBefore) copySet(optionsBefore + cell * setBytes, optionsOf(cell));
  store<u32>(tail, cell);
  tail = select(queue, tail + 4, tail + 4 === queueEnd);
}

function dequeue(): u32 {
  const cell = load<u32>(head);
  head = select(queue, head + 4, head + 4 === queueEnd);
  clearFlag(cell, QUEUED);
  return cell;
}

export function clearQueue(): void {
  while (head !== tail) dequeue();
  head = tail = queue;
}

/** Revises until nothing changes, then commits. False at a contradiction. */
export function propagate(): bool {
  while (head !== tail) {
    const cell = dequeue();
    if (!isFull && !hasFlag(cell, DECIDED)) continue;
    if (allowsEmpty && firstTile(optionsOf(cell)) < 0) continue;
    cellsRevised++;
    if (!(optionsBefore ? reviseByClasses(cell) : setBytes === 4 ? reviseWord(cell) : reviseVectors(cell))) {
      clearQueue();
      return false;
    }
  }
  head = tail = queue;
  commit(isFull);
  return true;
}

function reviseWord(cell: u32): bool {
  lookUpSupportOfWord(load<u32>(options + cell * 4));
  for (let link = firstLink(cell), end = endOfLinks(link); link < end; link += 8) {
    if (!narrowWord(cell + load<i32>(link, 4), load<u32>(support + load<u32>(link) * 4))) return false;
  }
  return true;
}

/**
 * Whether a neighbour changes is a toss-up that the processor cannot predict. So this writes the trail and the queue
 * either way, and moves their ends on only if it did.
 */
function reviseVector(cell: u32): bool {
  const sets = options;
  const flagsAt = flags;
  const supports = support;
  lookUpSupportOfVector(sets + cell * 16);
  const first = firstLink(cell);
  const end = endOfLinks(first);
  let entry = reserveEntries(<u32>(end - first) >> 3);
  let slot = tail;
  let fits = true;
  for (let link = first; link < end; link += 8) {
    const other = cell + load<i32>(link, 4);
    const had = v128.load(sets + other * 16);
    const kept = v128.and(had, v128.load(supports + load<u32>(link) * 16));
    if (!v128.any_true(kept) && v128.any_true(had)) {
      conflictCell = other;
      fits = false;
      break;
    }
    const changed = <u32>v128.any_true(v128.xor(had, kept));
    const state = <u32>load<u8>(flagsAt + other);
    const gained = (0 - changed) & (SAVED | QUEUED) & ~state;
    v128.store(sets + other * 16, kept);
    store<u8>(flagsAt + other, state | gained);
    store<u32>(entry, other | ((state & DECIDED) * WAS_DECIDED));
    v128.store(entry, had, 4);
    entry += (gained & SAVED) * ((4 + 16) / SAVED);
    store<u32>(slot, other);
    slot += (gained & QUEUED) * (4 / QUEUED);
    slot = select(queue, slot, slot === queueEnd);
  }
  keepEntriesUpTo(entry);
  tail = slot;
  return fits;
}

function reviseVectors(cell: u32): bool {
  if (setBytes === 16 && !allowsEmpty) return reviseVector(cell);
  lookUpSupport(optionsOf(cell));
  for (let link = firstLink(cell), end = endOfLinks(link); link < end; link += 8) {
    if (!narrowVectors(cell + load<i32>(link, 4), support + load<u32>(link) * setBytes)) return false;
  }
  return true;
}

function reviseByClasses(cell: u32): bool {
  const knowsLosses = isFull && !hasFlag(cell, UNCHECKED);
  clearFlag(cell, UNCHECKED);
  prepareSupport(optionsOf(cell), knowsLosses ? optionsBefore + cell * setBytes : 0);
  for (let link = firstLink(cell), end = endOfLinks(link); link < end; link += 8) {
    if (!narrowVectors(cell + load<i32>(link, 4), supportOnSide(load<u32>(link)))) return false;
  }
  return true;
}

/** Leaves a cell only the options in `allowed`. False if there would be none. */
export function narrow(cell: u32, allowed: usize): bool {
  // Only the rules may empty a cell. A constraint or a refuted decision must fail instead.
  const couldEmpty = allowsEmpty;
  allowsEmpty = false;
  const fits = setBytes === 4 ? narrowWord(cell, load<u32>(allowed)) : narrowVectors(cell, allowed);
  allowsEmpty = couldEmpty;
  return fits;
}

function narrowWord(cell: u32, allowed: u32): bool {
  const set = options + cell * 4;
  const kept = load<u32>(set) & allowed;
  if (kept === load<u32>(set)) return true;
  if (!beginNarrowing(cell, kept !== 0)) return false;
  store<u32>(set, kept);
  return true;
}

function narrowVectors(cell: u32, allowed: usize): bool {
  const bytes = setBytes;
  const set = optionsOf(cell);
  let lost = i32x4.splat(0);
  let kept = lost;
  for (let at: usize = 0; at < bytes; at += 16) {
    const had = v128.load(set + at);
    const mask = v128.load(allowed + at);
    lost = v128.or(lost, v128.andnot(had, mask));
    kept = v128.or(kept, v128.and(had, mask));
  }
  if (!v128.any_true(lost)) return true;
  if (!beginNarrowing(cell, v128.any_true(kept))) return false;
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(set + at, v128.and(v128.load(set + at), v128.load(allowed + at)));
  }
  return true;
}

function beginNarrowing(cell: u32, keepsAny: bool): bool {
  if (!keepsAny && (!allowsEmpty || hasFlag(cell, TAME))) {
    conflictCell = cell;
    return false;
  }
  save(cell);
  enqueue(cell);
  return true;
}
