import {
  count,
  defineRules,
  findSolutions,
  grid,
  ON_STUCK,
  PROPAGATIONS,
  Run,
  solve,
  TRAVERSALS,
} from 'collapse-arcade';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bruteForce,
  build,
  buildSockets,
  FLAT,
  fractions,
  graphCases,
  gridEdges,
  naivePropagate,
  range,
  seeded,
  socketCases,
} from './support/problems.ts';

// The sizes straddle each change of layout: a byte, a word, one vector, two.
const anySize = graphCases({
  cells: fc.integer({ min: 1, max: 9 }),
  tiles: fc.constantFrom(1, 2, 3, 8, 9, 17, 32, 33, 64, 128, 129, 150),
});
const tiny = graphCases({ cells: fc.integer({ min: 1, max: 6 }), tiles: fc.integer({ min: 1, max: 4 }) });

const optionsOf = (wave) => range(wave.topology.cellCount).map((cell) => wave.optionsAt(cell));

function entropy(weights) {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.reduce((sum, weight) => (weight > 0 ? sum - (weight / total) * Math.log(weight / total) : sum), 0);
}

/** Steps a backtracking run, and holds its wave to a naive propagator's. Counts the moves in `seen`. */
function expectNaiveWave({ problem, edges, fits }, options, seen) {
  const run = new Run(problem, { ...options, onStuck: 'backtrack' });
  const everyOption = range(problem.topology.cellCount).map(() => range(problem.rules.tileCount));
  let expected = naivePropagate(everyOption, edges, fits);
  expect(run.status === 'unsolvable').toBe(!expected);
  const levels = [];
  for (let moves = 0; moves < 40; moves++) {
    if (expected) expect(optionsOf(run.wave)).toEqual(expected);
    else expect(optionsOf(run.wave)).not.toContainEqual([]);
    const step = run.step();
    if (!step) break;
    seen[step.kind]++;
    const isDecision = step.kind === 'decide';
    const before = isDecision ? expected : levels.pop();
    if (isDecision) levels.push(before);
    const kept = before[step.cell].filter((tile) => (tile === step.tile) === isDecision);
    expected = naivePropagate(before.with(step.cell, kept), edges, fits);
    expect(step.contradiction >= 0).toBe(!expected);
  }
  run.dispose();
}

describe.each(['tables', 'classes'])('propagating with %s', (support) => {
  test('the wave equals a naive propagator after every decision and every backtrack', () => {
    const seen = { decide: 0, backtrack: 0 };
    fc.assert(
      fc.property(anySize, fc.constantFrom(...TRAVERSALS), (sample, traversal) =>
        expectNaiveWave({ ...build(sample), edges: sample.edges }, { seed: sample.seed, traversal, support }, seen),
      ),
      seeded(250),
    );
    expect(seen.decide).toBeGreaterThan(300);
    expect(seen.backtrack).toBeGreaterThan(50);
  });

  test('backtracking finds exactly the solutions that brute force does', () => {
    fc.assert(
      fc.property(
        tiny,
        fc.constantFrom(...TRAVERSALS),
        fc.constantFrom(...PROPAGATIONS),
        (sample, traversal, propagation) => {
          const { problem, obeys } = build(sample);
          const { found, isComplete } = findSolutions(problem, {
            limit: 5000,
            seed: sample.seed,
            traversal,
            propagation,
            support,
          });
          expect(isComplete).toBe(true);
          expect(found.map((tiles) => tiles.join()).sort()).toEqual(
            bruteForce(sample.cellCount, sample.tileCount, obeys),
          );
        },
      ),
      seeded(300),
    );
  });

  test('no policy finishes with a broken rule, or denies a solution that exists', () => {
    const options = fc.record({
      traversal: fc.constantFrom(...TRAVERSALS),
      propagation: fc.constantFrom(...PROPAGATIONS),
      onStuck: fc.constantFrom(...ON_STUCK.filter((policy) => policy !== 'wildcard')),
    });
    fc.assert(
      fc.property(tiny, options, (sample, chosen) => {
        const { problem, obeys } = build(sample);
        const { status, tiles } = solve(problem, { ...chosen, seed: sample.seed, maxContradictions: 20_000, support });
        const isSolvable = bruteForce(sample.cellCount, sample.tileCount, obeys).length > 0;
        if (status === 'done') expect(obeys(tiles)).toBe(true);
        if (status === 'unsolvable') expect(isSolvable).toBe(false);
        if (['repair', 'backtrack'].includes(chosen.onStuck)) expect(status).toBe(isSolvable ? 'done' : 'unsolvable');
      }),
      seeded(400),
    );
  });
});

describe.each(['tables', 'counts'])('propagating sockets on a flat grid with %s', (support) => {
  // Tables have a loop for each length of row, which grows at every 32nd tile.
  const tileCounts = support === 'tables' ? [20, ...range(13).map((words) => 32 * words + 33)] : [5, 20, 65, 417];

  test.each(tileCounts)('the wave of %i tiles equals a naive propagator after every move', (tileCount) => {
    const seen = { decide: 0, backtrack: 0 };
    fc.assert(
      fc.property(socketCases(tileCount, 4), fc.constantFrom(...TRAVERSALS), (sample, traversal) =>
        expectNaiveWave(buildSockets(sample), { seed: sample.seed, traversal, support }, seen),
      ),
      seeded(tileCount < 100 ? 40 : 8),
    );
    expect(seen.decide).toBeGreaterThan(5);
    if (tileCount === 20) expect(seen.backtrack).toBeGreaterThan(20);
  });
});

test('with counts, repairs, restarts and constraints leave no option that the rules forbid', () => {
  const seen = { decide: 0, backtrack: 0, repair: 0, restart: 0 };
  fc.assert(
    fc.property(socketCases(30, 11), fc.constantFrom('repair', 'restart'), (sample, onStuck) => {
      const { problem, edges, fits } = buildSockets(sample);
      const constraints = [count({ tiles: range(10), max: Math.ceil(problem.topology.cellCount / 3) })];
      const run = new Run({ ...problem, constraints }, { seed: sample.seed, onStuck, support: 'counts' });
      for (let moves = 0; moves < 80 && run.status === 'running'; moves++) {
        const { kind, contradiction } = run.step();
        seen[kind]++;
        const options = optionsOf(run.wave);
        if (contradiction < 0) expect(naivePropagate(options, edges, fits)).toEqual(options);
      }
      run.dispose();
    }),
    seeded(30),
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});

test('counts find the same solutions as tables, under masks and constraints', () => {
  let solutions = 0;
  fc.assert(
    fc.property(socketCases(6, 3), fc.array(fc.nat(4), { minLength: 9, maxLength: 9 }), (sample, rolls) => {
      const { width, height, wrap, seed } = sample;
      const mask = rolls.slice(0, width * height);
      const problem = {
        ...buildSockets(sample).problem,
        topology: grid({ width, height, wrap, mask }),
        constraints: [count({ tiles: [0, 1, 2], min: rolls[8] >> 1, max: 3 })],
      };
      const [byTables, byCounts] = ['tables', 'counts'].map((support) =>
        findSolutions(problem, { limit: 2000, seed, support }),
      );
      expect(byCounts.isComplete).toBe(byTables.isComplete);
      if (!byTables.isComplete) return;
      expect(byCounts.found.map(String).sort()).toEqual(byTables.found.map(String).sort());
      solutions += byTables.found.length;
    }),
    seeded(120),
  );
  expect(solutions).toBeGreaterThan(1000);
});

test('with counts, a run gives one result however it is advanced', () => {
  fc.assert(
    fc.property(socketCases(30, 14), fc.constantFrom(...TRAVERSALS), (sample, traversal) => {
      const { problem } = buildSockets(sample);
      const options = { seed: sample.seed, traversal, support: 'counts', maxContradictions: 100 };
      const stepped = new Run(problem, options);
      while (stepped.step());
      expect(stepped.result().tiles).toEqual(solve(problem, options).tiles);
      stepped.dispose();
    }),
    seeded(30),
  );
});

test('counts agree with tables when more sockets close at once than their list can hold', () => {
  const { problem } = buildSockets({ tileCount: 200, tilesPerSocket: 14, width: 80, height: 80, seed: 3 });
  const next = fractions(5);
  const bans = range(80 * 80).map(() => range(200).filter(() => next() < 0.72));
  const thinOut = {
    name: 'thin',
    start: (wave) => bans.forEach((tiles, cell) => void wave.ban(cell, wave.setOf(tiles))),
  };
  const [byTables, byCounts] = ['tables', 'counts'].map((support) => {
    const run = new Run({ ...problem, constraints: [thinOut] }, { seed: 1, support });
    expect(run.status).toBe('running');
    return optionsOf(run.wave);
  });
  expect(byCounts).toEqual(byTables);
  expect(byTables.flat().length).toBeLessThan(0.95 * (200 * 80 * 80 - bans.flat().length));
});

test.each([
  ['a tile fits two sockets', (a, b) => a !== b],
  ['more tiles share a socket than a counter holds', () => true],
])('many tiles are solved without counts where %s', (_, fits) => {
  const rules = defineRules({ tiles: range(400).map(String), labels: FLAT, fits });
  const problem = { rules, topology: grid({ width: 3, height: 3 }) };
  expect(() => solve(problem, { support: 'counts' })).toThrow('cannot be propagated by counts');
  const { status, tiles } = solve(problem, { seed: 1 });
  expect(status).toBe('done');
  expect(gridEdges(3, 3).every(([from, to]) => fits(tiles[from], tiles[to]))).toBe(true);
});

const entropyOfOptions = (options, weights) => entropy(options.map((tile) => weights[tile]));

function expectLowestFirst(sample, traversal, score) {
  const run = new Run(build(sample).problem, {
    seed: sample.seed,
    traversal,
    onStuck: 'backtrack',
    maxContradictions: 30,
  });
  while (run.status === 'running') {
    const open = range(sample.cellCount).filter((cell) => run.wave.tileAt(cell) < 0);
    const scores = optionsOf(run.wave).map((options) => score(options, sample.weights));
    const { kind, cell } = run.step();
    if (kind === 'decide') expect(scores[cell]).toBeLessThan(Math.min(...open.map((other) => scores[other])) + 3e-4);
  }
  run.dispose();
}

test.each([
  ['shannon', entropyOfOptions],
  ['fewest', (options) => options.length],
])('%s always decides an open cell with the lowest score', (traversal, score) => {
  fc.assert(
    fc.property(anySize, (sample) => expectLowestFirst(sample, traversal, score)),
    seeded(150),
  );
});

test('shannon finds the lowest entropy among cells that it has not scored yet', () => {
  const roomy = graphCases({ cells: fc.integer({ min: 6, max: 14 }), tiles: fc.constantFrom(40, 140) });
  fc.assert(
    fc.property(roomy, fc.constantFrom(2, 30, 500), (sample, heavy) => {
      const weights = sample.weights.map((weight) => (weight === 5 ? heavy : 1 + weight));
      expectLowestFirst({ ...sample, weights, partners: sample.tileCount / 4 }, 'shannon', entropyOfOptions);
    }),
    seeded(40),
  );
});

test("a cell's entropy is that of its options' weights", () => {
  fc.assert(
    fc.property(anySize, (sample) => {
      const run = new Run(build(sample).problem, { seed: 1 });
      run.step();
      optionsOf(run.wave).forEach((options, cell) => {
        expect(run.wave.countAt(cell)).toBe(options.length);
        expect(run.wave.entropyAt(cell)).toBeCloseTo(entropy(options.map((tile) => sample.weights[tile])), 4);
      });
    }),
    seeded(60),
  );
});
