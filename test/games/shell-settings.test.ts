import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatRoute, parseRoute } from '../../games/shell/route.ts';
import { readSettings, setting, writeSettings } from '../../games/shell/settings.ts';

const spec = {
  traversal: setting.choice(['random', 'shannon'], 'shannon'),
  n: setting.choice([2, 3], 3),
  stars: setting.integer(40, { min: 0, max: 100 }),
  density: setting.decimal(0.5, { min: 0, max: 1 }),
  wrap: setting.flag(),
  size: setting.size({ width: 25, height: 25 }, { min: 2, max: 64 }),
  box: setting.size({ width: 4, height: 4, depth: 4 }, { min: 1, max: { width: 64, height: 16, depth: 64 } }),
};

function read(hash) {
  const { settings, problems } = readSettings(spec, parseRoute(hash).query, 'fresh');
  const values = Object.fromEntries(Object.entries(settings).map(([name, { value }]) => [name, value]));
  return { settings, problems, values };
}

const linkOf = (settings) => formatRoute({ name: 'field', query: writeSettings(spec, settings), manualClock: false });

test('a link gives typed settings, and they give the same link', () => {
  const link = '#/field?traversal=random&n=2&stars=0&density=0.25&wrap=1&size=30x20&box=64x16x1&seed=7';
  const { values, problems, settings } = read(link);
  expect(values).toEqual({
    traversal: 'random',
    n: 2,
    stars: 0,
    density: 0.25,
    wrap: true,
    size: { width: 30, height: 20 },
    box: { width: 64, height: 16, depth: 1 },
    seed: '7',
  });
  expect(problems).toEqual([]);
  expect(linkOf(settings)).toBe(link);
});

test('a bare link gains only a seed', () => {
  expect(linkOf(read('#/field').settings)).toBe('#/field?seed=fresh');
});

test.each([
  ['traversal=sideways', 'one of random, shannon'],
  ['stars=101', 'a whole number from 0 to 100'],
  ['stars=1.5', 'a whole number'],
  ['stars=', 'a whole number'],
  ['density=NaN', 'a number from 0 to 1'],
  ['wrap=maybe', '1 or 0'],
  ['size=25', 'a size from 2x2 to 64x64'],
  ['size=9x9x9', 'a size'],
  ['box=4x17x4', 'a size from 1x1x1 to 64x16x64'],
  ['constructor=1', '"constructor" is not a setting'],
])('%s falls back, and is explained', (query, explanation) => {
  const { values, problems } = read(`#/field?${query}`);
  expect(values).toEqual(read('#/field').values);
  expect(problems).toEqual([expect.stringContaining(explanation)]);
});

test('whatever a link holds, the link written back for it is clean and means the same', () => {
  const pair = fc.tuple(fc.constantFrom(...Object.keys(spec), 'seed'), fc.string({ unit: 'grapheme', maxLength: 8 }));
  const property = fc.property(fc.array(pair), (pairs) => {
    const first = read(`#/field?${pairs.map((each) => each.join('=')).join('&')}`);
    expect(read(linkOf(first.settings))).toMatchObject({ values: first.values, problems: [] });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['', ''],
  ['#', ''],
  ['#field', 'field'],
  ['#//Field/?a=1', 'field'],
])('"%s" names the scene "%s"', (hash, name) => {
  expect(parseRoute(hash).name).toBe(name);
});
