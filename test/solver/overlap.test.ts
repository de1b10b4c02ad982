import { readdirSync, readFileSync } from 'node:fs';
import { overlapModel, Run, solve } from 'collapse-arcade';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { hasSharedData, sharedData } from '../shared-data.ts';
import { foreignWindows, lettersOf, patternsOf, pictureOf, windowsOf } from './support/pictures.ts';
import { fractions, range, seeded } from './support/problems.ts';

function generate(sample, options, output, pins) {
  const plan = overlapModel(sample, options).plan(output);
  const constraints = [...plan.constraints, ...(pins ? plan.pinsFrom(pins) : [])];
  const result = solve({ ...plan, constraints }, { seed: 1, maxContradictions: 2000 });
  return { ...result, picture: plan.render(result.tiles) };
}

function noise(width, height, colours, seed) {
  const next = fractions(seed);
  const pixels = range(width * height).map(() => Math.floor(next() * colours));
  return { width, height, data: Uint8Array.from(pixels.flatMap((colour) => [colour, colour >> 8, colour >> 16, 255])) };
}

const anySample = fc
  .tuple(fc.integer({ min: 6, max: 9 }), fc.integer({ min: 6, max: 9 }), fc.constantFrom(2, 3, 2 ** 24), fc.nat())
  .map((values) => noise(...values));
const anyOptions = fc.record({
  n: fc.integer({ min: 1, max: 6 }),
  symmetry: fc.integer({ min: 1, max: 8 }),
  wrapInput: fc.boolean(),
});

test('the patterns are the windows of the sample, weighted by count', () => {
  fc.assert(
    fc.property(anySample, anyOptions, (sample, options) => {
      const { rules, pictureOf: patternOf } = overlapModel(sample, options);
      const learned = range(rules.tileCount).map((tile) => String(windowsOf(patternOf(tile), options.n, false)[0]));
      const expected = patternsOf(sample, options);
      expect(learned.flatMap((pattern, tile) => Array(rules.weights[tile]).fill(pattern)).sort()).toEqual(
        expected.sort(),
      );
      expect(new Set(learned).size).toBe(rules.tileCount);
    }),
    seeded(60),
  );
});

test('every window of an output occurs in the sample, with any options', () => {
  let finished = 0;
  fc.assert(
    fc.property(anySample, anyOptions, fc.boolean(), (sample, options, wrap) => {
      const times = options.wrapInput ? 2 : 1;
      const { status, picture } = generate(sample, options, {
        width: sample.width * times,
        height: sample.height * times,
        wrap,
      });
      if (status !== 'done') return;
      finished++;
      expect([picture.width, picture.height]).toEqual([sample.width * times, sample.height * times]);
      expect(foreignWindows(picture, sample, options, wrap)).toBe(0);
    }),
    seeded(80),
  );
  expect(finished).toBeGreaterThan(55);
});

test('6x6 patterns in many colours stay apart when they differ in a single bit', () => {
  const block = noise(6, 6, 2 ** 24, 1);
  const data = new Uint8Array([...block.data, ...block.data]);
  data[data.length - 4] ^= 1;
  expect(overlapModel({ width: 6, height: 12, data }, { n: 6, symmetry: 1 }).rules.tileCount).toBe(72);
});

test('all fully transparent pixels are one colour', () => {
  const data = Uint8Array.of(9, 9, 9, 0, 1, 2, 3, 0);
  expect(overlapModel({ width: 2, height: 1, data }, { n: 1 }).rules.tileCount).toBe(1);
});

test('a pattern with no possible neighbour is gone before the first step', () => {
  const model = overlapModel(pictureOf('aaaa', 'aaaa', 'aaab'), { n: 2, symmetry: 1, wrapInput: false });
  const cellsWithCorner = (wrap) => {
    const { wave } = new Run(model.plan({ width: 4, height: 4, wrap }));
    return range(wave.topology.cellCount).filter((cell) => wave.countAt(cell) === 2);
  };
  expect(cellsWithCorner(true)).toEqual([]);
  expect(cellsWithCorner(false)).toEqual([8]);
});

const garden = pictureOf(
  'ssssssss',
  'ssssssss',
  'ssssssss',
  'ssfsssss',
  'sstssfss',
  'sstsstss',
  'gggggggg',
  'gggggggg',
);

test.each([
  [true, true],
  [true, false],
  [false, false],
])('ground lies at the bottom and nowhere else (input wraps: %s, output wraps: %s)', (wrapInput, wrap) => {
  const options = { symmetry: 2, ground: true, wrapInput };
  const { status, picture } = generate(garden, options, { width: 20, height: 30, wrap });
  expect(status).toBe('done');
  expect(lettersOf(picture).map((row) => row.includes('g'))).toEqual(range(30).map((y) => y >= 28));
  expect(foreignWindows(picture, garden, options, wrap)).toBe(0);
});

describe.each([2, 3, 4])('pixel pins at N = %i', (n) => {
  const pins = (changes) =>
    pictureOf(
      ...range(12).map((y) =>
        range(12)
          .map((x) => changes[`${x},${y}`] ?? '.')
          .join(''),
      ),
    );

  test.each([true, false])('are kept, in the last row and column too (wrapping: %s)', (wrap) => {
    const wanted = { '11,8': 'f', '3,11': 'g' };
    const { status, picture } = generate(garden, { n, symmetry: 2 }, { width: 12, height: 12, wrap }, pins(wanted));
    const rows = lettersOf(picture);
    expect([status, rows[8][11], rows[11][3]]).toEqual(['done', 'f', 'g']);
    expect(foreignWindows(picture, garden, { n, symmetry: 2 }, wrap)).toBe(0);
  });

  test('that conflict are named', () => {
    const clash = pins({ '0,0': 's', '5,5': 'f', '6,5': 'g' });
    const { status, conflict } = generate(garden, { n, symmetry: 2 }, { width: 12, height: 12 }, clash);
    expect(status).toBe('unsolvable');
    expect(conflict.constraints).toEqual(['the pinned pixel #660000 at (5, 5)', 'the pinned pixel #670000 at (6, 5)']);
  });
});

test('a preview blends what is still possible, by weight', () => {
  const plan = overlapModel(pictureOf('dddx'), { n: 1 }).plan({ width: 1, height: 1 });
  expect([...plan.preview(new Run(plan).wave).data]).toEqual([105, 0, 0, 255]);
});

test('an output smaller than a pattern is a corner of one', () => {
  expect(lettersOf(generate(pictureOf('aaa', 'aaa', 'aaa'), {}, { width: 2, height: 1 }).picture)).toEqual(['aa']);
});

test.each([
  [{ n: 9 }, 'N must be a whole number from 1 to 8, not 9'],
  [{ symmetry: 0 }, 'the symmetry must be a whole number from 1 to 8, not 0'],
  [{ wrapInput: false }, 'a 2x2 picture has no 3x3 patterns unless it wraps'],
])('bad options are refused: %j', (options, message) => {
  expect(() => overlapModel(pictureOf('ab', 'ba'), options)).toThrow(message);
});

test('a picture with too many patterns is refused, with the way out', () => {
  expect(() => overlapModel(noise(100, 100, 256, 1))).toThrow(/more than 50000 different 3x3 patterns; use a smaller/);
});

describe.skipIf(!hasSharedData)("other people's samples", () => {
  const folder = `${sharedData}/gumin/samples`;

  test.each(hasSharedData ? readdirSync(folder) : ['none'])(
    '%s gives a picture made only of its own windows',
    (name) => {
      const sample = PNG.sync.read(readFileSync(`${folder}/${name}`));
      const { status, picture } = generate(sample, {}, { width: 48, height: 48 });
      expect(status).toBe('done');
      expect(foreignWindows(picture, sample, {}, false)).toBe(0);
    },
  );
});
