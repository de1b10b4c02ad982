// Which cell is decided next. A cursor walks the cells in a fixed order: by rows, by columns, or shuffled.
// `shannon` and `fewest` rank narrowed cells in the heap, and need the cursor only for untouched ones.
// Under every traversal, the cells of a repair come first, in the order that the host gives them.

import {
  Cell,
  cellAt,
  cellCount,
  clearFlag,
  DECIDED,
  hasFlag,
  indexOf,
  MENDING,
  openCells,
  ROOMY,
  setDecided,
  setFlag,
} from './cells';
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
/** Just above the entropy of an even choice between two, which few of the cells that come up exceed. */
const ROOMY_NATS: f32 = 0.75;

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
export function rankCell(cell: Cell, flags: u32, count: u32): void {
  if (flags & MENDING) {
    if (!isInHeap(cell)) mendNext(cell);
  } else if (traversal >= Traversal.Shannon) {
    const isTight = count < roomyCount;
    gatherIf(isTight, cell);
    if (<u32>isTight | (flags & ROOMY)) return;
    setFlag(cell, ROOMY);
    // One step lower, since the bound and the entropy are each rounded.
    setScore(cell, scoreOfEntropy(ROOMY_NATS) - 1, true);
  }
}

/** Puts an open cell ahead of all others. */
export function mendNext(cell: Cell): void {
  setFlag(cell, MENDING);
  clearFlag(cell, ROOMY);
  putFirst(cell);
}

function putFirst(cell: Cell): void {
  usesHeap = true;
  setScore(cell, BEFORE_ALL, true);
}

export function closeCell(cell: Cell): void {
  setDecided(cell, true);
  if (!usesHeap) return;
  clearFlag(cell, ROOMY);
  removeFromHeap(cell);
}

/** Opens a decided cell again, which the cursor may have passed. */
export function reopenCell(cell: Cell): void {
  setDecided(cell, false);
  if (traversal === Traversal.Horizontal) cursor = min(cursor, indexOf(cell));
  else if (traversal === Traversal.Vertical) cursor = min(cursor, transposed(indexOf(cell), width, height));
  else if (traversal === Traversal.Random && !hasFlag(cell, MENDING)) putFirst(cell);
}

/** The cell to decide next, or 0 when all are decided. */
export function cellToDecide(): Cell {
  if (!openCells) return 0;
  let ranked: Cell = 0;
  while (usesHeap) {
    scoreGathered();
    const lowest = lowestScore();
    if (lowest < 0) break;
    ranked = firstWithScore(lowest);
    if (hasFlag(ranked, ROOMY)) gatherIf(true, ranked);
    // Losing a heavy tile can raise a cell's entropy above that of an untouched cell.
    else if (traversal === Traversal.Shannon && lowest > untouchedScore) break;
    else return ranked;
  }
  for (const end = traversal >= Traversal.Random ? shuffleMask() + 1 : cellCount; cursor < end; cursor++) {
    const index = indexInOrder(cursor);
    if (index >= cellCount) continue;
    const cell = cellAt(index);
    cellsScanned++;
    if (!hasFlag(cell, DECIDED) && !isInHeap(cell)) return cell;
  }
  return ranked;
}

function indexInOrder(index: u32): u32 {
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
