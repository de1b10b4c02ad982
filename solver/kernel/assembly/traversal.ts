// Which cell is decided next. A cursor walks the cells in a fixed order: by rows, by columns, or shuffled.
// `shannon` and `fewest` rank narrowed cells in the heap, and need the cursor only for untouched ones.
// Under every traversal, the cells of a repair come first, in the order that the host gives them.

import { cellCount, clearFlag, DECIDED, hasFlag, MENDING, openCells, optionsOf, ROOMY, setFlag } from './cells';
import { clearHeap, heapSize, isInHeap, removeFromHeap, setPriority, topCell, topPriority } from './heap';
import { countTiles, tileCount } from './sets';
import { entropyOf, optionsSureToReach, randomBits } from './weights';

/** In the order of `TRAVERSALS`. */
enum Traversal {
  Horizontal,
  Vertical,
  Random,
  Shannon,
  Fewest,
}

/** A priority is a score above a turn. Score 0 is for repairs. */
const TURN_BITS: u64 = 24;
const TURN_MASK: u32 = (1 << 24) - 1;
/** Entropies closer than one of these steps are a tie, so rounding errors do not decide the order. */
const STEPS_PER_NAT: f32 = 4096;
const ROOMY_NATS: f32 = 1;

let traversal: Traversal = Traversal.Shannon;
let width: u32 = 0;
let height: u32 = 0;
let cursor: u32 = 0;
let turn: u32 = 0;
let mendingRank: u32 = 0;
let salt: u64 = 0;
let untouchedScore: u64 = 0;
/** A cell with this many options cannot score below `ROOMY_NATS`, so it waits there unscored until it comes up. */
let roomyCount: u32 = 0;

export let cellsScored: f64 = 0;
export let cellsScanned: f64 = 0;

export function chooseTraversal(kind: Traversal, gridWidth: u32, gridHeight: u32): void {
  traversal = kind;
  width = gridWidth;
  height = gridHeight;
  roomyCount = kind === Traversal.Shannon && tileCount > 32 ? optionsSureToReach(ROOMY_NATS) : u32.MAX_VALUE;
  cellsScored = 0;
  cellsScanned = 0;
}

export function resetTraversal(everyTile: usize): void {
  cursor = 0;
  turn = 0;
  mendingRank = 0;
  salt = randomBits();
  clearHeap(cellCount);
  if (traversal >= Traversal.Shannon) untouchedScore = scoreOf(everyTile);
}

/** An open cell's options have changed, and now number `count`. */
export function rankCell(cell: u32, count: u32): void {
  if (hasFlag(cell, MENDING)) {
    if (!isInHeap(cell)) mendNext(cell);
  } else if (traversal >= Traversal.Shannon) {
    if (count < roomyCount) scoreCell(cell);
    else if (!hasFlag(cell, ROOMY)) {
      setFlag(cell, ROOMY);
      setPriority(cell, (<u64>stepsOf(ROOMY_NATS)) << TURN_BITS);
    }
  }
}

function scoreCell(cell: u32): void {
  clearFlag(cell, ROOMY);
  setPriority(cell, (scoreOf(optionsOf(cell)) << TURN_BITS) | turnFor(cell));
}

/** Puts an open cell ahead of all others. */
export function mendNext(cell: u32): void {
  setFlag(cell, MENDING);
  clearFlag(cell, ROOMY);
  mendingRank = (mendingRank - 1) & TURN_MASK;
  setPriority(cell, mendingRank);
}

export function closeCell(cell: u32): void {
  clearFlag(cell, ROOMY);
  if (heapSize) removeFromHeap(cell);
}

/** A decided cell is open again, and the cursor may have passed it. */
export function reopenCell(cell: u32): void {
  if (traversal === Traversal.Horizontal) cursor = min(cursor, cell);
  else if (traversal === Traversal.Vertical) cursor = min(cursor, transposed(cell, width, height));
  else if (traversal === Traversal.Random && !hasFlag(cell, MENDING)) setPriority(cell, 0);
}

/** The cell to decide next, or -1 when all are decided. */
export function nextCell(): i32 {
  if (!openCells) return -1;
  turn++;
  const usesHeap = heapSize > 0;
  while (usesHeap && hasFlag(topCell(), ROOMY)) scoreCell(topCell());
  // Losing a heavy tile can raise a cell's entropy above that of an untouched cell.
  if (usesHeap && (traversal !== Traversal.Shannon || topPriority() >> TURN_BITS <= untouchedScore)) return topCell();
  for (const end = traversal >= Traversal.Random ? shuffleMask() + 1 : cellCount; cursor < end; cursor++) {
    const cell = cellInOrder(cursor);
    if (cell >= cellCount) continue;
    cellsScanned++;
    if (!hasFlag(cell, DECIDED) && !(usesHeap && isInHeap(cell))) return cell;
  }
  return topCell();
}

function scoreOf(set: usize): u64 {
  cellsScored++;
  return 1 + (traversal === Traversal.Fewest ? countTiles(set) : stepsOf(entropyOf(set)));
}

/** Adding 2²³ leaves the rounded value in the low bits, which is quicker than a checked conversion. */
function stepsOf(entropy: f32): u32 {
  return reinterpret<u32>(entropy * STEPS_PER_NAT + 8388608) & 0xffff;
}

/**
 * Of equal cells, the one that has waited longest goes first, give or take a seeded 64 turns. The decided area then
 * stays compact. With ties drawn purely at random it encloses holes, and those are where contradictions come from.
 */
function turnFor(cell: u32): u64 {
  const bits = (salt + cell) * 0x9e3779b97f4a7c15;
  return (turn + <u32>(((bits ^ (bits >> 32)) * 0xbf58476d1ce4e5b9) >> 58)) & TURN_MASK;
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
