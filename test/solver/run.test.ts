import {
  border,
  count,
  defineRules,
  graph,
  grid,
  InputError,
  ON_STUCK,
  PROPAGATIONS,
  pin,
  Run,
  solve,
  solveAsync,
  TRAVERSALS,
  withWeights,
} from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { anythingGoes, colouring, FLAT, gridEdges, pipes, range, T_PIPES } from './support/problems.ts';

const square = (size, rules, wrap = false) => ({ topology: grid({ width: size, height: size, wrap }), rules });
const clashes = (tiles, size, wrap) => gridEdges(size, size, wrap).filter(([a, b]) => tiles[a] === tiles[b]);

function stepsOf(problem, options) {
  const run = new Run(problem, options);
  const steps = [];
  for (let step = run.step(); step; step = run.step()) steps.push(step);
  return { steps, result: run.result() };
}

describe('traversals', () => {
  const free = { topology: grid({ width: 3, height: 2 }), rules: anythingGoes(['a', 'b']) };
  const order = (options, problem = free) => stepsOf(problem, { seed: 1, ...options }).steps.map((step) => step.cell);

  test('horizontal goes row by row, and vertical column by column', () => {
    expect(order({ traversal: 'horizontal' })).toEqual([0, 1, 2, 3, 4, 5]);
    expect(order({ traversal: 'vertical' })).toEqual([0, 3, 1, 4, 2, 5]);
  });

  test('random starts at every cell about equally often', () => {
    const starts = range(600).map((seed) => order({ traversal: 'random', seed })[0]);
    for (const cell of range(6)) expect(starts.filter((start) => start === cell).length).toBeGreaterThan(70);
  });

  test.each(TRAVERSALS)('%s starts at a given first cell, and still visits each cell once', (traversal) => {
    const cells = order({ traversal, firstCell: 4 });
    expect(cells[0]).toBe(4);
    expect(cells.toSorted()).toEqual(range(6));
  });
});

describe('the same seed', () => {
  const cases = ON_STUCK.flatMap((onStuck) => PROPAGATIONS.map((propagation) => ({ onStuck, propagation })));

  test.each(cases)('gives one result however the run is advanced: $onStuck, $propagation', async (policy) => {
    for (const traversal of TRAVERSALS) {
      const problem = square(18, colouring(3), true);
      const options = { ...policy, traversal, seed: 'same', wildcard: 0, maxContradictions: 600 };
      const whole = solve(problem, options);
      const inThrees = new Run(problem, options);
      while (inThrees.advance({ steps: 3 }) === 'running');
      const others = [
        stepsOf(problem, options).result,
        inThrees.result(),
        await solveAsync(problem, { ...options, sliceMs: 0 }),
        solve(problem, { ...options, profile: true }),
        solve(problem, { ...options, support: 'classes' }),
      ];
      for (const other of others) {
        expect([other.status, other.tiles, other.stats.decisions]).toEqual([
          whole.status,
          whole.tiles,
          whole.stats.decisions,
        ]);
      }
    }
  });

  test.each(['shannon', 'fewest'])('gives one %s result in whatever order the same pins are listed', (traversal) => {
    const pins = range(24).map((index) => pin(37 * index, index % 4));
    const [forwards, backwards] = [pins, pins.toReversed()].map((constraints) =>
      solve({ ...square(30, colouring(4)), constraints }, { seed: 7, traversal }),
    );
    expect(forwards.status).toBe('done');
    expect(backwards.tiles).toEqual(forwards.tiles);
  });

  test('gives one result whatever ran before, or is running beside it', () => {
    const problem = square(12, pipes(T_PIPES));
    const first = solve(problem, { seed: 7 }).tiles;
    const beside = new Run(problem, { seed: 8 });
    beside.advance({ steps: 20 });
    for (const size of [3, 40]) solve(square(size, colouring(size)), { seed: size });
    solve({ ...problem, rules: withWeights(problem.rules, [9, 1, 1, 1]) }, { seed: 7 });
    expect(solve(problem, { seed: '7' }).tiles).toEqual(first);
    beside.advance();
    expect(beside.result().tiles).toEqual(solve(problem, { seed: 8 }).tiles);
    expect(beside.result().tiles).not.toEqual(first);
  });

  test('is reported when none was given', () => {
    const problem = square(8, pipes(T_PIPES));
    const { seed, tiles } = solve(problem);
    expect(solve(problem, { seed }).tiles).toEqual(tiles);
  });
});

describe('steps', () => {
  test.each(['repair', 'backtrack', 'restart'])('list every cell that they change under %s', (onStuck) => {
    const run = new Run(square(10, colouring(3)), { seed: 2, onStuck, traversal: 'random', propagation: 'neighbours' });
    const read = (cell) => `${run.wave.optionsAt(cell)} ${run.wave.tileAt(cell)}`;
    const mirror = range(100).map(read);
    const kinds = new Set();
    for (let moves = 0, step = run.step(); step && moves < 600; step = run.step(), moves++) {
      kinds.add(step.kind);
      for (const cell of step.changed) mirror[cell] = read(cell);
      expect(mirror).toEqual(range(100).map(read));
    }
    expect(kinds).toContain(onStuck);
  });

  test('narrow only the adjacent cells under neighbours propagation', () => {
    const changed = (propagation) =>
      new Run(square(5, colouring(2)), { seed: 1, firstCell: 12, propagation }).step().changed;
    expect(changed('neighbours').toSorted((a, b) => a - b)).toEqual([7, 11, 12, 13, 17]);
    expect(changed('full')).toHaveLength(25);
  });
});

describe('contradictions', () => {
  const careless = { seed: 1, traversal: 'random', propagation: 'neighbours' };

  test('stop ends as stuck, and names the cell and its neighbours', () => {
    const { status, conflict, message, tiles } = solve(square(12, colouring(3)), { ...careless, onStuck: 'stop' });
    expect(status).toBe('stuck');
    expect(tiles[conflict.cell]).toBe(-1);
    const around = conflict.neighbours.filter(({ cell }) => tiles[cell] >= 0).map(({ cell }) => tiles[cell]);
    expect(new Set(around).size).toBe(3);
    expect(message).toContain(`stuck: nothing fits at cell (${conflict.cell % 12}, ${Math.floor(conflict.cell / 12)})`);
  });

  test.each(TRAVERSALS.flatMap((traversal) => PROPAGATIONS.map((propagation) => [traversal, propagation])))(
    'repair finishes a large wrapping map with %s and %s',
    (traversal, propagation) => {
      const { status, tiles } = solve(square(40, colouring(3), true), { seed: 3, traversal, propagation });
      expect(status).toBe('done');
      expect(clashes(tiles, 40, true)).toEqual([]);
    },
  );

  test('restart tries again until it finishes', () => {
    const { status, stats, tiles } = solve(square(5, colouring(3)), { ...careless, seed: 4, onStuck: 'restart' });
    expect([status, stats.restarts > 0, clashes(tiles, 5)]).toEqual(['done', true, []]);
  });

  test.each(['repair', 'backtrack'])('%s proves that an odd, wrapping chessboard has no solution', (onStuck) => {
    const { status, message } = solve(square(47, colouring(2), true), { seed: 1, onStuck });
    expect(status).toBe('unsolvable');
    expect(message).toMatch(/^no solution: nothing fits at cell \(\d+, \d+\): it could only be c[01]/);
  });

  test('a search that cannot end runs out of time, and says where it last failed', () => {
    const result = solve(square(9, colouring(2), true), { seed: 1, onStuck: 'restart', timeLimitMs: 200 });
    expect(result.status).toBe('timeout');
    expect(result.message).toMatch(/^out of time after 0.2 s, with \d+ of 81 cells open: .* cell \(/);
  });

  test.each(PROPAGATIONS)('a wildcard fills just the cells that break a rule, with %s propagation', (propagation) => {
    const { status, tiles, wildcards } = solve(square(25, colouring(3), true), {
      ...careless,
      propagation,
      wildcard: 'c1',
    });
    expect(status).toBe('done');
    expect(wildcards.length).toBeGreaterThan(0);
    expect(wildcards.map((cell) => tiles[cell])).toEqual(wildcards.map(() => 1));
    expect(clashes(tiles, 25, true).filter(([a, b]) => !wildcards.includes(a) && !wildcards.includes(b))).toEqual([]);
  });

  test('a decision that empties its own cell can be taken back', () => {
    const problem = { topology: grid({ width: 1, height: 6, wrap: true }), rules: colouring(3) };
    const constraints = [count({ tiles: 'c0', max: 2 })];
    const { status } = solve({ ...problem, constraints }, { seed: 1, wildcard: 'c0' });
    expect(status).toBe('unsolvable');
  });

  test.each([3, 40, 200])(
    'a wildcard placed before the first step does not upset a pin, with %i tiles',
    (tileCount) => {
      const pairs = range(tileCount).flatMap((tile) => [[tile, tile, 'same']]);
      const rules = defineRules({ tiles: range(tileCount).map(String), labels: ['never', 'same'], pairs });
      const topology = graph({
        cells: 3,
        edges: [
          [0, 1, 'never'],
          [0, 2, 'same'],
          [1, 2, 'same'],
        ],
      });
      const { status, tiles, wildcards } = solve(
        { topology, rules, constraints: [pin(2, 1)] },
        { seed: 1, wildcard: 0 },
      );
      expect([status, [...tiles], wildcards]).toEqual(['done', [1, 0, 1], [1]]);
    },
  );

  test('a wildcard does not hide pins that conflict', () => {
    const constraints = [pin(0, 'c0'), pin(1, 'c0')];
    expect(solve({ ...square(3, colouring(3)), constraints }, { wildcard: 0 }).status).toBe('unsolvable');
  });

  test('of many pins, only those in conflict are named', () => {
    const harmless = range(8).map((x) => pin({ x, y: 0 }, x % 2));
    const constraints = [...harmless.slice(0, 1), pin({ x: 5, y: 5 }, 'c1'), count({ tiles: 'c0', min: 1 })];
    const { status, conflict, message } = solve({ ...square(8, colouring(2)), constraints }, { seed: 1 });
    expect(status).toBe('unsolvable');
    expect(conflict.constraints).toEqual(['the pin of tile 0 at (0, 0)', 'the pin of c1 at (5, 5)']);
    expect(message).toContain('the pin of c1 at (5, 5)');
    const crowded = [...harmless, pin({ x: 3, y: 1 }, 'c1'), border({ tiles: ['c0', 'c1'], sides: ['west'] })];
    expect(solve({ ...square(8, colouring(3)), constraints: crowded }, { seed: 1 }).conflict.constraints).toEqual([
      'the pin of tile 1 at (3, 0)',
      'the pin of c1 at (3, 1)',
    ]);
  });

  test('a constraint that defeats the search is named', () => {
    const constraints = [count({ tiles: 'c0', min: 6 })];
    const { status, conflict } = solve({ ...square(3, colouring(3)), constraints }, { seed: 1 });
    expect([status, conflict.constraints]).toEqual(['unsolvable', ['at least 6 of c0']]);
  });
});

describe('weights', () => {
  const weighted = (weights) => anythingGoes(weights.map((weight, tile) => ({ name: `t${tile}`, weight })));
  const share = (tiles, tile) => tiles.filter((other) => other === tile).length / tiles.length;

  test.each([1, 1e-300, 1e300])('set the odds, at a scale of %d', (scale) => {
    const { tiles } = solve(square(100, weighted([1, 0, 3, 0].map((weight) => weight * scale))), { seed: 1 });
    expect(share(tiles, 0)).toBeCloseTo(0.25, 1);
    expect(share(tiles, 0) + share(tiles, 2)).toBe(1);
  });

  test('of 0 place a tile only where it is pinned or forced', () => {
    const tiles = [{ name: 'plain' }, { name: 'head', weight: 0 }, { name: 'tail', weight: 0 }];
    const fits = (a, b, label) => label === 'south' || (a === 1) === (b === 2);
    const rules = defineRules({ tiles, labels: FLAT, fits });
    const result = solve({ ...square(6, rules, true), constraints: [pin(8, 'head')] }, { seed: 1 });
    expect([...result.tiles]).toEqual(range(36).map((cell) => ({ 8: 1, 9: 2 })[cell] ?? 0));
  });

  test('that are all 0 still decide every cell', () => {
    const { status, tiles } = solve(square(20, weighted([0, 0])), { seed: 1 });
    expect([status, share(tiles, 0) + share(tiles, 1)]).toEqual(['done', 1]);
  });
});

describe('stopping', () => {
  test('cancel keeps what was decided', () => {
    const run = new Run(square(10, anythingGoes(['a', 'b'])), { seed: 1 });
    run.advance({ steps: 30 });
    run.cancel();
    expect([run.advance(), run.step(), run.wave.openCells]).toEqual(['cancelled', undefined, 70]);
    expect(run.result().tiles.filter((tile) => tile >= 0)).toHaveLength(30);
  });

  test('a signal cancels between slices', async () => {
    const controller = new AbortController();
    const options = { seed: 1, sliceMs: 0, signal: controller.signal, onProgress: () => controller.abort() };
    expect((await solveAsync(square(100, pipes(T_PIPES)), options)).status).toBe('cancelled');
  });

  test("a disposed run cannot read its successor's memory", () => {
    const run = new Run(square(4, colouring(3)));
    run.dispose();
    expect(() => run.wave.tileAt(0)).toThrow('disposed');
  });
});

test.each([
  [{ traversal: 'spiral' }, 'the traversal must be one of horizontal, vertical, random, shannon, fewest, not "spiral"'],
  [{ firstCell: 16 }, 'the first cell must be a whole number from 0 to 15, not 16'],
  [{ onStuck: 'wildcard' }, 'needs a wildcard tile'],
  [{ wildcard: 'c9' }, 'there is no tile or group named "c9"'],
  [{ timeLimitMs: Number.NaN }, 'the time limit must be above 0'],
])('bad options are refused by name: %j', (options, message) => {
  expect(() => solve(square(4, colouring(3)), options)).toThrow(InputError);
  expect(() => solve(square(4, colouring(3)), options)).toThrow(message);
});

test('a problem too large for memory is refused before any is taken', () => {
  const rules = defineRules({ tiles: range(2000).map(String), labels: FLAT, pairs: [] });
  expect(() => solve(square(2000, rules))).toThrow(
    /4000000 cells with 2000 tiles need \d+ MB, and the limit is 2048 MB/,
  );
});
