// The wave: each cell's options and flags, its links, and the list of changes that the host reads.

import { reserve } from './arena';
import { setBytes } from './sets';

export const DECIDED: u8 = 1;
export const QUEUED: u8 = 2;
/** The trail holds the options that the cell had at the last commit. */
export const SAVED: u8 = 4;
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
export let options: usize = 0;
export let flags: usize = 0;
/** As in `Topology`. */
export let linksAt: usize = 0;
export let links: usize = 0;

export let changes: usize = 0;
let changeCount: u32 = 0;
let isReporting = false;

export function reserveCells(count: u32, linkWords: u32): void {
  cellCount = count;
  options = reserve(count * setBytes);
  flags = reserve(count + 16);
  linksAt = reserve(count * 4);
  links = reserve(linkWords * 4);
  changes = reserve(count * 4);
  isReporting = false;
}

export function clearFlags(kept: u8): void {
  const mask = i8x16.splat(kept);
  for (let at = flags; at < flags + cellCount; at += 16) v128.store(at, v128.and(v128.load(at), mask));
  openCells = cellCount;
  changeCount = 0;
}

export function optionsOf(cell: u32): usize {
  return options + cell * setBytes;
}

export function firstLink(cell: u32): usize {
  return links + load<u32>(linksAt + cell * 4) * 4 + 4;
}

export function endOfLinks(first: usize): usize {
  return first + load<u32>(first - 4) * 8;
}

export function hasFlag(cell: u32, flag: u8): bool {
  return (load<u8>(flags + cell) & flag) !== 0;
}

export function setFlag(cell: u32, flag: u8): void {
  store<u8>(flags + cell, load<u8>(flags + cell) | flag);
}

export function clearFlag(cell: u32, flag: u8): void {
  store<u8>(flags + cell, load<u8>(flags + cell) & ~flag);
}

export function tame(cell: u32): void {
  setFlag(cell, TAME);
}

export function setDecided(cell: u32, decided: bool): void {
  openCells += <u32>hasFlag(cell, DECIDED) - <u32>decided;
  store<u8>(flags + cell, (load<u8>(flags + cell) & ~DECIDED) | <u8>decided);
}

export function reportChanges(enabled: bool): void {
  isReporting = enabled;
}

export function noteChange(cell: u32): void {
  if (!isReporting || hasFlag(cell, REPORTED)) return;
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
