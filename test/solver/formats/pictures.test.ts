import { readdirSync, readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import {
  pictureInfo,
  Random,
  readPicture,
  reduceColours,
  reviewPicture,
  scaleDown,
  shrink,
  writePng,
} from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { hasSharedData, sharedData } from '../../shared-data.ts';
import { decode, drawn, encode, headers, pond, rowsOf } from './fixtures.ts';

test.skipIf(!hasSharedData)('every picture of PngSuite reads as its expected pixels', async () => {
  const names = readdirSync(`${sharedData}/pngsuite`).filter((name) => name.endsWith('.png'));
  expect(names.length).toBeGreaterThan(40);
  for (const name of names) {
    const { data } = await readPicture(readFileSync(`${sharedData}/pngsuite/${name}`), name);
    const stored = JSON.parse(readFileSync(`${sharedData}/pngsuite/${name.replace('.png', '.json')}`, 'utf8'));
    const expected = stored.map((value, at) => (stored[at | 3] === 0 ? 0 : value));
    const worst = Math.max(...expected.map((value, at) => Math.abs(value - data[at])));
    expect([data.length, worst <= Number(name.endsWith('16.png'))], name).toEqual([expected.length, true]);
  }
});

test('a picture is written as it is, and read with one colour for all that is clear', async () => {
  const picture = { width: 3, height: 1, data: Uint8Array.of(1, 2, 3, 0, 200, 100, 50, 1, 9, 9, 9, 255) };
  const bytes = await writePng(picture);
  expect([...decode(bytes).data]).toEqual([...picture.data]);
  expect([...(await readPicture(bytes)).data]).toEqual([0, 0, 0, 0, ...picture.data.subarray(4)]);
});

describe('an odd PNG', () => {
  function chunk(type, data) {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  }
  function header(size, interlace = 0) {
    const fields = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, interlace);
    for (const at of [0, 4]) fields.writeUInt32BE(size, at);
    return chunk('IHDR', fields);
  }
  const zeros = (count) => chunk('IDAT', deflateSync(Buffer.alloc(count)));
  const file = (...chunks) => Buffer.concat([pond.subarray(0, 8), ...chunks, chunk('IEND', Buffer.alloc(0))]);

  test('with data after its end is read', async () => {
    expect(await readPicture(Buffer.concat([pond, Buffer.from('a watermark')]))).toEqual(await readPicture(pond));
  });

  test.each([
    ['cut short', pond.subarray(0, 60), 'a.png: the PNG is damaged: the file is cut short'],
    ['empty', Buffer.alloc(0), 'a.png: the file is empty'],
    ['huge', file(header(60_000), zeros(9)), 'a picture of 60000x60000 is over the limit'],
    ['huge on second thoughts', file(header(2), header(60_000), zeros(6)), 'its header is out of place'],
    ['of no size', file(header(0), zeros(9)), 'its header describes no picture'],
    ['short of pixels', file(header(4), zeros(12)), 'some of its pixels are missing'],
    ['far larger inside', file(header(4, 1), zeros(2 ** 24)), 'far more pixels than its header says'],
    ['altered', Buffer.from(pond).fill(0, 29, 33), 'the PNG is damaged'],
  ])('that is %s is refused', (_, bytes, message) => expect(readPicture(bytes, 'a.png')).rejects.toThrow(message));
});

test.each(Object.entries(headers))(
  'a %s is known by its content, and left to a decoder if there is one',
  async (format, bytes) => {
    expect(pictureInfo(bytes)).toEqual({ format, width: 300, height: 200 });
    await expect(readPicture(bytes, 'a.png')).rejects.toThrow(`a.png: it is a ${format} picture; save it as PNG`);
    expect(await readPicture(bytes, 'a.png', { decodeOther: async () => drawn('ab') })).toEqual(drawn('ab'));
  },
);

describe('a poor sample', () => {
  const art = ['ab ', 'bba'];
  const enlarged = (factor) =>
    drawn(...art.flatMap((row) => Array(factor).fill(row.replace(/./g, (mark) => mark.repeat(factor)))));

  test.each([1, 2, 3, 6])('enlarged %i times is noticed and undone', async (factor) => {
    expect(reviewPicture(await readPicture(encode(enlarged(factor))))).toEqual({ enlargement: factor, isPhoto: false });
    expect(rowsOf(scaleDown(enlarged(factor), factor))).toEqual(art);
  });

  test('is not thought enlarged when it is plain, or when one pixel is off the grid', () => {
    expect(reviewPicture(drawn('aa', 'aa')).enlargement).toBe(1);
    expect(reviewPicture(drawn('aabb', 'aaba')).enlargement).toBe(1);
  });

  test('that is noisy is noticed, and comes back to its two colours', () => {
    const random = new Random(1);
    const data = new Uint8Array(80 * 40 * 4).map((_, at) =>
      at % 4 === 3 ? 255 : ((at >> 2) % 80 < 40 ? 30 : 200) + random.below(21),
    );
    const photo = { width: 80, height: 40, data };
    expect(reviewPicture(photo).isPhoto).toBe(true);
    const reduced = reduceColours(shrink(photo, 4), 2);
    const [dark, light] = [reduced.data[0], reduced.data[8]];
    expect(rowsOf(reduced)).toEqual(Array(2).fill(String.fromCharCode(dark, dark, light, light)));
    expect(Math.abs(dark - 40) + Math.abs(light - 210)).toBeLessThan(3);
  });

  test('keeps its colours if it has few enough, and its clear pixels do not darken it', () => {
    expect(reduceColours(drawn('ab c'), 3)).toEqual(drawn('ab c'));
    expect([...shrink(drawn('d ', 'd '), 1).data]).toEqual([100, 9, 9, 128]);
  });
});
