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
let seed: u64 = 0;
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

/** Σw and Σw·log w of a set, in the first two lanes. */
export function sumsOf(set: usize): v128 {
  let total = f32x4.splat(0);
  let other = total;
  let at = set;
  let row = sums;
  const end = set + ((tileCount + 7) >> 3);
  do {
    total = f32x4.add(total, v128.load64_zero(row + <usize>load<u8>(at) * 8));
    other = f32x4.add(other, v128.load64_zero(row + <usize>load<u8>(at, 1) * 8 + 256 * 8));
    row += 2 * 256 * 8;
    at += 2;
  } while (at < end);
  return f32x4.add(total, other);
}

/** Four weighted Shannon entropies, in nats, from the sums of two sets in each argument. */
export function entropiesFrom(first: v128, second: v128): v128 {
  const weight = f32x4.shuffle(first, second, 0, 2, 4, 6);
  const mean = f32x4.div(f32x4.shuffle(first, second, 1, 3, 5, 7), weight);
  // The magnitude, since rounding can take an entropy of 0 just below it.
  return v128.and(f32x4.abs(f32x4.sub(logarithms(weight), mean)), f32x4.ge(weight, f32x4.splat(f32.MIN_NORMAL_VALUE)));
}

export function entropyOf(set: usize): f32 {
  const both = sumsOf(set);
  return f32x4.extract_lane(entropiesFrom(both, both), 0);
}

/**
 * A number of options with which a cell has at least this entropy, whichever they are. Entropy is lowest when
 * every weight is at one extreme or the other, so it is enough to try each mix of the heaviest and the lightest.
 */
export function optionsSureToReach(nats: f32): u32 {
  let lightest: f32 = 1;
  for (let tile: u32 = 0; tile < tileCount; tile++) lightest = min(lightest, <f32>load<f64>(weights + tile * 8));
  if (lightest < f32.MIN_NORMAL_VALUE) return u32.MAX_VALUE;
  const lightTerm = lightest * logarithm(lightest);
  for (let count: u32 = 2; count <= tileCount; count += 1 + (count >> 3)) {
    let light: u32 = 0;
    for (; light < count; light++) {
      const total = <f32>(count - light) + <f32>light * lightest;
      if (logarithm(total) - (<f32>light * lightTerm) / total < nats) break;
    }
    if (light === count) return count;
  }
  return u32.MAX_VALUE;
}

function logarithm(value: f32): f32 {
  return f32x4.extract_lane(logarithms(f32x4.splat(value)), 0);
}

/** Natural logarithms to within 2e-6, without the library's branches: the exponent, plus a series for the rest. */
function logarithms(values: v128): v128 {
  const exponent = i32x4.shr_s(i32x4.sub(values, f32x4.splat(Mathf.SQRT1_2)), 23);
  const rest = i32x4.sub(values, i32x4.shl(exponent, 23));
  const ratio = f32x4.div(f32x4.sub(rest, f32x4.splat(1)), f32x4.add(rest, f32x4.splat(1)));
  const square = f32x4.mul(ratio, ratio);
  const tail = f32x4.add(f32x4.splat(<f32>2 / 3), f32x4.mul(square, f32x4.splat(0.4)));
  const series = f32x4.mul(ratio, f32x4.add(f32x4.splat(2), f32x4.mul(square, tail)));
  return f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(exponent), f32x4.splat(Mathf.LN2)), series);
}

export function seedRandom(high: u32, low: u32): void {
  randomState = seed = ((<u64>high) << 32) | low;
}

export function rewindRandom(): void {
  randomState = seed;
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
