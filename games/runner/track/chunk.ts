import { districts } from '../../../assets/rules/runner.ts';
import { districtAt, ticksFor } from './pace.ts';
import { COLUMNS, cellOf, flagsOf, LANES, ROW_LENGTH, rules, SLICE, tileNamed } from './tiles.ts';

/** A stretch of track. Plain data, so that a worker can post it. */
export interface Chunk {
  /** Its place among the seed's chunks, or `SAFE`. */
  index: number;
  /** How many rows of the seed's track come before it. */
  row: number;
  rows: number;
  /** How long it takes to run. */
  ticks: number;
  district: number;
  /** Column fastest, then level, then row. */
  tiles: Int32Array;
}

export const SAFE = -1;
const SAFE_ROWS = 8;

/** The seed's chunk with this number, before it has any tiles. */
export function blankChunk(index: number, rows: number): Chunk {
  const row = index * rows;
  return { index, row, rows, ticks: ticksFor(row, rows), district: districtAt(row), tiles: new Int32Array() };
}

export const lengthOf = ({ rows }: Chunk) => rows * ROW_LENGTH;

/** Metres per tick. */
export const strideOf = (chunk: Chunk) => lengthOf(chunk) / chunk.ticks;

export const edgeOf = ({ tiles }: Chunk) => tiles.slice(-SLICE);

const goesOn = flagsOf(['nose', 'car']);

/** Bare rails between plain verges. */
export function plainSlice(district: number): Int32Array {
  return new Int32Array(SLICE)
    .fill(tileNamed(`${districts[district].name}-plain`), 0, COLUMNS)
    .fill(tileNamed('rails'), 1, 1 + LANES)
    .fill(tileNamed('sky'), COLUMNS)
    .fill(tileNamed('air'), COLUMNS + 1, COLUMNS + 1 + LANES);
}

/**
 * A plain stretch for when the generator is late. It goes between two of the seed's chunks and replaces neither:
 * trains that cross the joint run right through it, so the next chunk fits it as it fitted the last.
 */
export function safeChunkAfter(last: Chunk): Chunk {
  const { row, district } = last;
  const plain = plainSlice(district);
  for (let lane = 0; lane < LANES; lane++) {
    const before = last.tiles[cellOf(lane, last.rows - 1)];
    if (goesOn[before]) plain[cellOf(lane, 0)] = tileNamed(rules.names[before].replace(/-.*/, '-car'));
  }
  const tiles = Int32Array.from({ length: SAFE_ROWS * SLICE }, (_, cell) => plain[cell % SLICE]);
  return { index: SAFE, row, rows: SAFE_ROWS, ticks: ticksFor(row, SAFE_ROWS), district, tiles };
}
