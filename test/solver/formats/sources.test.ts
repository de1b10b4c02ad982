import {
  allowedNeighbours,
  checkSource,
  describeFinding,
  filesFrom,
  filesFromUrls,
  loadSource,
  modelFor,
} from 'collapse-arcade';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { formsOf, GLYPHS, rulesOf } from './checker.ts';
import { garden, png, pond, rowsOf } from './fixtures.ts';

const load = (files, path?) => loadSource(filesFrom(files), path);
const check = async (files, path?) => (await checkSource(filesFrom(files), path)).findings.map(describeFinding);
const beside = (rules, name, side) =>
  Array.from(allowedNeighbours(rules, rules.names.indexOf(name), side), (tile) => rules.names[tile]);
const looks = ({ rules, pictures }) =>
  Object.fromEntries(rules.names.map((name, tile) => [name, rowsOf(pictures[tile])]));

describe("mxgmn's tile sets", () => {
  const letters = Object.keys(GLYPHS);

  test.each(letters)('turn and mirror the pictures and rules of symmetry %s as geometry does', async (symmetry) => {
    for (const [index, other] of letters.entries()) {
      const xml = `<set><tiles><tile name="a" symmetry="${symmetry}"/><tile name="b" symmetry="${other}"/></tiles>
        <neighbors><neighbor left="a ${index + 2}" right="b 1"/><neighbor left="b 5" right="b"/></neighbors></set>`;
      const source = await load({
        's.xml': xml,
        's/a.png': png(...GLYPHS[symmetry]),
        's/b.png': png(...GLYPHS[other]),
      });
      const { forms, allowsEast, allowsSouth } = rulesOf(xml);
      const names = forms.map(({ name, form }) => `${name} ${form}`);
      expect(source.rules.names).toEqual(names);
      for (const name of names) {
        expect(beside(source.rules, name, 'east')).toEqual(names.filter((east) => allowsEast(name, east)));
        expect(beside(source.rules, name, 'south')).toEqual(names.filter((south) => allowsSouth(name, south)));
      }
      const expected = formsOf(GLYPHS[symmetry].map((row) => [...row])).map((grid) => grid.map((row) => row.join('')));
      for (const { name, form } of forms) if (name === 'a') expect(looks(source)[`a ${form}`]).toEqual(expected[form]);
    }
  });

  test('take unique pictures as they are, and keep a weight of 0', async () => {
    const xml = '<set unique="True"><tiles><tile name="old wall" symmetry="I" weight="0"/></tiles></set>';
    const source = await load({ 's.xml': xml, 's/old wall 0.png': png('ab'), 's/old wall 1.png': png('cd') });
    expect(looks(source)).toEqual({ 'old wall 0': ['ab'], 'old wall 1': ['cd'] });
    expect([...source.rules.weights]).toEqual([0, 0]);
  });

  test('have subsets', async () => {
    const source = await load(garden);
    const { rules } = modelFor(source, { subset: 'Bare' });
    expect([rules.names, [...rules.weights], beside(rules, 'lawn 0', 'north')]).toEqual([['lawn 0'], [3], ['lawn 0']]);
    expect(() => modelFor(source, { subset: 'Bear' })).toThrow('no subset named "Bear"; it has "Bare"');
  });

  test('are checked for every fault at once, by line', async () => {
    const xml = garden['Garden.xml'].replace('weight', 'wieght').replace('right="path 1"', 'right="pth 1"');
    expect(await check({ ...garden, 'Garden.xml': xml, 'Garden/lawn.png': 'not yet drawn' })).toEqual([
      'Garden/lawn.png: it is not a picture; save it as PNG',
      'Garden.xml:3: <tile> has no attribute "wieght", so it is ignored; did you mean "weight"?',
      'Garden.xml:4: "path 0" can never be placed: nothing fits its south or north face',
      'Garden.xml:9: there is no tile named "pth"; did you mean "path"?',
    ]);
  });

  test('expand no entities of their own', async () => {
    const xml = '<!DOCTYPE set [<!ENTITY e "lawn">]><set><tiles><tile name="&e;"/></tiles></set>';
    await expect(load({ ...garden, 'Garden.xml': xml })).rejects.toThrow('there is no file "Garden/&e;.png"');
  });
});

describe('the art of a TOML set', () => {
  const sheet = png('.......', '.ab.ef.', '.cd.gh.', '.......');
  const set = (tiles, head = '') => ({
    'set.toml': `version = 1\n${head}\nsheet = { file = "sheet.png", width = 2, height = 2, margin = 1, spacing = 1 }\ntiles = [${tiles}]`,
    'sheet.png': sheet,
    'art/own.png': png('wx', 'yz'),
  });

  test('comes from the sheet or from files, and is mirrored and then turned clockwise', async () => {
    const tiles = `{ name = "a", art = 0, rotations = 2, mirror = true }, { name = "b", art = [1, "art/own.png"], rotations = 2 },
      { name = "c", colour = "#630909" }, { name = "d", art = 0, turn = 2 }, { name = "air" }`;
    expect(looks(await load(set(tiles)))).toEqual({
      ...{ 'a 0': ['ab', 'cd'], 'a 1': ['ca', 'db'], 'a 0m': ['ba', 'dc'], 'a 1m': ['db', 'ca'] },
      ...{ 'b 0': ['ef', 'gh'], 'b 1': ['wx', 'yz'], c: ['cc', 'cc'], d: ['dc', 'ba'], air: ['  ', '  '] },
    });
  });

  test('of a hexagon turns by sixths', async () => {
    const eastward = Array.from({ length: 16 }, (_, y) => '.'.repeat(8) + (y > 5 && y < 10 ? '#' : '.').repeat(8));
    const toml = 'version = 1\ngrid = "hex"\ntiles = [{ name = "a", art = "a.png", rotations = 6 }]';
    const { pictures } = await load({ 'set.toml': toml, 'a.png': png(...eastward) });
    // biome-ignore format: near the middle of each side, clockwise from the east
    const sides = [[14, 8], [11, 12], [4, 12], [1, 8], [4, 3], [11, 3]];
    const marked = pictures.map((picture) =>
      sides.flatMap(([x, y], side) => (rowsOf(picture)[y][x] === '#' ? side : [])),
    );
    expect(marked).toEqual([[0], [1], [2], [3], [4], [5]]);
  });

  test.each([
    ['{ name = "a", art = 2 }', 'set.toml:4: there is no frame 2: the sheet holds 2 of 2x2 pixels'],
    ['{ name = "a", art = "art/onw.png" }', 'set.toml:4: there is no file "art/onw.png"; did you mean "own.png"?'],
    ['{ name = "a", art = 0 }, { name = "b", art = "sheet.png" }', '"b" is 7x4 pixels, but "a" is 2x2'],
    ['{ name = "a", art = "../sheet.png" }', '"../sheet.png" leads outside'],
    ['{ name = "a", art = "/sheet.png" }', 'leads outside'],
    ["{ name = 'a', art = 'C:\\sheet.png' }", 'leads outside'],
  ])('as %s is refused', (tiles, message) => expect(load(set(tiles))).rejects.toThrow(message));

  test('is found whatever the case, accents and slashes of its name, unless two files could be meant', async () => {
    const files = {
      ...set(String.raw`{ name = "a", art = 'Art\Été 1.PNG' }`),
      ['art/été 1.png'.normalize('NFD')]: png('q'),
    };
    expect(looks(await load(files))).toEqual({ a: ['q'] });
    await expect(load({ ...files, 'art/ÉTÉ 1.png': png('r') })).rejects.toThrow('could be');
  });
});

describe('a folder of pictures', () => {
  const tiles = {
    'b.png': png('bc', 'bc'),
    'a.png': png('ab', 'ab'),
    'c.png': png('ab', 'cc'),
    'notes.txt': '',
    '._a.png': '',
  };

  test('fits tiles where their edges are the same', async () => {
    const { rules } = await load(tiles);
    expect(rules.names).toEqual(['a', 'b', 'c']);
    expect([beside(rules, 'a', 'east'), beside(rules, 'a', 'south'), beside(rules, 'c', 'south')]).toEqual([
      ['b'],
      ['a', 'c'],
      [],
    ]);
    expect(await check(tiles)).toContain(
      'b.png: "b" can never be placed away from the map\'s edge: nothing fits its east face',
    );
  });
});

describe('the same set', () => {
  const mapped = (change) =>
    Object.fromEntries(Object.entries(garden).map(([path, content]) => change(path, Buffer.from(content))));

  test.each([
    [
      'dropped without its folders',
      () => filesFrom(mapped((path, bytes) => [path.replace('Garden/', ''), new Blob([bytes])])),
    ],
    ['by address', () => filesFromUrls(mapped((path, bytes) => [path, `data:;base64,${bytes.toString('base64')}`]))],
    [
      'zipped with a folder around it',
      () => filesFrom({ 'a.zip': zipSync(mapped((path, bytes) => [`sets/${path}`, bytes])) }),
    ],
  ])('reads alike when %s', async (_, files) => {
    expect({ ...(await loadSource(files())), name: 'Garden.xml' }).toEqual(await load(garden));
  });
});

test('a file is judged by its content', async () => {
  expect((await load({ 'pond.xml': pond })).kind).toBe('picture');
  expect((await load({ ...garden, 'Garden.png': garden['Garden.xml'] }, 'Garden.png')).kind).toBe('tiles');
  await expect(load({ 'a.png': 'hello' })).rejects.toThrow('a.png: it is not a PNG picture, a tile set');
});

test('what is over a limit is refused by name', async () => {
  const zip = Buffer.from(zipSync({ 'a.png': new Uint8Array(200_000) }, { level: 0 }));
  zip.writeUInt32LE(2 ** 27 + 1, zip.indexOf('PK\x01\x02') + 24);
  await expect(load({ 'a.zip': zip })).rejects.toThrow('a.zip: it is over the limit of 128 MB');
  await expect(load({ 'a.toml': Buffer.alloc(2 ** 24 + 1, '#') })).rejects.toThrow('over the limit of 16 MB');
  await expect(load({ 'a.xml': `<set>${'<a/>'.repeat(99_999)}</set>` })).rejects.toThrow('over 100000 tags');
  await expect(load({ 'a.toml': '[[tiles]]\n'.repeat(100_001) })).rejects.toThrow('over 100000 tables');
  const tiles = Array.from({ length: 1251 }, (_, tile) => `{ name = "t${tile}", rotations = 4, mirror = true }`);
  await expect(load({ 'a.toml': `version = 1\ntiles = [${tiles}]` })).rejects.toThrow(
    '10008 tiles, and the limit is 10000',
  );
  const picture = { width: 2049, height: 2048, data: new Uint8Array() };
  expect(() => modelFor({ kind: 'picture', name: 'a.png', picture })).toThrow('2049x2048 is over the limit');
});
