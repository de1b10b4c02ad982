// Which cell is decided next. A cursor walks the cells in a fixed order: by rows, by columns, or shuffled.
// `shannon` and `fewest` rank narrowed cells in the heap, and need the cursor only for untouched ones.
// Under every traversal, the cells of a repair come first, in the order that the host gives them.

import { cellCount, DECIDED, hasFlag, MENDING, openCells, ROOMY, recordOf, setDecided } from './cells';
import { clearHeap, firstWithScore, isInHeap, lowestScore, removeFromHeap, reserveHeap, setScore } from './heap';
import {
  gatherIf,
  highestScore,
  reserveScores,
  resetScores,
  scoreGathered,
  scoreOfEntropy,
  scoreOfSet,
} from './scores';
import { tileCount } from './sets';
import { optionsSureToReach, randomBits } from './weights';

/** In the order of `TRAVERSALS`. */
enum Traversal {
  Horizontal,
  Vertical,
  Random,
  Shannon,
  Fewest,
}

const BEFORE_ALL: u32 = 0;
const ROOMY_NATS: f32 = 1;

let traversal: Traversal = Traversal.Shannon;
let width: u32 = 0;
let height: u32 = 0;
let cursor: u32 = 0;
/** Fixed orders use the heap only once there has been a repair. */
let usesHeap = false;
let salt: u64 = 0;
let untouchedScore: i32 = 0;
/** A cell with this many options cannot score below `ROOMY_NATS`, so it waits there unscored until it comes up. */
let roomyCount: u32 = 0;

export let cellsScanned: f64 = 0;

export function reserveTraversal(): void {
  reserveScores();
  reserveHeap(max(highestScore(true), highestScore(false)));
}

export function chooseTraversal(kind: Traversal, gridWidth: u32, gridHeight: u32): void {
  traversal = kind;
  width = gridWidth;
  height = gridHeight;
  roomyCount = kind === Traversal.Shannon && tileCount > 32 ? optionsSureToReach(ROOMY_NATS) : u32.MAX_VALUE;
  cellsScanned = 0;
}

export function resetTraversal(everyTile: usize): void {
  const byEntropy = traversal === Traversal.Shannon;
  cursor = 0;
  salt = randomBits();
  usesHeap = traversal >= Traversal.Shannon;
  resetScores(byEntropy);
  clearHeap(usesHeap ? highestScore(byEntropy) : BEFORE_ALL);
  if (usesHeap) untouchedScore = scoreOfSet(everyTile);
}

/** An open cell's options have changed, and now number `count`. */
export function rankCell(record: usize, flags: u32, count: u32): void {
  if (flags & MENDING) {
    if (!isInHeap(record)) mendNext(record);
  } else if (traversal >= Traversal.Shannon) {
    const isTight = count < roomyCount;
    gatherIf(isTight, record);
    if (<u32>isTight | (flags & ROOMY)) return;
    store<u8>(record, load<u8>(record) | ROOMY);
    // One step lower, since the bound and the entropy are each rounded.
    setScore(record, scoreOfEntropy(ROOMY_NATS) - 1, true);
  }
}

/** Puts an open cell ahead of all others. */
export function mendNext(record: usize): void {
  store<u8>(record, (load<u8>(record) | MENDING) & ~ROOMY);
  putFirst(record);
}

function putFirst(record: usize): void {
  usesHeap = true;
  setScore(record, BEFORE_ALL, true);
}

export function closeCell(cell: u32): void {
  setDecided(cell, true);
  if (!usesHeap) return;
  const record = recordOf(cell);
  store<u8>(record, load<u8>(record) & ~ROOMY);
  removeFromHeap(record);
}

/** Opens a decided cell again, which the cursor may have passed. */
export function reopenCell(cell: u32): void {
  setDecided(cell, false);
  if (traversal === Traversal.Horizontal) cursor = min(cursor, cell);
  else if (traversal === Traversal.Vertical) cursor = min(cursor, transposed(cell, width, height));
  else if (traversal === Traversal.Random && !hasFlag(cell, MENDING)) putFirst(recordOf(cell));
}

/** The cell to decide next, or -1 when all are decided. */
export function nextCell(): i32 {
  if (!openCells) return -1;
  let ranked = -1;
  while (usesHeap) {
    scoreGathered();
    const lowest = lowestScore();
    if (lowest < 0) break;
    ranked = firstWithScore(lowest);
    if (hasFlag(ranked, ROOMY)) gatherIf(true, recordOf(ranked));
    // Losing a heavy tile can raise a cell's entropy above that of an untouched cell.
    else if (traversal === Traversal.Shannon && lowest > untouchedScore) break;
    else return ranked;
  }
  for (const end = traversal >= Traversal.Random ? shuffleMask() + 1 : cellCount; cursor < end; cursor++) {
    const cell = cellInOrder(cursor);
    if (cell >= cellCount) continue;
    cellsScanned++;
    if (!hasFlag(cell, DECIDED) && !isInHeap(recordOf(cell))) return cell;
  }
  return ranked;
}

function cellInOrder(index: u32): u32 {
  if (traversal === Traversal.Horizontal) return index;
  return traversal === Traversal.Vertical ? transposed(index, height, width) : shuffled(index);
}

/** From an index that runs along rows of `rowLength` to one that runs down their columns, layer by layer. */
function transposed(index: u32, rowLength: u32, rowCount: u32): u32 {
  const inLayer = index % (rowLength * rowCount);
  return index - inLayer + (inLayer % rowLength) * rowCount + inLayer / rowLength;
}

function shuffleMask(): u32 {
  return u32.MAX_VALUE >> clz(cellCount | 255);
}

/** A seeded permutation of the numbers up to `shuffleMask`: each step can be reversed, so none collide. */
function shuffled(index: u32): u32 {
  const mask = shuffleMask();
  const shift = popcnt(mask) >> 1;
  for (let round: u64 = 0; round < 64; round += 16) {
    index = ((index + <u32>rotr(salt, round)) * 0x2c1b3c6d) & mask;
    index ^= index >> shift;
  }
  return index;
}
