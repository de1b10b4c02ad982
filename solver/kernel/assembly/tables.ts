// Support by look-up. For each byte position in a set and each value of that byte, a row holds what
// those eight tiles allow on every side. A cell's support is the union of one row per non-zero byte.

import { reserve } from './arena';
import { addTile, occupiedBytes, setBytes, tileCount } from './sets';

let table: usize = 0;
let rowBytes: usize = 0;
let rowList: usize = 0;

/** One set per side, as `lookUpSupport` left it. */
export let support: usize = 0;

export function reserveTables(bytesPerRow: usize): void {
  const positions: usize = (tileCount + 7) >> 3;
  rowBytes = bytesPerRow;
  support = reserve(rowBytes);
  rowList = reserve(positions * 4);
  table = reserve(positions * 256 * rowBytes);
  for (let tile: u32 = 0; tile < positions * 8; tile++) memory.fill(rowOfTile(tile), 0, rowBytes);
  for (let position: usize = 0; position < positions; position++) memory.fill(rowAt(position, 0), 0, rowBytes);
}

function rowAt(position: usize, value: usize): usize {
  return table + ((position << 8) + value) * rowBytes;
}

function rowOfTile(tile: u32): usize {
  return rowAt(tile >> 3, 1 << (tile & 7));
}

/** Enters one side's relation into the rows of single tiles. */
export function enterRelation(side: u32, classOf: usize, starts: usize, items: usize): void {
  for (let tile: u32 = 0; tile < tileCount; tile++) {
    const set = rowOfTile(tile) + side * setBytes;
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
  const first = rowAt(0, word & 0xff);
  // An empty byte takes the empty row of position 0, as the table ends with the last tile's position.
  const second = select(rowAt(1, (word >> 8) & 0xff), table, word & 0xff00);
  const third = select(rowAt(2, (word >> 16) & 0xff), table, word & 0xff0000);
  const fourth = select(rowAt(3, word >> 24), table, word >> 24);
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const low = v128.or(v128.load(first + at), v128.load(second + at));
    v128.store(support + at, v128.or(low, v128.or(v128.load(third + at), v128.load(fourth + at))));
  }
}

/** For up to 128 tiles. Taking the rows of empty bytes too costs less than the branches that would skip them. */
export function lookUpSupportOfVector(set: usize): void {
  const bytes = rowBytes;
  const end = set + ((tileCount + 7) >> 3);
  for (let line: usize = 0; line < bytes; line += 64) {
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = set, rows = table + line; at < end; at++, rows += bytes << 8) {
      const row = rows + load<u8>(at) * bytes;
      a = v128.or(a, v128.load(row));
      b = v128.or(b, v128.load(row, 16));
      c = v128.or(c, v128.load(row, 32));
      d = v128.or(d, v128.load(row, 48));
    }
    storeLine(support + line, a, b, c, d);
  }
}

function storeLine(line: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(line, a);
  v128.store(line, b, 16);
  v128.store(line, c, 32);
  v128.store(line, d, 48);
}

export function lookUpSupport(set: usize): void {
  const rows = rowList;
  const base = table;
  const bytes = rowBytes;
  let end = rows;
  for (let vector: usize = 0; vector < setBytes; vector += 16) {
    for (let occupied = occupiedBytes(set + vector); occupied; occupied &= occupied - 1) {
      const position = vector + ctz(occupied);
      store<usize>(end, base + ((position << 8) + load<u8>(set + position)) * bytes);
      end += 4;
    }
  }
  // One cache line of every row at a time, so that the union stays in registers.
  for (let line: usize = 0; line < bytes; line += 64) {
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
    storeLine(support + line, a, b, c, d);
  }
}
