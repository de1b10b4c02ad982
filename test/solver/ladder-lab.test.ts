import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, lab } from 'collapse-arcade';
import { afterEach, describe, expect, test, vi } from 'vitest';
import terrain from '../../assets/built/tilesets/terrain/index.ts';
import * as track from '../../assets/rules/runner.ts';
import { defineRules } from '../../solver/core/rules.ts';
import { DESIGNS } from '../../solver/lab/designs.ts';
import { measure } from '../../solver/lab/measure.ts';
import { exponentOf, fitsOf, largestWithin, median } from '../../solver/lab/statistics.ts';
import { collapse, folderWith } from './cli/collapse.ts';
import { gridEdges, pipesJoin, T_PIPES } from './support/problems.ts';

const materials = { track, blockSets: [terrain.text] };
const point = (x, ms) => ({ x, runs: 4, finished: 4, ms: { min: ms, median: ms, max: ms }, figures: {} });
const failed = (x, failure) => ({ x, runs: 4, finished: 0, failure, figures: {} });

afterEach(() => vi.restoreAllMocks());

describe('the figures drawn from points', () => {
  const quadratic = [10, 20, 40].map((x) => point(x, x * x));

  test('the median and the exponent', () => {
    expect([median([9, 1, 3]), median([4, 1, 2, 9])]).toEqual([3, 3]);
    expect(exponentOf([...quadratic, { ...point(80, 1), finished: 1 }])).toBeCloseTo(2);
    expect(exponentOf([point(10, 1)])).toBeUndefined();
  });

  test.each([
    ['between points', quadratic, 900, 30, 'interpolated'],
    ['above them', quadratic, 10_000, 100, 'extrapolated'],
    ['below them', quadratic, 25, 5, 'extrapolated'],
    ['too far above them', quadratic, 1e12, 40, 'at least'],
    ['short of a size that ran out of time', [...quadratic, failed(80, 'out of time')], 2500, 50, 'extrapolated'],
    ['past that size', [...quadratic, failed(80, 'out of time')], 10_000, 40, 'at least'],
    ['before a size that got stuck', [...quadratic, failed(80, 'stuck')], 2500, 40, 'then stuck'],
    ['on a line that is flatter than it can stay', [point(10, 2), point(20, 2.5)], 100, 800, 'extrapolated'],
    ['from one point', [point(10, 2)], 100, 10, 'at least'],
  ])('the largest size within a budget, %s', (_, points, budget, x, basis) => {
    expect(largestWithin(points, budget)).toEqual({ x: expect.closeTo(x), basis });
  });

  test('a second never fits less than a frame, nor more than the solver takes', () => {
    const linear = (x) => [point(x, 1), point(2 * x, 2)];
    const scale = { unit: 'tiles', describe: (x) => Math.round(x) };
    expect(fitsOf(linear(60), scale)).toMatchObject({
      frame: { size: 1000 },
      second: { size: 1000, basis: 'at least' },
    });
    expect(fitsOf(linear(4000), scale).frame).toMatchObject({ size: 8000, basis: 'at least' });
  });

  test('no size is claimed without evidence', () => {
    expect(largestWithin([failed(10, 'stuck')], 100)).toBeUndefined();
    expect(largestWithin([point(10, 200)], 100)).toBeUndefined();
    expect(largestWithin([point(1000, 200), point(2000, 400)], 10)).toBeUndefined();
  });
});

describe('a point, on a clock that only runs move', () => {
  /** `msOf` gives each call's length. A run spends a quarter of it setting up, and the rest 1 to 2. */
  function measured(msOf, method) {
    let now = 0;
    const calls = [];
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    function run(options) {
      const ms = Math.min(msOf(calls.push(options) - 1, options), options.timeLimitMs);
      now += ms;
      const phaseMs = { setUp: ms / 4, choose: ms / 4, propagate: ms / 2, undo: 0 };
      return { status: ms < options.timeLimitMs ? 'done' : 'timeout', stats: { ms, phaseMs, cellsScanned: 7 } };
    }
    const result = measure({ learnMs: 3, run }, { seed: 's', repeats: 3, capMs: 1000, shortestMs: 1, ...method });
    return { ...result, calls, spent: now };
  }

  test('leaves out the warm-up, and divides the median as a profiled run does', () => {
    const { ms, phaseMs, figures, calls } = measured((call) => [99, 8, 4, 16, 40][call]);
    expect(ms).toEqual({ min: 4, median: 8, max: 16 });
    expect(phaseMs).toEqual({ learn: 3, setUp: 2, choose: 2, propagate: 4, undo: 0 });
    expect(figures).toEqual({ finishRate: 1, cellsScanned: 7 });
    expect(calls.map(({ seed, profile }) => (profile ? 'profile' : seed))).toEqual([
      's 0',
      's 0',
      's 1',
      's 2',
      'profile',
    ]);
  });

  test('times a run that is too short for the clock as the mean of many', () => {
    const { ms, runs, calls } = measured(() => 0.25, { shortestMs: 2 });
    expect([ms.median, runs, calls.length]).toEqual([0.25, 3, 5 * 8]);
  });

  test.each([
    [300, { runs: 2, finished: 2 }],
    [5000, { runs: 1, finished: 0, failure: 'out of time' }],
  ])('keeps to the cap when a run takes %i ms', (ms, outcome) => {
    const result = measured(() => ms);
    expect(result).toMatchObject(outcome);
    expect(result.spent).toBeLessThanOrEqual(1000);
  });

  test('does not let one endless run use up the cap where failures are counted', () => {
    const result = measured((_, { seed }) => (seed === 's 0' ? Infinity : 5), { countsFailures: true });
    expect(result).toMatchObject({ runs: 12, finished: 11, failure: 'out of time' });
  });

  test("reports the solver's refusal as the point's failure", () => {
    const refuse = () => {
      throw new InputError('too large');
    };
    expect(measured(refuse)).toMatchObject({ runs: 0, failure: 'too large' });
  });
});

describe('the experiments', () => {
  test.each([
    ['ladder', '30×30', '600×600', 6],
    ['traversals', '30×30', '600×600', 5],
    ['stuck', '8×8', '256×256', 5],
    ['tiles', '16 tiles', '4,096 tiles', 3],
    ['3d', '10×5×10', '40×10×40', 1],
    ['runner', '12 rows', '1,024 rows', 5],
  ])('%s goes from %s to %s, and each contender makes its smallest map', (name, first, last, lines) => {
    const { scale, contenders } = DESIGNS[name](materials);
    expect([scale.steps[0], scale.steps.at(-1)].map(scale.describe)).toEqual([first, last]);
    expect(contenders).toHaveLength(lines);
    for (const { jobAt } of contenders) {
      const { run } = jobAt(scale.steps[0]);
      expect([0, 1, 2, 3].some((seed) => run({ seed }).status === 'done')).toBe(true);
    }
  });

  test('the T tiles are T tiles, and the runner keeps its scenery out of the lanes', () => {
    const { tiles } = DESIGNS.ladder({}).contenders[5].jobAt(900).run({ seed: 1 });
    expect(pipesJoin(T_PIPES, tiles, gridEdges(30, 30))).toBe(true);

    const { groups } = defineRules(track.trackRules);
    const slice = track.slice.flat();
    const { run } = DESIGNS.runner(materials).contenders[0].jobAt(24);
    const [chunk, again, other] = [1, 1, 2].map((seed) => run({ seed }).tiles);
    expect(chunk.every((tile, cell) => groups.get(slice[cell % slice.length]).includes(tile))).toBe(true);
    expect(again).toEqual(chunk);
    expect(other).not.toEqual(chunk);
  });

  test('reports grow a point at a time, and a line ends where nothing finishes', () => {
    const reports = [...lab.runExperiment('stuck', { seed: 1, cap: 0.05, repeats: 1 })];
    const counts = reports.map(({ series }) => series.flatMap(({ points }) => points).length);
    expect(counts).toEqual([...counts.keys()]);
    expect(reports.map(({ progress }) => !progress).indexOf(true)).toBe(reports.length - 1);
    const { points } = reports.at(-1).series.find(({ name }) => name === 'Stop');
    expect(points.findIndex(({ finished }) => finished === 0)).toBe(points.length - 1);
  });

  test.each([
    ['nothing', {}, 'the experiment must be one of'],
    ['ladder', { repeats: 0 }, 'the number of repeats'],
    ['ladder', { cap: Number.NaN }, 'the time cap'],
    ['runner', {}, 'track rules'],
    ['3d', {}, '3D blocks'],
    ['tiles', { sample: {} }, 'takes no sample'],
  ])('%s with %o is refused', (name, options, cause) => {
    expect(() => lab.runExperiment(name, options).next()).toThrow(cause);
  });
});

describe('writing', () => {
  test.each([
    ['ms', 0.01234, '0.0123 ms'],
    ['ms', 999.9, '1 s'],
    ['cellsScanned', 9_314_900, '9.31M'],
    ['cellsScanned', 0, '0'],
    ['memoryBytes', 1500, '1.5 kB'],
    ['finishRate', 0.25, '25%'],
  ])('%s of %d reads %s', (figure, value, text) => {
    expect(lab.describeFigure(figure, value)).toBe(text);
  });

  test.each([
    ['=1+1', `"'=1+1"`],
    [' @sum', `"' @sum"`],
    ['-2', `"'-2"`],
    ['\tx', `"'\tx"`],
    ['a "b",\nc', '"a ""b"",\nc"'],
  ])('the name %j stays text in CSV', (subject, cell) => {
    const series = [{ name: 'line', points: [point(1, 1)], fits: {}, exponent: -0.5 }];
    const text = lab.writeReports([{ experiment: 'ladder', subject, series, machine: { browser: 'B' } }], 'csv');
    expect(text).toContain(`\r\n"ladder",${cell},"line",`);
    expect(text).toMatch(/,-0\.5,.*,"B"\r\n$/);
  });
});

describe('collapse bench', () => {
  const quickly = '--cap 0.05 --repeats 1 --seed 1';

  test("times the games' own tiles, and notes the machine", () => {
    const folder = folderWith();
    const { status, stdout } = collapse(folder, `bench runner 3d ${quickly} -o out.json`);
    expect(status).toBe(0);
    expect(stdout).toMatch(/exponent +in one frame +in one second/);
    const { version, reports } = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
    expect([version, ...reports.map(({ experiment }) => experiment)]).toEqual([1, 'runner', '3d']);
    expect(reports[0].subject).toContain(`${track.trackRules.tiles.length} track tiles`);
    expect(reports[0].machine.runtime).toBe(`Node ${process.version}`);
  });

  test("times a user's sample, whose name stays text", () => {
    const picture = readFileSync(new URL('../../assets/built/samples/maze.png', import.meta.url));
    const folder = folderWith({ '=maze.png': picture });
    expect(collapse(folder, `bench --sample =maze.png --n 2 ${quickly} -o out.csv`).status).toBe(0);
    expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toContain(`"traversals","'=maze.png","Shannon","8×8"`);
  });

  test.each([
    ['nothing', 'Allowed choices are ladder'],
    ['ladder -o out.txt', 'must end in .csv or .json'],
    ['ladder --n 2', 'need a --sample'],
    ['ladder --cap 0', 'the time cap must be from'],
  ])('refuses "%s"', (words, cause) => {
    const { status, stdout, stderr } = collapse(folderWith(), `bench ${words}`);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(cause);
  });
});
