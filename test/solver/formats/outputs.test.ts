import { exportFiles, filesFrom, loadSource, prepare, solve } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { decode, exampleFrom, garden, png, pond, quest, rowsOf } from './fixtures.ts';

const plain = (grid, faces) =>
  `version = 1\ngrid = "${grid}"\ntiles = [${['#610909', '#620909', '#630909'].map((colour) => `{ name = "${colour}", colour = "${colour}", ${faces} }`)}]`;

const CASES = {
  overlap: [{ 'pond.png': pond }, { size: [9, 7] }],
  blocks: [{ 'pond.png': pond }, { size: [9, 7], model: 'blocks', block: [3, 2] }],
  square: [garden, { size: [9, 7] }],
  hex: [{ 'hex.toml': plain('hex', 'sides = "x"') }, { size: [9, 7] }],
  cube: [{ 'cube.toml': plain('cube', 'sides = "x", up = "x", down = "x"') }, { size: [4, 2, 3] }],
  graph: [{ 'quest.json': quest }, {}],
};

async function exporter(files, settings) {
  const generation = prepare(await loadSource(filesFrom(files)), { seed: '7', ...settings });
  const result = solve(generation.problem, generation.options);
  return (name, outcome = result) => exportFiles(generation, outcome, name);
}

const textOf = ([{ bytes }]) => new TextDecoder().decode(bytes);

/** Draws a map by the rules of Tiled's manual, from nothing but the two files. */
function drawAsTiled(map, sheet) {
  const [{ firstgid, columns, tilewidth, tileheight }] = map.tilesets;
  const isHex = map.orientation === 'hexagonal';
  const rowHeight = isHex ? (map.tileheight + map.hexsidelength) / 2 : map.tileheight;
  const rows = [];
  map.layers[0].data.forEach((gid, cell) => {
    const [x, y, id] = [cell % map.width, Math.floor(cell / map.width), gid - firstgid];
    const isShifted = isHex && map.staggeraxis === 'y' && y % 2 === Number(map.staggerindex === 'odd');
    for (let down = 0; down < tileheight; down++) {
      rows[y * rowHeight + down] ??= Array(map.width * tilewidth + (isHex ? tilewidth / 2 : 0)).fill(' ');
      for (let across = 0; across < tilewidth; across++) {
        const mark = sheet[Math.floor(id / columns) * tileheight + down][(id % columns) * tilewidth + across];
        if (mark !== ' ') rows[y * rowHeight + down][(x + (isShifted ? 0.5 : 0)) * tilewidth + across] = mark;
      }
    }
  });
  return rows.map((row) => row.join(''));
}

describe('a Tiled map', () => {
  test.each(['overlap', 'blocks', 'square', 'hex'])('of %s tiles draws the same picture as the PNG', async (name) => {
    const save = await exporter(...CASES[name]);
    const files = await save('my map.tmj');
    const [map, sheet] = [JSON.parse(textOf(files)), decode(files[1].bytes)];
    const size = { width: 9, height: 7 };
    expect(map).toMatchObject({ type: 'map', ...size, infinite: false, renderorder: 'right-down', nextlayerid: 2 });
    expect(map.layers).toMatchObject([{ type: 'tilelayer', id: 1, x: 0, y: 0, ...size, opacity: 1, visible: true }]);
    const [set] = map.tilesets;
    expect(set).toMatchObject({ image: files[1].name, imagewidth: sheet.width, imageheight: sheet.height });
    expect([set.columns, set.tilecount]).toEqual([
      sheet.width / set.tilewidth,
      (set.columns * sheet.height) / set.tileheight,
    ]);
    const picture = rowsOf(decode((await save('a.png'))[0].bytes));
    expect(drawAsTiled(map, rowsOf(sheet))).toEqual(picture);
    expect(picture.slice(4, -4).filter((row) => row.trim().includes(' '))).toEqual([]);
  });

  test('of cubes has a layer for each height', async () => {
    const save = await exporter(...CASES.cube);
    const tiles = Array.from({ length: 24 }, (_, cell) => (cell === 3 + 4 * (1 + 2 * 2) ? 2 : 0));
    const { width, height, layers } = JSON.parse(textOf(await save('a.tmj', { tiles })));
    expect([width, height, ...layers.map((layer) => layer.data.join(''))]).toEqual([
      4,
      3,
      '111111111111',
      '111111111113',
    ]);
  });
});

test('JSON and text are as the manual shows', async () => {
  const save = await exporter(garden, { size: [3, 2] });
  const outcome = { tiles: [0, 1, 0, 0, 1, 0], seed: '7' };
  expect(JSON.parse(textOf(await save('a.JSON', outcome)))).toEqual(JSON.parse(exampleFrom('outputs.md', 'json')));
  expect(textOf(await save('a.txt', { tiles: [0, 1, 0, 0, 2, -1] }))).toBe(
    'lawn 0, path 0, lawn 0, \nlawn 0, path 1, ?, \n',
  );
});

test("the overlap model's JSON gives each pixel's colour", async () => {
  const save = await exporter(...CASES.overlap);
  const { width, height, names, tiles } = JSON.parse(textOf(await save('a.json')));
  const colours = decode((await save('a.png'))[0].bytes)
    .data.toString('hex')
    .match(/.{8}/g);
  expect([width, height, names.length]).toEqual([9, 7, 4]);
  expect(tiles.map((tile) => `${names[tile].slice(1)}ff`)).toEqual(colours);
});

test('a graph is saved by its cells, and not as a picture', async () => {
  const save = await exporter(...CASES.graph);
  expect(textOf(await save('a.txt'))).toBe('start: fight\nleft: key\nright: camp\nend: door\n');
  expect(JSON.parse(textOf(await save('a.json')))).toMatchObject({
    cells: ['start', 'left', 'right', 'end'],
    tiles: [2, 0, 1, 3],
  });
  await expect(save('a.png')).rejects.toThrow('a graph has no picture');
  await expect(save('a.gif')).rejects.toThrow('must end in one of .png, .json');
});

test('a name cannot break the rows of a text', async () => {
  const save = await exporter({ 'a, b.png': png('a'), 'c.png': png('a') }, { size: [2, 1] });
  expect(textOf(await save('a.txt', { tiles: [0, 1] }))).toBe('"a, b", c, \n');
});
