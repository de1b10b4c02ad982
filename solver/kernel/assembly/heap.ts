// The heap of narrowed cells. Scores are small whole numbers, so it is a heap of buckets, one per score, and moving a
// cell takes constant time. A bucket is a ring of linked nodes, and two levels of bits lead to the lowest one in use.

import { reserve } from './arena';
import { Cell, NODE } from './cells';

/** A node is the addresses of the next and the previous one. A node that is on its own points to itself. */
const NODE_BYTES: usize = 8;
const PREVIOUS: usize = 4;

let buckets: usize = 0;
/** One bit per bucket that may hold cells. It is cleared only when a search finds the bucket empty. */
let used: usize = 0;
/** Likewise, one bit per word of `used`. */
let usedWords: usize = 0;
let usedWordsEnd: usize = 0;

export function reserveHeap(highestScore: u32): void {
  const words = (highestScore >> 6) + 1;
  buckets = reserve((highestScore + 2) * NODE_BYTES);
  used = reserve(words * 8);
  usedWords = reserve(((words >> 6) + 1) * 8);
  usedWordsEnd = usedWords + ((words >> 6) + 1) * 8;
}

/** Empties the buckets up to `highestScore`. The caller must also `forgetPlace` in every record. */
export function clearHeap(highestScore: u32): void {
  let pair = i32x4(buckets, buckets, buckets + NODE_BYTES, buckets + NODE_BYTES);
  for (let at = buckets, last = bucketOf(highestScore); at <= last; at += 2 * NODE_BYTES) {
    v128.store(at, pair);
    pair = i32x4.add(pair, i32x4.splat(2 * NODE_BYTES));
  }
  memory.fill(used, 0, usedWordsEnd - used);
}

export function forgetPlace(cell: Cell): void {
  const node = cell + NODE;
  store<usize>(node, node);
  store<usize>(node, node, PREVIOUS);
}

export function isInHeap(cell: Cell): bool {
  return !isAlone(cell + NODE);
}

/** The lowest score that any cell has, or -1. */
export function lowestScore(): i32 {
  for (let above = usedWords; above < usedWordsEnd; above += 8) {
    for (let words = load<u64>(above); words; words = dropLowestBit(above)) {
      const word = <u32>(above - usedWords) * 8 + <u32>ctz(words);
      for (let bits = load<u64>(used + word * 8); bits; bits = dropLowestBit(used + word * 8)) {
        const score = word * 64 + <u32>ctz(bits);
        if (!isAlone(bucketOf(score))) return score;
      }
    }
  }
  return -1;
}

export function firstWithScore(score: u32): Cell {
  return load<usize>(bucketOf(score)) - NODE;
}

/** Puts a cell behind those with the same score, or ahead of them. */
export function setScore(cell: Cell, score: u32, goesFirst: bool): void {
  const node = cell + NODE;
  unlink(node);
  const previous = select(bucketOf(score), load<usize>(bucketOf(score), PREVIOUS), goesFirst);
  const next = load<usize>(previous);
  store<usize>(node, next);
  store<usize>(node, previous, PREVIOUS);
  store<usize>(previous, node);
  store<usize>(next, node, PREVIOUS);
  setBit(used, score);
  setBit(usedWords, score >> 6);
}

export function removeFromHeap(cell: Cell): void {
  unlink(cell + NODE);
  forgetPlace(cell);
}

function bucketOf(score: u32): usize {
  return buckets + score * NODE_BYTES;
}

function isAlone(node: usize): bool {
  return load<usize>(node) === node;
}

function unlink(node: usize): void {
  const next = load<usize>(node);
  const previous = load<usize>(node, PREVIOUS);
  store<usize>(previous, next);
  store<usize>(next, previous, PREVIOUS);
}

function setBit(words: usize, bit: u32): void {
  const word = words + (bit >> 6) * 8;
  store<u64>(word, load<u64>(word) | ((<u64>1) << bit));
}

function dropLowestBit(word: usize): u64 {
  const rest = load<u64>(word) & (load<u64>(word) - 1);
  store<u64>(word, rest);
  return rest;
}
