// The cells that have changed since they were last revised, each once, oldest first.

import { reserve } from './arena';
import { Cell, cellCount, clearFlag, QUEUED } from './cells';

/** Between moves the queue is empty, so its room for every cell can serve as scratch space. */
export let queue: usize = 0;
export let tail: usize = 0;
let head: usize = 0;
/** Once the head has come this far, the queue moves back to its start. That spares every push a test for the end. */
let furthestHead: usize = 0;
let revisions: u64 = 0;

export function reserveQueue(): void {
  const slack = (cellCount >> 2) + 64;
  head = tail = queue = reserve((slack + cellCount + 1) * 4);
  furthestHead = queue + slack * 4;
  revisions = 0;
}

export function countRevision(): void {
  revisions++;
}

export function cellsRevised(): f64 {
  return <f64>revisions;
}

export function queueLength(): u32 {
  return <u32>(tail - head) >> 2;
}

export function enqueue(cell: Cell): void {
  tail = enqueueIf(true, cell, tail);
}

/**
 * For loops that keep the tail in hand, and give it back with `setTail`. Whether a cell changes is a toss-up that the
 * processor cannot predict, so this writes the cell either way, and moves the tail on only if it belongs there.
 */
export function enqueueIf(hasChanged: bool, cell: Cell, end: usize): usize {
  const before = <u32>load<u8>(cell);
  const after = select<u32>(before | QUEUED, before, hasChanged);
  store<u8>(cell, after);
  store<Cell>(end, cell);
  return end + (after - before) * (4 / QUEUED);
}

export function setTail(end: usize): void {
  tail = end;
}

/** The next cell, or 0. */
export function dequeue(): Cell {
  if (head === tail) {
    head = tail = queue;
    return 0;
  }
  if (head === furthestHead) rewindQueue();
  const cell = load<Cell>(head);
  head += 4;
  clearFlag(cell, QUEUED);
  return cell;
}

function rewindQueue(): void {
  memory.copy(queue, head, tail - head);
  tail -= head - queue;
  head = queue;
}
