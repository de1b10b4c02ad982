// Entropy and the weighted draw.

import { reserve } from './arena';
import { listTiles, tileCount } from './sets';

/** One f64 per tile. */
export let weights: usize = 0;
/** The tiles that a draw is among, as u32, and their weights, as f64. The caller may change the weights. */
export let candidateTiles: usize = 0;
export let candidateWeights: usize = 0;

/** Per byte position and value, Σw and Σw·log w of those eight tiles, as two f32. */
let sums: usize = 0;
let randomState: u64 = 0;

export function reserveWeights(): void {
  weights = reserve(tileCount * 8);
  candidateTiles = reserve(tileCount * 4);
  candidateWeights = reserve(tileCount * 8);
  const positions = (tileCount + 7) >> 3;
  // Positions are read in pairs, so an odd last one is followed by an empty one.
  sums = reserve((positions + 1) * 256 * 8);
  store<u64>(sums + positions * 256 * 8, 0);
}

export function tabulateWeights(): void {
  // Entropy does not depend on the scale of the weights, and this one keeps the sums within f32.
  let heaviest = f64.MIN_VALUE;
  for (let tile: u32 = 0; tile < tileCount; tile++) heaviest = max(heaviest, load<f64>(weights + tile * 8));
  for (let tile: u32 = 0; tile < tileCount; tile++) {
    const weight = load<f64>(weights + tile * 8) / heaviest;
    store<f64>(weights + tile * 8, weight);
    const own = f32x4(<f32>weight, weight > 0 ? <f32>(weight * Math.log(weight)) : 0, 0, 0);
    const rows = sums + (tile >> 3) * 256 * 8;
    const bit: u32 = 1 << (tile & 7);
    store<u64>(rows, 0);
    for (let value: u32 = 0; value < bit; value++) {
      v128.store64_lane(rows + (bit + value) * 8, f32x4.add(v128.load64_zero(rows + value * 8), own), 0);
    }
  }
}

/** The weighted Shannon entropy of a set, in nats. */
export function entropyOf(set: usize): f32 {
  const rows = sums;
  let total = f32x4.splat(0);
  let other = total;
  for (let at = set, row = rows, end = set + ((tileCount + 7) >> 3); at < end; at += 2, row += 2 * 256 * 8) {
    total = f32x4.add(total, v128.load64_zero(row + <usize>load<u8>(at) * 8));
    other = f32x4.add(other, v128.load64_zero(row + <usize>load<u8>(at, 1) * 8, 256 * 8));
  }
  total = f32x4.add(total, other);
  const weight = f32x4.extract_lane(total, 0);
  return weight > 0 ? max<f32>(0, Mathf.log(weight) - f32x4.extract_lane(total, 1) / weight) : 0;
}

export function seedRandom(high: u32, low: u32): void {
  randomState = ((<u64>high) << 32) | low;
}

/** SplitMix64. */
export function randomBits(): u64 {
  randomState += 0x9e3779b97f4a7c15;
  let bits = randomState;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

export function randomFraction(): f64 {
  return <f64>(<i64>(randomBits() >> 11)) / 9007199254740992.0;
}

export function listCandidates(set: usize): u32 {
  const count = listTiles(set, candidateTiles);
  for (let index: u32 = 0; index < count; index++) {
    store<f64>(candidateWeights + index * 8, load<f64>(weights + load<u32>(candidateTiles + index * 4) * 8));
  }
  return count;
}

/** Draws by weight. A tile of weight 0 is drawn only where all weigh 0, and then all are equally likely. */
export function drawCandidate(count: u32): u32 {
  let total: f64 = 0;
  for (let index: u32 = 0; index < count; index++) total += load<f64>(candidateWeights + index * 8);
  const fraction = randomFraction();
  if (!(total > 0)) return load<u32>(candidateTiles + <u32>(fraction * count) * 4);
  // Counting the sums below the target needs no branch that depends on the draw.
  const target = fraction * total;
  let chosen: u32 = 0;
  let sum: f64 = 0;
  for (let index: u32 = 0; index + 1 < count; index++) {
    sum += load<f64>(candidateWeights + index * 8);
    chosen += <u32>(sum <= target);
  }
  return load<u32>(candidateTiles + chosen * 4);
}
