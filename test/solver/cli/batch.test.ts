import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasSharedData, sharedData } from '../../shared-data.ts';
import {
  countStrangePairs,
  countStrangeWindows,
  elementsOf,
  gridOf,
  recogniseTiles,
  rulesOf,
} from '../formats/checker.ts';
import { garden, png, pond } from '../formats/fixtures.ts';
import { collapse, folderWith } from './collapse.ts';

/** Judges every picture that `entry` should have made, and returns their names. */
function judge(entry, number, inputs, outputs) {
  const { tag, name, size = tag === 'overlapping' ? 48 : 24, width = size, height = size, screenshots = 2 } = entry;
  const wraps = entry.periodic === 'True';
  return Array.from({ length: screenshots }, (_, shot) => {
    const stem = join(outputs, `${name}-${number}-${shot + 1}`);
    const output = gridOf(`${stem}.png`);
    const set = join(inputs, 'tilesets', name);
    const cells = tag === 'overlapping' ? output : recogniseTiles(output, set, entry.subset);
    expect([cells[0].length, cells.length], stem).toEqual([Number(width), Number(height)]);
    if (entry.limit) return stem;
    if (tag === 'overlapping') {
      const { N = 3, symmetry = 8, periodicInput } = entry;
      const sample = gridOf(join(inputs, 'samples', `${name}.png`));
      const options = { n: Number(N), symmetry, wrapsInput: periodicInput !== 'False', wrapsOutput: wraps };
      expect(countStrangeWindows(output, sample, options), stem).toBe(0);
      if (entry.ground) expect(new Set(output.at(-1)), stem).toEqual(new Set(sample.at(-1)));
      return stem;
    }
    expect(countStrangePairs(cells, rulesOf(readFileSync(`${set}.xml`, 'utf8')), wraps), stem).toBe(0);
    if (entry.textOutput) {
      const names = readFileSync(`${stem}.txt`, 'utf8').split(/, \n?/);
      expect(cells.flat().map((likely, cell) => likely.includes(names[cell]))).not.toContain(false);
    }
    return stem;
  });
}

test.skipIf(!hasSharedData)(
  "every entry of mxgmn's samples.xml gives valid pictures, but for the odd chessboard",
  () => {
    const [inputs, outputs] = [join(sharedData, 'gumin'), folderWith()];
    const { status, stderr } = collapse(inputs, ['batch', 'samples.xml', '-o', outputs, '--seed', 'all']);
    expect([status, stderr.match(/^samples.xml.*|^error.*|^warning.*/gm)]).toEqual([
      1,
      [expect.stringMatching(/Chess.*no solution/)],
    ]);
    const entries = elementsOf(readFileSync(join(inputs, 'samples.xml'), 'utf8'), 'overlapping|simpletiled');
    const isOddChessboard = ({ name, size }) => name === 'Chess' && size % 2 === 1;
    const judged = entries.flatMap((entry, index) =>
      isOddChessboard(entry) ? [] : judge(entry, index + 1, inputs, outputs),
    );
    expect(readdirSync(outputs).filter((name) => name.endsWith('.png'))).toHaveLength(judged.length);
  },
);

const inputs = {
  ...Object.fromEntries(Object.entries(garden).map(([path, content]) => [`in/tilesets/${path}`, content])),
  'in/tilesets/Verge.xml': `<set><tiles><tile name="lawn"/><tile name="path"/></tiles><neighbors><neighbor left="lawn" right="lawn"/>
    <neighbor left="lawn" right="path"/></neighbors></set>`,
  ...{ 'in/tilesets/Verge/lawn.png': png('a'), 'in/tilesets/Verge/path.png': png('c') },
  ...{ 'in/samples/Pond.png': pond, 'in/samples/Chess.png': png('ab', 'ba'), 'outside.png': pond },
};

function batch(entries, options = '') {
  const folder = folderWith({ ...inputs, 'in/samples.xml': `<samples>\n${entries.join('\n')}\n</samples>` });
  return { folder, ...collapse(folder, `batch in/samples.xml -o out --seed 5${options}`) };
}

test('entries that fail are named by line, and do not stop the rest', () => {
  const entries = [
    '<overlapping name="Pnod"/>',
    '<overlapping name="Pond" N="three"/>',
    '<overlapping name="../../outside"/>',
    '<simpletiled name="Garden" subset="Lush"/>',
    '<overlapping name="Chess" N="2" size="5" periodic="True"/>',
    '<overlapping name="Pond" width="14" height="9" periodic="True" heuristic="MRV" screenshots="1"/>',
    '<simpletiled name="Garden" size="6" heuristic="Scanline" textOutput="True"/>',
  ];
  const { folder, status, stderr } = batch(entries, ' --jobs 2');
  expect(status).toBe(2);
  const causes = ['did you mean "Pond.png"', '"N" must be', 'leads outside', 'no subset', 'no solution'];
  for (const [index, cause] of causes.entries())
    expect(stderr).toMatch(new RegExp(`in/samples.xml:${index + 2}: .*${cause}`));
  for (const index of [5, 6])
    judge(elementsOf(entries[index], '\\w+')[0], index + 1, join(folder, 'in'), join(folder, 'out'));
  expect(readdirSync(join(folder, 'out'))).toHaveLength(5);

  collapse(folder, 'generate in/samples/Pond.png --size 14x9 --wrap --traversal fewest --seed 5-6-1 -o again.png');
  expect(gridOf(join(folder, 'again.png'))).toEqual(gridOf(join(folder, 'out/Pond-6-1.png')));
});

test('a limit stops early, on black if asked', () => {
  const entry = (more) =>
    `<simpletiled name="verge" width="9" height="1" limit="2" heuristic="Scanline" screenshots="1" textOutput="true" ${more}/>`;
  const { folder, status } = batch([entry('blackBackground="True"'), entry('')]);
  expect(status).toBe(0);
  const lastPixel = (name) => gridOf(join(folder, 'out', name))[0].at(-1);
  expect([lastPixel('verge-1-1.png'), lastPixel('verge-2-1.png')]).toEqual([0x000000ff, 0x620909ff]);
  expect(readFileSync(join(folder, 'out/verge-1-1.txt'), 'utf8')).toMatch(/^(\w+ \d, ){2,3}(\?, ){6,7}\n$/);
});

test('the checker finds a window and a pair that do not belong', () => {
  expect(
    countStrangeWindows(
      [
        [1, 1],
        [1, 2],
      ],
      [
        [1, 1],
        [1, 1],
      ],
      { n: 2, symmetry: 8 },
    ),
  ).toBe(1);
  expect(countStrangePairs([[['lawn 0'], ['path 1']]], rulesOf(garden['Garden.xml']), false)).toBe(1);
});
