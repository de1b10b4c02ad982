// An indexed min-heap of cells. An entry is one u64, a priority above a cell, so one comparison orders two.

import { reserve } from './arena';

const CELL_BITS: u64 = 24;
const CELL_MASK: u32 = (1 << 24) - 1;

/** Slots count from 1, so that 0 can mean "not in the heap". */
let entries: usize = 0;
let slotOfCell: usize = 0;
export let heapSize: u32 = 0;

export function reserveHeap(cellCount: u32): void {
  entries = reserve((cellCount + 2) * 8);
  slotOfCell = reserve(cellCount * 4);
}

export function clearHeap(cellCount: u32): void {
  memory.fill(slotOfCell, 0, cellCount * 4);
  heapSize = 0;
}

export function isInHeap(cell: u32): bool {
  return load<u32>(slotOfCell + cell * 4) !== 0;
}

export function topPriority(): u64 {
  return entryAt(1) >> CELL_BITS;
}

export function topCell(): u32 {
  return <u32>entryAt(1) & CELL_MASK;
}

export function setPriority(cell: u32, priority: u64): void {
  const entry = (priority << CELL_BITS) | cell;
  const slot = load<u32>(slotOfCell + cell * 4);
  if (!slot) siftUp(++heapSize, entry);
  else if (entry < entryAt(slot)) siftUp(slot, entry);
  else siftDown(slot, entry);
}

export function removeFromHeap(cell: u32): void {
  const slot = load<u32>(slotOfCell + cell * 4);
  if (!slot) return;
  store<u32>(slotOfCell + cell * 4, 0);
  const last = entryAt(heapSize--);
  if (slot > heapSize) return;
  if (last < entryAt(slot)) siftUp(slot, last);
  else siftDown(slot, last);
}

function entryAt(slot: u32): u64 {
  return load<u64>(entries + slot * 8);
}

function place(slot: u32, entry: u64): void {
  store<u64>(entries + slot * 8, entry);
  store<u32>(slotOfCell + (<u32>entry & CELL_MASK) * 4, slot);
}

function siftUp(slot: u32, entry: u64): void {
  for (; slot > 1 && entry < entryAt(slot >> 1); slot >>= 1) place(slot, entryAt(slot >> 1));
  place(slot, entry);
}

function siftDown(slot: u32, entry: u64): void {
  const size = heapSize;
  // A sentinel after the last entry lets every parent compare two children.
  store<u64>(entries + (size + 1) * 8, u64.MAX_VALUE);
  for (let child = slot * 2; child <= size; child = slot * 2) {
    child += <u32>(entryAt(child + 1) < entryAt(child));
    const smaller = entryAt(child);
    if (entry <= smaller) break;
    place(slot, smaller);
    slot = child;
  }
  place(slot, entry);
}
