// Full propagation by tables for up to 384 tiles, which is most runs. It does what the general loop in `propagate.ts`
// does, but the size of a set is a constant in each copy, and no branch turns on whether a neighbour changes.

import { Cell, cellAcross, endOfLinks, firstLink, LINK_BYTES, OPTIONS, optionsOf } from './cells';
import { noteConflict } from './narrow';
import { countRevision, dequeue, enqueueIf, setTail, tail } from './queue';
import {
  lookUpSupportOfThreeVectors,
  lookUpSupportOfTwoVectors,
  lookUpSupportOfVector,
  lookUpSupportOfWord,
  supportAcross,
} from './tables';
import { addEntry } from './trail';

/** False at a contradiction, as are the others. */
export function drainWords(): bool {
  for (let cell = dequeue(); cell; cell = dequeue()) {
    countRevision();
    const has = load<u32>(cell, OPTIONS);
    const revised = load<u32>(cell, OPTIONS + 4);
    if (has !== revised) store<u32>(addEntry(cell, 4), revised);
    store<u32>(cell, has, OPTIONS + 4);
    lookUpSupportOfWord(has);

    let end = tail;
    for (let link = firstLink(cell), last = endOfLinks(link); link < last; link += LINK_BYTES) {
      const other = cellAcross(link, cell);
      const had = load<u32>(other, OPTIONS);
      const kept = had & load<u32>(supportAcross(link));
      if (!kept) {
        if (!had) continue;
        return stopAt(other, end);
      }
      store<u32>(other, kept, OPTIONS);
      end = enqueueIf(kept !== had, other, end);
    }
    setTail(end);
  }
  return true;
}

export function drainOneVector(): bool {
  return reviseVectors(16);
}

export function drainTwoVectors(): bool {
  return reviseVectors(32);
}

export function drainThreeVectors(): bool {
  return reviseVectors(48);
}

function reviseVectors(setBytes: usize): bool {
  for (let cell = dequeue(); cell; cell = dequeue()) {
    countRevision();
    catchUpVectors(cell, setBytes);
    if (setBytes === 16) lookUpSupportOfVector(optionsOf(cell));
    else if (setBytes === 32) lookUpSupportOfTwoVectors(optionsOf(cell));
    else lookUpSupportOfThreeVectors(optionsOf(cell));

    let end = tail;
    for (let link = firstLink(cell), last = endOfLinks(link); link < last; link += LINK_BYTES) {
      const other = cellAcross(link, cell);
      const set = optionsOf(other);
      const allowed = supportAcross(link);
      const hadLow = v128.load(set);
      const hadMiddle = setBytes > 16 ? v128.load(set, 16) : hadLow;
      const hadHigh = setBytes > 32 ? v128.load(set, 32) : hadLow;
      const low = v128.and(hadLow, v128.load(allowed));
      const middle = setBytes > 16 ? v128.and(hadMiddle, v128.load(allowed, 16)) : low;
      const high = setBytes > 32 ? v128.and(hadHigh, v128.load(allowed, 32)) : low;
      const lost = unite(setBytes, v128.xor(hadLow, low), v128.xor(hadMiddle, middle), v128.xor(hadHigh, high));
      if (!v128.any_true(unite(setBytes, low, middle, high))) {
        if (!v128.any_true(lost)) continue;
        return stopAt(other, end);
      }
      v128.store(set, low);
      if (setBytes > 16) v128.store(set, middle, 16);
      if (setBytes > 32) v128.store(set, high, 32);
      end = enqueueIf(v128.any_true(lost), other, end);
    }
    setTail(end);
  }
  return true;
}

/** The union of as many of the vectors as a set has. */
function unite(setBytes: usize, low: v128, middle: v128, high: v128): v128 {
  return setBytes > 32 ? v128.or(v128.or(low, middle), high) : setBytes > 16 ? v128.or(low, middle) : low;
}

function catchUpVectors(cell: Cell, setBytes: usize): void {
  const has = optionsOf(cell);
  const revised = has + setBytes;
  let lost = v128.xor(v128.load(revised), v128.load(has));
  if (setBytes > 16) lost = v128.or(lost, v128.xor(v128.load(revised, 16), v128.load(has, 16)));
  if (setBytes > 32) lost = v128.or(lost, v128.xor(v128.load(revised, 32), v128.load(has, 32)));
  if (!v128.any_true(lost)) return;
  copyVectors(addEntry(cell, setBytes), revised, setBytes);
  copyVectors(revised, has, setBytes);
}

function copyVectors(to: usize, from: usize, setBytes: usize): void {
  v128.store(to, v128.load(from));
  if (setBytes > 16) v128.store(to, v128.load(from, 16), 16);
  if (setBytes > 32) v128.store(to, v128.load(from, 32), 32);
}

function stopAt(conflict: Cell, queueEnd: usize): bool {
  setTail(queueEnd);
  noteConflict(conflict);
  return false;
}
