// The wave. All that is known of a cell lies in one record, so that visiting it costs one trip to memory.

import { reserve } from './arena';
import { setBytes } from './sets';

// A record starts with its flags. These are the offsets of the rest.
/** When counting support: how many options the cell has, as a u16. */
export const OPTION_COUNT: usize = 2;
/** The address of its run of links. */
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
/** As in `Topology`. */
export let links: usize = 0;

export let changes: usize = 0;
let changeCount: u32 = 0;
let isReporting = false;

/** Each record gets `extraBytes` after its two sets. */
export function reserveCells(count: u32, linkWords: u32, extraBytes: usize): void {
  cellCount = count;
  recordBytes = bytesOfRecord(setBytes) + extraBytes;
  records = reserve(count * recordBytes);
  links = reserve(linkWords * 4);
  changes = reserve(count * 4);
  isReporting = false;
}

export function bytesOfRecord(bytesOfSet: usize): usize {
  return OPTIONS + 2 * bytesOfSet;
}

/** Gives each cell its run of `links`, from a topology's `linksAt`. */
export function enterLinks(linksAt: usize): void {
  for (let cell: u32 = 0; cell < cellCount; cell++) {
    store<usize>(recordOf(cell), links + load<u32>(linksAt + cell * 4) * 4, LINKS);
  }
}

/** Call after clearing every cell's flags. */
export function markAllOpen(): void {
  openCells = cellCount;
  changeCount = 0;
}

export function recordOf(cell: u32): usize {
  return records + cell * recordBytes;
}

export function cellOf(record: usize): u32 {
  return <u32>((record - records) / recordBytes);
}

export function optionsOf(cell: u32): usize {
  return recordOf(cell) + OPTIONS;
}

export function revisedOptionsOf(cell: u32): usize {
  return optionsOf(cell) + setBytes;
}

/** A link is a side, then the distance to the cell on that side. */
export const LINK_BYTES: usize = 8;

export function firstLink(record: usize): usize {
  return load<usize>(record, LINKS) + 4;
}

export function endOfLinks(first: usize): usize {
  return first + load<u32>(first - 4) * LINK_BYTES;
}

export function sideOf(link: usize): u32 {
  return load<u32>(link);
}

export function cellAcross(link: usize, from: u32): u32 {
  return from + load<i32>(link, 4);
}

export function hasFlag(cell: u32, flag: u8): bool {
  return (load<u8>(recordOf(cell)) & flag) !== 0;
}

export function setFlag(cell: u32, flag: u8): void {
  const record = recordOf(cell);
  store<u8>(record, load<u8>(record) | flag);
}

export function clearFlag(cell: u32, flag: u8): void {
  const record = recordOf(cell);
  store<u8>(record, load<u8>(record) & ~flag);
}

export function tame(cell: u32): void {
  setFlag(cell, TAME);
}

export function setDecided(cell: u32, decided: bool): void {
  const record = recordOf(cell);
  const flags = load<u8>(record);
  store<u8>(record, (flags & ~DECIDED) | <u8>decided);
  openCells += <u32>(flags & DECIDED) - <u32>decided;
}

export function reportChanges(enabled: bool): void {
  isReporting = enabled;
}

export function noteChange(cell: u32): void {
  if (!isReporting) return;
  if (hasFlag(cell, REPORTED)) return;
  setFlag(cell, REPORTED);
  store<u32>(changes + changeCount++ * 4, cell);
}

/** How many cells `changes` lists. The list starts afresh with the next change. */
export function takeChanges(): u32 {
  const count = changeCount;
  for (let index: u32 = 0; index < count; index++) clearFlag(load<u32>(changes + index * 4), REPORTED);
  changeCount = 0;
  return count;
}
