// Takes options from one cell, and queues it if that changed it.

import { Cell, hasFlag, indexOf, optionsOf, TAME } from './cells';
import { enqueue } from './queue';
import { setBytes } from './sets';

/** The index of the cell that would have been left with no options. It keeps the ones it had. */
export let conflictCell: i32 = -1;

export function noteConflict(cell: Cell): void {
  conflictCell = indexOf(cell);
}

/** Leaves a cell only the options in `allowed`. False if there would be none, unless it may be left empty. */
export function narrow(cell: Cell, allowed: usize, mayEmpty: bool): bool {
  return setBytes === 4 ? narrowWord(cell, load<u32>(allowed), mayEmpty) : narrowVectors(cell, allowed, mayEmpty);
}

function narrowWord(cell: Cell, allowed: u32, mayEmpty: bool): bool {
  const set = optionsOf(cell);
  const kept = load<u32>(set) & allowed;
  if (kept === load<u32>(set)) return true;
  if (!beginNarrowing(cell, kept !== 0, mayEmpty)) return false;
  store<u32>(set, kept);
  return true;
}

function narrowVectors(cell: Cell, allowed: usize, mayEmpty: bool): bool {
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
  if (!beginNarrowing(cell, v128.any_true(kept), mayEmpty)) return false;
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(set + at, v128.and(v128.load(set + at), v128.load(allowed + at)));
  }
  return true;
}

function beginNarrowing(cell: Cell, keepsAny: bool, mayEmpty: bool): bool {
  if (!keepsAny && (!mayEmpty || hasFlag(cell, TAME))) {
    noteConflict(cell);
    return false;
  }
  enqueue(cell);
  return true;
}
