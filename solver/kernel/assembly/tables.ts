// Support by look-up. For each byte position in a set and each value of that byte, a row holds what
// those eight tiles allow on every side. A cell's support is the union of one row per non-zero byte.

import { reserve } from './arena';
import { addTile, occupiedBytes, setBytes, tileCount } from './sets';

/** One more than a byte has values, or the rows of common values would all compete for one place in the cache. */
const ROWS_PER_POSITION: usize = 257;
const LINE_BYTES: usize = 64;

let table: usize = 0;
let rowBytes: usize = 0;
let rowList: usize = 0;

/**
 * What `lookUpSupport` found: one set per side, as in a row. They lie `sideBytes` apart, so the last vector of one may
 * run into the next. That does no harm, since no cell has options there.
 */
export let support: usize = 0;
export let sideBytes: usize = 0;

export function reserveTables(bytesPerSide: usize, bytesPerRow: usize): void {
  // A word is always looked up whole.
  const positions: usize = max((tileCount + 7) >> 3, 4);
  rowBytes = bytesPerRow;
  sideBytes = bytesPerSide;
  support = reserve(rowBytes + LINE_BYTES);
  rowList = reserve(positions * 4);
  table = reserve(positions * ROWS_PER_POSITION * rowBytes + LINE_BYTES);
  for (let tile: u32 = 0; tile < positions * 8; tile++) memory.fill(rowOfTile(tile), 0, rowBytes);
  for (let position: usize = 0; position < positions; position++) memory.fill(rowAt(position, 0), 0, rowBytes);
}

/** With tables, a link holds the address of its side's part of `support`, in place of the side's number. */
export function supportAcross(link: usize): usize {
  return load<usize>(link);
}

function rowAt(position: usize, value: usize): usize {
  return table + (position * ROWS_PER_POSITION + value) * rowBytes;
}

function rowOfTile(tile: u32): usize {
  return rowAt(tile >> 3, 1 << (tile & 7));
}

/** Enters one side's relation into the rows of single tiles. */
export function enterRelation(side: u32, classOf: usize, starts: usize, items: usize): void {
  for (let tile: u32 = 0; tile < tileCount; tile++) {
    const set = rowOfTile(tile) + side * sideBytes;
    const bounds = starts + load<u32>(classOf + tile * 4) * 4;
    for (let at = load<u32>(bounds); at < load<u32>(bounds, 4); at++) addTile(set, load<u32>(items + at * 4));
  }
}

/** Builds every other row from two that are there already: its lowest tile's, and that of the rest. */
export function completeTables(): void {
  const bytes = rowBytes;
  for (let position: usize = 0; position * 8 < tileCount; position++) {
    for (let value: usize = 3; value < 256; value++) {
      const rest = value & (value - 1);
      if (!rest) continue;
      const row = rowAt(position, value);
      const first = rowAt(position, rest);
      const second = rowAt(position, value ^ rest);
      for (let at: usize = 0; at < bytes; at += 16) {
        v128.store(row + at, v128.or(v128.load(first + at), v128.load(second + at)));
      }
    }
  }
}

export function lookUpSupportOfWord(word: u32): void {
  const bytes = rowBytes;
  if (bytes === 16) v128.store(support, uniteRowsOfWord(word, table, 16));
  else for (let at: usize = 0; at < bytes; at += 16) v128.store(support + at, uniteRowsOfWord(word, table + at, bytes));
}

function uniteRowsOfWord(word: u32, rows: usize, bytes: usize): v128 {
  const first = v128.load(rows + (word & 0xff) * bytes);
  const second = v128.load(rows + (ROWS_PER_POSITION + ((word >> 8) & 0xff)) * bytes);
  const third = v128.load(rows + (2 * ROWS_PER_POSITION + ((word >> 16) & 0xff)) * bytes);
  const fourth = v128.load(rows + (3 * ROWS_PER_POSITION + (word >> 24)) * bytes);
  return v128.or(v128.or(first, second), v128.or(third, fourth));
}

// Up to 384 tiles on a flat grid, a whole row fits in registers. Each length gets its own copy of the loop.

export function lookUpSupportOfVector(set: usize): void {
  const bytes = rowBytes;
  if (bytes === 32) uniteEveryRow(set, 32);
  else if (bytes === 48) uniteEveryRow(set, 48);
  else if (bytes === 64) uniteEveryRow(set, 64);
  else lookUpSupport(set);
}

export function lookUpSupportOfTwoVectors(set: usize): void {
  const bytes = rowBytes;
  if (bytes === 80) uniteEveryRow(set, 80);
  else if (bytes === 96) uniteEveryRow(set, 96);
  else if (bytes === 112) uniteEveryRow(set, 112);
  else if (bytes === 128) uniteEveryRow(set, 128);
  else lookUpSupport(set);
}

export function lookUpSupportOfThreeVectors(set: usize): void {
  const bytes = rowBytes;
  if (bytes === 144) uniteEveryRow(set, 144);
  else if (bytes === 160) uniteEveryRow(set, 160);
  else if (bytes === 176) uniteEveryRow(set, 176);
  else if (bytes === 192) uniteEveryRow(set, 192);
  else lookUpSupport(set);
}

/** Taking the rows of empty bytes too costs less than the branches that would skip them. */
function uniteEveryRow(set: usize, bytes: usize): void {
  const end = set + ((tileCount + 7) >> 3);
  let at = set;
  let rows = table;
  let a = i32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let e = a;
  let f = a;
  let g = a;
  let h = a;
  let i = a;
  let j = a;
  let k = a;
  let l = a;
  do {
    const row = rows + load<u8>(at) * bytes;
    a = v128.or(a, v128.load(row));
    b = v128.or(b, v128.load(row, 16));
    if (bytes > 32) c = v128.or(c, v128.load(row, 32));
    if (bytes > 48) d = v128.or(d, v128.load(row, 48));
    if (bytes > 64) e = v128.or(e, v128.load(row, 64));
    if (bytes > 80) f = v128.or(f, v128.load(row, 80));
    if (bytes > 96) g = v128.or(g, v128.load(row, 96));
    if (bytes > 112) h = v128.or(h, v128.load(row, 112));
    if (bytes > 128) i = v128.or(i, v128.load(row, 128));
    if (bytes > 144) j = v128.or(j, v128.load(row, 144));
    if (bytes > 160) k = v128.or(k, v128.load(row, 160));
    if (bytes > 176) l = v128.or(l, v128.load(row, 176));
    rows += ROWS_PER_POSITION * bytes;
  } while (++at < end);
  const to = support;
  v128.store(to, a);
  v128.store(to, b, 16);
  if (bytes > 32) v128.store(to, c, 32);
  if (bytes > 48) v128.store(to, d, 48);
  if (bytes > 64) v128.store(to, e, 64);
  if (bytes > 80) v128.store(to, f, 80);
  if (bytes > 96) v128.store(to, g, 96);
  if (bytes > 112) v128.store(to, h, 112);
  if (bytes > 128) v128.store(to, i, 128);
  if (bytes > 144) v128.store(to, j, 144);
  if (bytes > 160) v128.store(to, k, 160);
  if (bytes > 176) v128.store(to, l, 176);
}

/** For any number of tiles and sides. */
export function lookUpSupport(set: usize): void {
  if (setBytes === 4) lookUpSupportOfWord(load<u32>(set));
  else uniteOccupiedRows(set);
}

function uniteOccupiedRows(set: usize): void {
  const rows = rowList;
  const base = table;
  const bytes = rowBytes;
  let end = rows;
  for (let vector: usize = 0; vector < setBytes; vector += 16) {
    for (let occupied = occupiedBytes(set + vector); occupied; occupied &= occupied - 1) {
      const position = vector + ctz(occupied);
      store<usize>(end, base + (position * ROWS_PER_POSITION + load<u8>(set + position)) * bytes);
      end += 4;
    }
  }
  // One cache line of every row at a time, so that the union stays in registers.
  for (let line: usize = 0; line < bytes; line += LINE_BYTES) {
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = rows; at < end; at += 4) {
      const row = load<usize>(at) + line;
      a = v128.or(a, v128.load(row));
      b = v128.or(b, v128.load(row, 16));
      c = v128.or(c, v128.load(row, 32));
      d = v128.or(d, v128.load(row, 48));
    }
    const to = support + line;
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
  }
}
