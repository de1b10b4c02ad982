import { findSolutions, ON_STUCK, PROPAGATIONS, Run, solve, TRAVERSALS } from 'collapse-arcade';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteForce, build, graphCases, naivePropagate, range, seeded } from './support/problems.ts';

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

describe.each(['tables', 'classes'])('propagating with %s', (support) => {
  test('the wave equals a naive propagator after every decision and every backtrack', () => {
    const seen = { decide: 0, backtrack: 0 };
    fc.assert(
      fc.property(anySize, fc.constantFrom(...TRAVERSALS), (sample, traversal) => {
        const { problem, fits } = build(sample);
        const run = new Run(problem, { seed: sample.seed, onStuck: 'backtrack', traversal, support });
        let expected = naivePropagate(
          range(sample.cellCount).map(() => range(sample.tileCount)),
          sample.edges,
          fits,
        );
        expect(run.status === 'unsolvable').toBe(!expected);
        const levels = [];
        for (let moves = 0; moves < 40; moves++) {
          if (expected) expect(optionsOf(run.wave)).toEqual(expected);
          const step = run.step();
          if (!step) break;
          seen[step.kind]++;
          const isDecision = step.kind === 'decide';
          const before = isDecision ? expected : levels.pop();
          if (isDecision) levels.push(before);
          const kept = before[step.cell].filter((tile) => (tile === step.tile) === isDecision);
          expected = naivePropagate(before.with(step.cell, kept), sample.edges, fits);
          expect(step.contradiction >= 0).toBe(!expected);
        }
        run.dispose();
      }),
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
