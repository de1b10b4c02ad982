// Takes options from one cell, and queues it if that changed it.

import { Cell, hasFlag, indexOf, optionsOf, TAME } from './cells';
import { enqueue } from './queue';
import { setBytes } from './sets';

/** On, a cell where nothing fits is left empty, and from then on neither narrows nor is narrowed. */
export let allowsEmpty = false;

/** The index of the cell that would have been left with no options. It keeps the ones it had. */
export let conflictCell: i32 = -1;

let revisions: u64 = 0;

export function allowEmpty(isAllowed: bool): void {
  allowsEmpty = isAllowed;
}

export function noteConflict(cell: Cell): void {
  conflictCell = indexOf(cell);
}

export function countRevision(): void {
  revisions++;
}

export function resetRevisions(): void {
  revisions = 0;
}

export function cellsRevised(): f64 {
  return <f64>revisions;
}

/** Leaves a cell only the options in `allowed`. False if there would be none. */
export function narrow(cell: Cell, allowed: usize): bool {
  // Only the rules may empty a cell. A constraint or a refuted decision must fail instead.
  const couldEmpty = allowsEmpty;
  allowsEmpty = false;
  const fits = narrowByRules(cell, allowed);
  allowsEmpty = couldEmpty;
  return fits;
}

export function narrowByRules(cell: Cell, allowed: usize): bool {
  return setBytes === 4 ? narrowWord(cell, load<u32>(allowed)) : narrowVectors(cell, allowed);
}

function narrowWord(cell: Cell, allowed: u32): bool {
  const set = optionsOf(cell);
  const kept = load<u32>(set) & allowed;
  if (kept === load<u32>(set)) return true;
  if (!beginNarrowing(cell, kept !== 0)) return false;
  store<u32>(set, kept);
  return true;
}

function narrowVectors(cell: Cell, allowed: usize): bool {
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

function beginNarrowing(cell: Cell, keepsAny: bool): bool {
  if (!keepsAny && (!allowsEmpty || hasFlag(cell, TAME))) {
    noteConflict(cell);
    return false;
  }
  enqueue(cell);
  return true;
}
