import { array, number } from 'valibot';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { notices } from '../../games/shell/notices.ts';
import type { RecordFormat } from '../../games/shell/storage/format.ts';
import { LargeRecords } from '../../games/shell/storage/large.ts';
import { SmallRecord } from '../../games/shell/storage/small.ts';

/** Stands in for both localStorage and IndexedDB. */
const disk = vi.hoisted(() => {
  const state = { records: new Map(), trouble: undefined };
  const unless = (troubles, work) => (key, value) => {
    if (troubles.includes(state.trouble)) throw new DOMException('', state.trouble);
    return work(key, value);
  };
  return Object.assign(state, {
    get: unless(['SecurityError'], (key) => state.records.get(key)),
    set: unless(['SecurityError', 'QuotaExceededError'], (key, value) => state.records.set(key, value)),
    del: unless(['SecurityError'], (key) => state.records.delete(key)),
    keys: unless(['SecurityError'], () => [...state.records.keys()]),
  });
});
vi.mock('idb-keyval', () => disk);
vi.stubGlobal('localStorage', { getItem: (key) => disk.get(key) ?? null, setItem: disk.set, removeItem: disk.del });

let format: RecordFormat<number[]>;
beforeEach(({ task }) => {
  disk.records.clear();
  disk.trouble = undefined;
  notices.value = [];
  const migrations = { 1: (best) => [best], 2: (scores) => scores.map((score) => score * 10) };
  format = { key: 'scores', label: task.id, version: 3, schema: array(number()), migrations };
});

const told = () => notices.value.map(({ text }) => text).join();

describe.each([
  {
    kind: 'a small record',
    key: 'collapse-arcade:scores',
    encode: JSON.stringify,
    open: () => new SmallRecord(format),
  },
  {
    kind: 'a large record',
    key: 'collapse-arcade:scores/mine',
    encode: (record) => record,
    open() {
      const records = new LargeRecords(format);
      return { read: () => records.read('mine'), write: (data) => records.write('mine', data) };
    },
  },
])('$kind', ({ key, encode, open }) => {
  test('is stored with its version, read back, and removed', async () => {
    expect(await open().write([1, 2])).toBe(true);
    expect(disk.records.get(key)).toEqual(encode({ version: 3, data: [1, 2] }));
    expect(await open().read()).toEqual([1, 2]);
    await open().write(undefined);
    expect(disk.records.size).toBe(0);
  });

  test('from an older version goes through each migration', async () => {
    disk.records.set(key, encode({ version: 1, data: 7 }));
    expect(await open().read()).toEqual([70]);
  });

  test.each([
    ['is damaged', '{"vers'],
    ['is damaged', encode(null)],
    ['is damaged', encode({ version: 3, data: ['x'] })],
    ['is damaged', encode({ version: 2, data: 5 })],
    ['is damaged', encode({ version: 0, data: [] })],
    ['newer version', encode({ version: 4, data: [1] })],
  ])('is set aside, not overwritten, when it %s: %j', async (cause, stored) => {
    disk.records.set(key, stored);
    await open().write([9]);
    expect([...disk.records.values()]).toEqual([stored, encode({ version: 3, data: [9] })]);
    expect(told()).toContain(cause);
  });

  test('that is damaged stays where it is when there is no room to set it aside', async () => {
    disk.records.set(key, 'garbage');
    disk.trouble = 'QuotaExceededError';
    expect(await open().read()).toBeUndefined();
    expect(await open().write(undefined)).toBe(false);
    expect(disk.records.get(key)).toBe('garbage');
  });

  test.each([
    ['SecurityError', 'blocked'],
    ['QuotaExceededError', 'full'],
  ])('lasts in memory after a %s', async (trouble, state) => {
    disk.trouble = trouble;
    const record = open();
    expect(await record.write([4])).toBe(false);
    expect(await record.read()).toEqual([4]);
    expect(told()).toContain(`storage is ${state}`);
  });
});

test('one damaged large record takes no other with it, and a read sees the write begun before it', async () => {
  const records = new LargeRecords(format);
  disk.records.set('collapse-arcade:scores/bad', 'garbage');
  disk.records.set('collapse-arcade:scores-of-others/theirs', { version: 3, data: [0] });
  void records.write('good', [1]);
  expect(await records.readAll()).toEqual(new Map([['good', [1]]]));
});
