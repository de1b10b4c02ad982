import { count, defineRules, grid, hexGrid, InputError } from 'collapse-arcade';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LADDER } from '../../solver/ladder/ladder.ts';
import {
  anythingGoes,
  build,
  colouring,
  gridEdges,
  pipes,
  pipesJoin,
  range,
  seeded,
  T_PIPES,
} from './support/problems.ts';

const tees = (side) => ({ rules: pipes(T_PIPES), topology: grid({ width: side, height: side }) });
const lower = LADDER.slice(0, 5);

describe.each(LADDER)('$name', ({ solve }) => {
  test('fills a grid with T tiles that join, the same way for the same seed', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => solve(tees(16), { seed }));
    expect(first.status).toBe('done');
    expect(pipesJoin(T_PIPES, first.tiles, gridEdges(16, 16))).toBe(true);
    expect(again.tiles).toEqual(first.tiles);
    expect(other.tiles).not.toEqual(first.tiles);
  });

  test('obeys random rules on graphs with loops and parallel edges, with tiles on either side of a word', () => {
    const edge = fc.tuple(fc.nat(7), fc.nat(7), fc.nat(1));
    const cases = fc.tuple(fc.constantFrom(5, 31, 32, 33, 70), fc.array(edge, { maxLength: 12 }), fc.nat());
    const property = fc.property(cases, ([tileCount, edges, seed]) => {
      const weights = range(tileCount).map((tile) => 1 + (tile % 3));
      const shape = { cellCount: 8, tileCount, labelCount: 2, edges, weights, seed };
      const { problem, obeys } = build({ ...shape, partners: 0.8 * tileCount });
      const { status, tiles } = solve(problem, { seed });
      expect(status).toBe('done');
      expect(obeys(tiles)).toBe(true);
    });
    fc.assert(property, seeded(15));
  });

  test('gets past contradictions', () => {
    const problem = { rules: colouring(3), topology: grid({ width: 7, height: 7, wrap: true }) };
    const results = range(30).map((seed) => solve(problem, { seed }));
    expect(results.some(({ stats }) => stats.contradictions > 0)).toBe(true);
    for (const { tiles } of results)
      expect(gridEdges(7, 7, true).filter(([a, b]) => tiles[a] === tiles[b])).toEqual([]);
  });

  test('says when the rules alone leave a cell empty', () => {
    const rules = defineRules({ tiles: ['a', 'b'], labels: ['east', 'south'], pairs: [['a', 'b', 'east']] });
    expect(solve({ rules, topology: grid({ width: 3, height: 1 }) }, { seed: 1 }).status).toBe('unsolvable');
  });

  test('draws tiles by weight, and leaves masked cells out', () => {
    const tiles = [0, 1, 3].map((weight) => ({ name: `weight ${weight}`, weight }));
    const topology = grid({ width: 30, height: 30, mask: range(900).map((cell) => cell > 0) });
    const made = solve({ rules: anythingGoes(tiles), topology }, { seed: 1 }).tiles;
    const share = (tile) => made.filter((other) => other === tile).length / 899;
    expect([made[0], share(0)]).toEqual([-1, 0]);
    expect(share(2)).toBeCloseTo(0.75, 1);
  });

  test('reads the sides of a hex map by name', () => {
    const topology = hexGrid({ width: 4, height: 1 });
    const labels = topology.labels.toReversed();
    const rules = defineRules({ tiles: [...'abcd'], labels, fits: (a, b, label) => label !== 'east' || b === a + 1 });
    expect([...solve({ rules, topology }, { seed: 1 }).tiles]).toEqual([0, 1, 2, 3]);
  });
});

test('the counters come near the published figures, and each idea cuts its own', () => {
  const results = LADDER.map(({ solve }) => solve(tees(70), { seed: 1 }));
  const [one, two, three, four, five, six] = results.map(({ stats }) => stats);
  expect(Math.abs(one.entropyCalculations / 9e6 - 1)).toBeLessThan(0.1);
  expect(Math.abs(two.entropyCalculations / 14_000 - 1)).toBeLessThan(0.2);
  expect(one.entropyCalculations).toBe(70 * 70 * (one.decisions + 1));
  expect([two.maskCalculations, three.cellsScanned]).toEqual([one.maskCalculations, one.cellsScanned]);
  expect(three.maskCalculations).toBeLessThan(two.maskCalculations / 2);
  expect(four.cellsScanned).toBeLessThan(0.6 * three.cellsScanned);
  expect(five.cellsScanned).toBeLessThan(four.cellsScanned / 50);
  expect(six.maskCalculations).toBeLessThan(five.maskCalculations);
  for (const { tiles } of results.slice(1, 5)) expect(tiles).toEqual(results[0].tiles);
});

test('rung 5 fills a large map without starting again', () => {
  const { tiles, stats } = LADDER[4].solve(tees(200), { seed: 1 });
  expect(stats.contradictions).toBe(0);
  expect(pipesJoin(T_PIPES, tiles, gridEdges(200, 200))).toBe(true);
});

test.each(lower)('$name gives up on an odd, wrapping chessboard, and refuses constraints', ({ solve }) => {
  const problem = { rules: colouring(2), topology: grid({ width: 3, height: 3, wrap: true }) };
  expect(solve(problem, { timeLimitMs: 5 }).status).toBe('timeout');
  expect(() => solve({ ...problem, constraints: [count('c0', { max: 1 })] })).toThrow(InputError);
});
