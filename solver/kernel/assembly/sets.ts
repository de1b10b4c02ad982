// A set of tiles is a bit set of `setBytes` bytes: one word for up to 32 tiles, else whole SIMD vectors.

export let tileCount: u32 = 0;
export let setBytes: usize = 4;

export function sizeSets(tiles: u32, bytes: usize): void {
  tileCount = tiles;
  setBytes = bytes;
}

export function copySet(to: usize, from: usize): void {
  const bytes = setBytes;
  if (bytes === 4) store<u32>(to, load<u32>(from));
  else for (let at: usize = 0; at < bytes; at += 16) v128.store(to + at, v128.load(from + at));
}

export function areEqual(one: usize, other: usize): bool {
  const bytes = setBytes;
  if (bytes === 4) return load<u32>(one) === load<u32>(other);
  let differences = i32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16)
    differences = v128.or(differences, v128.xor(v128.load(one + at), v128.load(other + at)));
  return !v128.any_true(differences);
}

export function clearSet(set: usize): void {
  const bytes = setBytes;
  if (bytes === 4) store<u32>(set, 0);
  else for (let at: usize = 0; at < bytes; at += 16) v128.store(set + at, i32x4.splat(0));
}

export function fillSet(set: usize): void {
  clearSet(set);
  memory.fill(set, 0xff, tileCount >> 3);
  for (let tile = tileCount & ~7; tile < tileCount; tile++) addTile(set, tile);
}

export function hasTile(set: usize, tile: u32): bool {
  return ((load<u8>(set + (tile >> 3)) >> <u8>(tile & 7)) & 1) !== 0;
}

export function addTile(set: usize, tile: u32): void {
  const word = set + ((tile >> 5) << 2);
  store<u32>(word, load<u32>(word) | (1 << (tile & 31)));
}

export function removeTile(set: usize, tile: u32): void {
  const word = set + ((tile >> 5) << 2);
  store<u32>(word, load<u32>(word) & ~(1 << (tile & 31)));
}

export function countTiles(set: usize): u32 {
  const bytes = setBytes;
  if (bytes === 4) return popcnt(load<u32>(set));
  let count = popcnt(load<u64>(set)) + popcnt(load<u64>(set, 8));
  if (bytes === 16) return <u32>count;
  for (let at = set + 16; at < set + bytes; at += 16) count += popcnt(load<u64>(at)) + popcnt(load<u64>(at, 8));
  return <u32>count;
}

/** The lowest tile, or -1 in an empty set. */
export function firstTile(set: usize): i32 {
  for (let at: usize = 0; at < setBytes; at += 4) {
    const word = load<u32>(set + at);
    if (word) return <i32>(at << 3) + <i32>ctz(word);
  }
  return -1;
}

/** Writes the tiles to `list`, ascending, and returns how many there are. */
export function listTiles(set: usize, list: usize): u32 {
  const bytes = setBytes;
  let end = list;
  for (let at: usize = 0; at < bytes; at += 4) {
    for (let word = load<u32>(set + at); word; word &= word - 1) {
      store<u32>(end, <u32>(at << 3) + ctz(word));
      end += 4;
    }
  }
  return <u32>(end - list) >> 2;
}

/** One bit for each of the sixteen bytes at `vector` that is not zero. */
export function occupiedBytes(vector: usize): u32 {
  return <u32>i8x16.bitmask(i8x16.eq(v128.load(vector), i32x4.splat(0))) ^ 0xffff;
}
