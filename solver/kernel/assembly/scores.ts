// Scores cells and puts them in the heap. One entropy is a long chain of steps that each wait for the last, so cells
// are gathered and scored in batches: side by side, and four at a time where vectors allow.

import { reserve } from './arena';
import { Cell, DECIDED, MENDING, optionsOf, ROOMY } from './cells';
import { setScore } from './heap';
import { countTiles, tileCount } from './sets';
import { entropiesFrom, entropyOf, randomBits, sumsOf } from './weights';

/** Entropies closer than one of these steps are a tie, so rounding errors do not decide the order. */
const STEPS_PER_NAT: f32 = 4096;
/** Adding this leaves the rounded value in a float's low bits, which is quicker than a checked conversion. */
const ROUNDER: f32 = 8388608;
/** As many as `queueJumps` has bits for. */
const BATCH: usize = 64;
const TURNS_TO_HALVE_JUMPS: u64 = 128;

/** Off, a cell's score is its number of options. */
let usesEntropy = true;
/** Rounding can take an entropy past this, and there is no bucket there. */
let mostNats: f32 = 0;
let batch: usize = 0;
let batchEnd: usize = 0;
let sums: usize = 0;
let scores: usize = 0;
let turns: u64 = 0;

export let cellsScored: f64 = 0;

export function reserveScores(): void {
  batch = reserve(BATCH * 4);
  sums = reserve(BATCH * 8);
  scores = reserve(BATCH * 4);
  mostNats = Mathf.log(<f32>tileCount);
  cellsScored = 0;
}

export function resetScores(byEntropy: bool): void {
  usesEntropy = byEntropy;
  batchEnd = batch;
  turns = 0;
}

/** Every score is at least 1, which leaves 0 for cells that come before all others. */
export function scoreOfEntropy(nats: f32): u32 {
  return 1 + (reinterpret<u32>(nats * STEPS_PER_NAT + ROUNDER) & 0xffff);
}

export function highestScore(byEntropy: bool): u32 {
  return byEntropy ? scoreOfEntropy(mostNats) : 1 + tileCount;
}

export function scoreOfSet(set: usize): u32 {
  cellsScored++;
  return usesEntropy ? scoreOfEntropy(min(entropyOf(set), mostNats)) : 1 + countTiles(set);
}

/** Has a cell scored by the next `scoreGathered`, or earlier. The condition is an argument to spare a branch. */
export function gatherIf(isWanted: bool, cell: Cell): void {
  store<usize>(batchEnd, cell);
  batchEnd += <usize>isWanted * 4;
  if (batchEnd === batch + BATCH * 4) scoreGathered();
}

export function scoreGathered(): void {
  const gathered = batch;
  const results = scores;
  const bytes = batchEnd - gathered;
  if (!bytes) return;
  batchEnd = gathered;
  cellsScored += bytes >> 2;
  if (usesEntropy) findEntropies(bytes);
  else for (let at: usize = 0; at < bytes; at += 4) store<u16>(results + at, countTiles(setAt(gathered + at)));

  for (let at: usize = 0, jumps = queueJumps(); at < bytes; at += 4, jumps >>= 1) {
    const cell = load<Cell>(gathered + at);
    const flags = load<u8>(cell);
    if (flags & (DECIDED | MENDING)) continue;
    store<u8>(cell, flags & ~ROOMY);
    setScore(cell, 1 + <u32>load<u16>(results + at), <bool>(jumps & 1));
  }
}

function setAt(entry: usize): usize {
  return optionsOf(load<Cell>(entry));
}

function findEntropies(bytes: usize): void {
  const pairs = sums;
  for (let at: usize = 0; at < bytes; at += 4) v128.store64_lane(pairs + 2 * at, sumsOf(setAt(batch + at)), 0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const found = entropiesFrom(loadHalves(pairs + 2 * at), loadHalves(pairs + 2 * at + 16));
    const entropies = f32x4.pmin(f32x4.splat(mostNats), found);
    v128.store(scores + at, f32x4.add(f32x4.mul(entropies, f32x4.splat(STEPS_PER_NAT)), f32x4.splat(ROUNDER)));
  }
}

/** One load that spans two fresh stores would have to wait for them to reach the cache. */
function loadHalves(at: usize): v128 {
  return v128.load64_lane(at + 8, v128.load64_zero(at), 1);
}

/**
 * Of equal cells, the one that has waited longest goes first, which keeps the decided area compact. With ties drawn
 * purely at random it encloses holes, and those are where contradictions come from. So only a seeded share of cells
 * jumps the queue, one bit here for each: a half at first, and ever fewer as the area grows.
 */
function queueJumps(): u64 {
  const bits = randomBits();
  const isLucky = (bits >> 32) * (turns++ + TURNS_TO_HALVE_JUMPS) < TURNS_TO_HALVE_JUMPS << 32;
  return select<u64>(bits * 0x9e3779b97f4a7c15, 0, isLucky);
}
