// The wave. All that is known of a cell lies in one record, so that visiting it costs one trip to memory.

import { reserve } from './arena';
import { setBytes } from './sets';

/** The address of a cell's record, which is a multiple of 8. The host knows a cell by its index instead. */
export type Cell = usize;

// A record starts with its flags. These are the offsets of the rest.
/** When counting support: how many options the cell has, as a u16. */
export const OPTION_COUNT: usize = 2;
/** The address of its first link, which follows their number. */
const LINKS: usize = 4;
/** Its place in the heap. */
export const NODE: usize = 8;
/** Its options, then the options that it had when it was last revised. Only in a queued cell do the two differ. */
export const OPTIONS: usize = 16;

export const DECIDED: u8 = 1;
/** The trail holds the options that the cell had at the last commit. */
export const SAVED: u8 = 2;
export const QUEUED: u8 = 4;
/** Its neighbours may hold tiles that it never supported, not only ones that it has stopped supporting. */
export const UNCHECKED: u8 = 8;
/** Cleared by a repair. */
export const MENDING: u8 = 16;
/** A constraint has ruled the wildcard out, so the cell may not be left empty. */
export const TAME: u8 = 32;
/** It stands in the heap by a lower bound on its entropy. */
export const ROOMY: u8 = 64;
const REPORTED: u8 = 128;

export let cellCount: u32 = 0;
export let openCells: u32 = 0;
export let records: usize = 0;
export let recordBytes: usize = 0;
export let links: usize = 0;
let linksEnd: usize = 0;

export let changes: usize = 0;
let changeCount: u32 = 0;
let isReporting = false;

/** Each record gets `extraBytes` after its two sets. */
export function reserveCells(count: u32, linkWords: u32, extraBytes: usize): void {
  cellCount = count;
  recordBytes = bytesOfRecord(setBytes) + extraBytes;
  records = reserve(count * recordBytes);
  links = reserve(linkWords * 4);
  linksEnd = links + linkWords * 4;
  changes = reserve(count * 4);
  isReporting = false;
}

export function bytesOfRecord(bytesOfSet: usize): usize {
  return OPTIONS + 2 * bytesOfSet;
}

/**
 * Takes a topology's `linksAt`, once its `links` are in place. To spare the hot loops some arithmetic, a link's distance
 * becomes one of bytes, and its side becomes `firstSide + side * perSide`.
 */
export function resolveLinks(linksAt: usize, firstSide: usize, perSide: usize): void {
  for (let index: u32 = 0; index < cellCount; index++) {
    store<usize>(cellAt(index), links + load<u32>(linksAt + index * 4) * 4 + 4, LINKS);
  }
  for (let first = links + 4; first <= linksEnd; first = endOfLinks(first) + 4) {
    for (let link = first, end = endOfLinks(first); link < end; link += LINK_BYTES) {
      store<usize>(link, firstSide + sideOf(link) * perSide);
      store<usize>(link, load<usize>(link, 4) * recordBytes, 4);
    }
  }
}

/** Call after clearing every cell's flags. */
export function markAllOpen(): void {
  openCells = cellCount;
  changeCount = 0;
}

export function cellAt(index: u32): Cell {
  return records + index * recordBytes;
}

export function indexOf(cell: Cell): u32 {
  return <u32>((cell - records) / recordBytes);
}

export function optionsOf(cell: Cell): usize {
  return cell + OPTIONS;
}

export function revisedOptionsOf(cell: Cell): usize {
  return optionsOf(cell) + setBytes;
}

/** A link is a side, then the distance to the cell on that side. */
export const LINK_BYTES: usize = 8;

export function firstLink(cell: Cell): usize {
  return load<usize>(cell, LINKS);
}

export function endOfLinks(first: usize): usize {
  return first + load<u32>(first - 4) * LINK_BYTES;
}

export function sideOf(link: usize): u32 {
  return load<u32>(link);
}

export function cellAcross(link: usize, from: Cell): Cell {
  return from + load<usize>(link, 4);
}

export function hasFlag(cell: Cell, flag: u8): bool {
  return (load<u8>(cell) & flag) !== 0;
}

export function setFlag(cell: Cell, flag: u8): void {
  store<u8>(cell, load<u8>(cell) | flag);
}

export function clearFlag(cell: Cell, flag: u8): void {
  store<u8>(cell, load<u8>(cell) & ~flag);
}

export function setDecided(cell: Cell, decided: bool): void {
  const flags = load<u8>(cell);
  store<u8>(cell, (flags & ~DECIDED) | <u8>decided);
  openCells += <u32>(flags & DECIDED) - <u32>decided;
}

export function reportChanges(enabled: bool): void {
  isReporting = enabled;
}

export function noteChange(cell: Cell): void {
  if (!isReporting) return;
  if (hasFlag(cell, REPORTED)) return;
  setFlag(cell, REPORTED);
  store<u32>(changes + changeCount++ * 4, indexOf(cell));
}

/** How many indexes `changes` lists. The list starts afresh with the next change. */
export function takeChanges(): u32 {
  const count = changeCount;
  for (let index: u32 = 0; index < count; index++) clearFlag(cellAt(load<u32>(changes + index * 4)), REPORTED);
  changeCount = 0;
  return count;
}
