import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { commandLineFor, exportFiles, filesFrom, loadSource, prepare, Random, solve } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { SETTING_KEYS, SETTING_OPTIONS } from '../../../solver/formats/generation/settings.ts';
import { countStrangeWindows, gridOf } from '../formats/checker.ts';
import { decode, drawn, encode, garden, headers, lanes, png, pond, quest, rowsOf } from '../formats/fixtures.ts';
import { collapse, command, folderWith } from './collapse.ts';

const pins = drawn(...Array.from({ length: 10 }, (_, y) => (y === 4 ? '     o      ' : ' '.repeat(12))));
const files = {
  ...{ ...garden, 'pond.png': pond, 'lanes.toml': lanes, 'quest.json': quest, 'pins.png': encode(pins) },
  'chess.png': png('ab', 'ba'),
  'big pond.png': png(...rowsOf(decode(pond)).flatMap((row) => Array(3).fill(row.replace(/./g, '$&$&$&')))),
  'gaps.png': png('aab  c', 'abb  c'),
  'photo.png': headers.JPEG,
};
const jsonIn = (folder, name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));

test('with no options, a picture gives 48x48 pixels of its own windows, and a seed that makes them again', () => {
  const folder = folderWith(files);
  const { status, stdout, stderr } = collapse(folder, 'generate pond.png -o new/a.png');
  expect([status, stdout]).toEqual([0, '']);
  const output = gridOf(join(folder, 'new/a.png'));
  expect([output[0].length, output.length]).toEqual([48, 48]);
  expect(countStrangeWindows(output, gridOf(join(folder, 'pond.png')), { n: 3, symmetry: 8, wrapsInput: true })).toBe(
    0,
  );
  collapse(folder, `generate pond.png -o b.png --seed ${/^seed: (\S+)$/m.exec(stderr)[1]}`);
  expect(gridOf(join(folder, 'b.png'))).toEqual(output);
});

describe('the line that the page offers', () => {
  // biome-ignore format: a line for each source
  const CASES = [
    ['pond.png', { size: [12, 10], n: 2, symmetry: 2, wrapInput: false, ground: true, pins, traversal: 'vertical', timeLimit: 30, sliding: true }],
    ['big pond.png', { size: [12, 12], scaleDown: 3, shrink: 5, colours: 2, wrap: true, onStuck: 'backtrack', firstCell: 7 }],
    ['gaps.png', { model: 'blocks', size: [9, 9], block: [2, 1], sliding: true, selfNeighbour: true, skipTransparent: true, localWeights: true, clumping: 0.5, weights: [[1, 7.5]] }],
    ['pond.png', { model: 'blocks', size: [9, 9], wildcard: '#2a0909', propagation: 'neighbours', traversal: 'random', matchShares: true, wrapAxes: 'x' }],
    ['lanes.toml', { size: [7, 6], weights: [['roads', 3], ['grass', -1]], firstCell: { x: 2, y: 3 }, cellPins: [[{ x: 3, y: 3 }, ['bend 1', 4]]] }],
    ['Garden.xml', { size: [3, 2], subset: 'Bare' }],
    ['quest.json', { cellPins: [['left', 'key']], size: [3, 3] }],
  ];

  test('is tried with every setting', () => {
    expect(new Set(['seed', ...CASES.flatMap(([, settings]) => Object.keys(settings))])).toEqual(new Set(SETTING_KEYS));
  });

  test.each(CASES)('gives what the library gives for %s', async (name, unseeded) => {
    const folder = folderWith(files);
    const settings = { ...unseeded, seed: `-it's $HOME "7"` };
    const source = await loadSource(filesFrom(files), name);
    const generation = prepare(source, settings);
    const [{ bytes }] = await exportFiles(generation, solve(generation.problem, generation.options), 'a.json');
    const script = `collapse() { "$NODE" "$COMMAND" "$@"; }; ${commandLineFor(source, settings, { output: 'a.json' })}`;
    execFileSync('sh', ['-c', script], {
      cwd: folder,
      env: { NODE: process.execPath, COMMAND: command },
      stdio: 'pipe',
    });
    expect(readFileSync(join(folder, 'a.json'), 'utf8')).toBe(new TextDecoder().decode(bytes));
  });
});

test('the manual has every option', () => {
  const manual = readFileSync(new URL('../../../docs/command-line.md', import.meta.url), 'utf8');
  for (const { usage } of Object.values(SETTING_OPTIONS))
    expect(manual).toMatch(new RegExp(`\`${usage.split(' ')[0]}[ \`]`));
});

test('pins, weights and figures take effect', () => {
  const folder = folderWith(files);
  collapse(folder, 'generate pond.png -o a.png --size 12x10 --pins pins.png --seed 1');
  expect(rowsOf(decode(readFileSync(join(folder, 'a.png'))))[4].slice(4, 7)).toBe('~o~');
  const { stdout } = collapse(
    folder,
    'generate Garden.xml -o a.json --size 5x2 --weight path=0 --pin 2,1=@1 --seed 1 --stats',
  );
  expect(jsonIn(folder, 'a.json').tiles).toEqual([0, 0, 1, 0, 0, 0, 0, 1, 0, 0]);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'done',
    ms: expect.any(Number),
    cells: 10,
    tiles: 3,
    contradictions: 0,
  });
});

test.each([
  [1, 'chess.png --n 2 --size 7x7 --wrap', /^no solution: .*cell \(/],
  [1, 'pond.png --size 512x512 --time-limit 0.001', /^out of time/],
  [1, 'pond.png --model blocks --traversal random --propagation neighbours --on-stuck stop', /^stuck: /],
  [1, 'lanes.toml --pin 0,0=straight', /^no solution: .*the pin of straight at \(0, 0\)/],
  [2, 'nothing.png', /nothing.png: there is no such file/],
  [2, 'photo.png', /photo.png: it is a JPEG picture; save it as PNG/],
  [2, 'pond.png --size 9xx', /--size/],
  [2, 'pond.png --size 99999x99999', /the limit is/],
  [2, 'pond.png --symmetry 9', /from 1 to 8/],
  [2, 'pond.png --travesal random', /Did you mean --traversal/],
  [2, 'pond.png --block 2x2', /add --model blocks/],
  [2, 'pond.png --model blocks --block 4x4', /does not divide .* try/],
  [2, 'pond.png --pins pins.png', /the pins are 12x10 pixels/],
  [2, 'pond.png --on-stuck wildcard', /needs a wildcard/],
  [2, 'lanes.toml --weight gras=2', /did you mean "grass"/],
  [2, 'lanes.toml --size 2000x2000', /save it as .tmj or .json/],
  [2, 'quest.json', /a graph has no picture/],
])('status %i from %s comes with one line, and harms no file', (expected, words, message) => {
  const folder = folderWith({ ...files, 'out/a.png': 'precious' });
  const { status, stdout, stderr } = collapse(folder, `generate ${words} --seed 1 -o out/a.png`);
  expect([status, stdout, stderr.split('\n')]).toEqual([expected, '', [expect.stringMatching(message), '']]);
  expect([readdirSync(join(folder, 'out')), readFileSync(join(folder, 'out/a.png'), 'utf8')]).toEqual([
    ['a.png'],
    'precious',
  ]);
});

test('no input is replaced, and a map is not written without its sheet', () => {
  const folder = folderWith({ ...files, 'a.tiles.png/keep': '' });
  expect(collapse(folder, 'generate Garden.xml -o Garden/lawn.png').stderr).toContain('it is an input');
  expect(collapse(folder, 'generate Garden.xml -o a.tmj').status).toBe(2);
  expect(readdirSync(folder).filter((name) => /tmj|tmp/.test(name))).toEqual([]);
});

test('links are followed within the folder, and not out of it', () => {
  const set = (art) => `version = 1\ntiles = [{ name = "a", sides = "x", art = "${art}" }]`;
  const sets = {
    'in/near.toml': set('near.png'),
    'in/far.toml': set('far.png'),
    'in/via.toml': set('via/outside.png'),
  };
  const folder = folderWith({ ...sets, 'in/real.png': pond, 'outside.png': pond });
  for (const [target, name] of [
    ['real.png', 'near.png'],
    ['../outside.png', 'far.png'],
    ['..', 'via'],
  ])
    symlinkSync(target, join(folder, 'in', name));
  const run = (name) => collapse(folder, `generate in/${name} --size 2x2 --seed 1 -o a.png`).stderr;
  expect([run('near.toml'), run('far.png')]).toEqual(['', '']);
  for (const name of ['far.toml', 'via.toml'])
    expect(run(name)).toContain("a link that leads outside the input's folder");
});

test('an enlarged picture and a photo get advice', () => {
  const random = new Random(1);
  const noise = encode({ width: 120, height: 120, data: new Uint8Array(120 * 120 * 4).map(() => random.below(256)) });
  const folder = folderWith({ ...files, 'noise.png': noise });
  expect(collapse(folder, ['generate', 'big pond.png', '-o', 'a.png']).stderr).toContain('try --scale-down 3');
  expect(collapse(folder, 'generate noise.png -o a.png')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: .*try --shrink 48 --colours 6\)\n$/),
  });
});

test('a check reports by line, and only errors fail it', () => {
  const gap = lanes.replace('east = "road"', 'east = "raod"');
  const folder = folderWith({
    ...files,
    'sets/gap.toml': gap,
    'typo.toml': gap.replace('north = "bend"', 'north = "bned"'),
  });
  expect(collapse(folder, 'check lanes.toml --tiles')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^@0 grass \(weight 6\)\n.*7 tiles, no warnings\n$/s),
  });
  expect(collapse(folder, 'check sets/gap.toml --strict')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(
      'sets/gap.toml:26: warning: no other face has the socket "raod"; did you mean "road"?',
    ),
  });
  expect(collapse(folder, 'check typo.toml')).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/:26: warning.*:27: error: .*"bned"/s),
  });
  expect(collapse(folder, 'check pond.png --no-wrap-input --symmetry 1').status).toBe(0);
});
