// Judges outputs by their pixels alone. It shares no code with the solver, and uses no tables of symmetry.

import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';

/** A PNG file as rows of colours. */
export function gridOf(path) {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  const colourAt = (pixel) => (data[4 * pixel + 3] === 0 ? 0 : data.readUInt32BE(4 * pixel));
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => colourAt(x + y * width)));
}

const anticlockwise = (grid) => grid[0].map((_, y) => grid.map((row) => row[row.length - 1 - y]));
const mirror = (grid) => grid.map((row) => row.toReversed());
const keyOf = (grid) => grid.join(';');

function turnsOf(grid) {
  const turns = [grid];
  while (turns.length < 4) turns.push(anticlockwise(turns.at(-1)));
  return turns;
}

/** Turned 0 to 3 times, and then each of those mirrored. */
export const formsOf = (grid) => [...turnsOf(grid), ...turnsOf(grid).map(mirror)];

function cut(grid, left, top, size) {
  const across = (row) => Array.from({ length: size }, (_, x) => row[(left + x) % row.length]);
  return Array.from({ length: size }, (_, y) => across(grid[(top + y) % grid.length]));
}

function* windowsOf(grid, n, wraps) {
  const margin = wraps ? 0 : n - 1;
  for (let y = 0; y < grid.length - margin; y++)
    for (let x = 0; x < grid[0].length - margin; x++) yield cut(grid, x, y, n);
}

/** How many N×N windows of `output` the sample does not have. */
export function countStrangeWindows(output, sample, { n, symmetry, wrapsInput, wrapsOutput }) {
  const known = new Set();
  for (const window of windowsOf(sample, n, wrapsInput)) {
    const forms = turnsOf(window).flatMap((turned) => [turned, mirror(turned)]);
    for (const form of forms.slice(0, symmetry)) known.add(keyOf(form));
  }
  return [...windowsOf(output, n, wrapsOutput)].filter((window) => !known.has(keyOf(window))).length;
}

/** The attributes of each `<tag>` in some plain XML. */
export function elementsOf(xml, tag) {
  return [...xml.matchAll(new RegExp(`<(${tag})\\s([^>]*)>`, 'g'))].map(([, name, attributes]) => ({
    tag: name,
    ...Object.fromEntries([...attributes.matchAll(/(\w+)="([^"]*)"/g)].map(([, key, value]) => [key, value])),
  }));
}

/** A shape with just the symmetry of each letter. */
export const GLYPHS = {
  X: ['.#.', '###', '.#.'],
  I: ['.#.', '.#.', '.#.'],
  '\\': ['#..', '.#.', '..#'],
  T: ['...', '###', '.#.'],
  L: ['.#.', '.##', '...'],
  F: ['.##', '.#.', '.#.'],
};

/** Draws each tile as its letter's shape in its own name, and each rule as two such shapes, turned every way. */
export function rulesOf(xml) {
  const tiles = elementsOf(xml.split('</tiles>')[0], 'tile');
  const shapes = new Map(
    tiles.map(({ name, symmetry = 'X' }) => [
      name,
      formsOf(GLYPHS[symmetry].map((row) => [...row].map((mark) => mark + name))),
    ]),
  );
  function shapeOf(text) {
    const [name, form = 0] = text.split(' ');
    return shapes.get(name)[form];
  }
  const beside = (left, right) => shapeOf(left).map((row, y) => [...row, ...shapeOf(right)[y]]);
  const pairs = new Set(
    elementsOf(xml, 'neighbor').flatMap(({ left, right }) => formsOf(beside(left, right)).map(keyOf)),
  );
  return {
    forms: [...shapes].flatMap(([name, forms]) =>
      Array.from({ length: new Set(forms.map(keyOf)).size }, (_, form) => ({ name, form })),
    ),
    allowsEast: (west, east) => pairs.has(keyOf(beside(west, east))),
    allowsSouth: (north, south) => pairs.has(keyOf([...shapeOf(north), ...shapeOf(south)])),
  };
}

/** Per cell of `output`, the names of the forms that look like it. `set` is the path of the XML without its extension. */
export function recogniseTiles(output, set, subset) {
  const xml = readFileSync(`${set}.xml`, 'utf8');
  const members = subset && elementsOf(xml.split(`<subset name="${subset}"`)[1].split('</subset>')[0], 'tile');
  const namesByLook = new Map();
  let size = 0;
  for (const { name, form } of rulesOf(xml).forms) {
    if (members && !members.some((member) => member.name === name)) continue;
    const look = /unique="True"/.test(xml)
      ? gridOf(`${set}/${name} ${form}.png`)
      : formsOf(gridOf(`${set}/${name}.png`))[form];
    namesByLook.set(keyOf(look), [...(namesByLook.get(keyOf(look)) ?? []), `${name} ${form}`]);
    size = look.length;
  }
  return Array.from({ length: output.length / size }, (_, y) =>
    Array.from(
      { length: output[0].length / size },
      (_, x) => namesByLook.get(keyOf(cut(output, x * size, y * size, size))) ?? [],
    ),
  );
}

/** How many pairs of recognised cells no rule allows. */
export function countStrangePairs(cells, { allowsEast, allowsSouth }, wraps) {
  const isStrange = (allows, here, there) => there && !here.some((a) => there.some((b) => allows(a, b)));
  const after = (items, index) => items[wraps ? (index + 1) % items.length : index + 1];
  const verdicts = cells.flatMap((row, y) =>
    row.flatMap((here, x) => [
      isStrange(allowsEast, here, after(row, x)),
      isStrange(allowsSouth, here, after(cells, y)?.[x]),
    ]),
  );
  return verdicts.filter(Boolean).length;
}
