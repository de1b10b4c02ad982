import { describe, expect, it } from 'vitest';
import { caseOf, LESSONS } from '../../../games/compare/lessons.ts';
import { COMPARED } from '../../../games/compare/recipe.ts';
import { sharesOfTiles } from '../../../games/compare/shares.ts';
import { withRun } from '../../../games/compare/stopwatch.ts';
import { recipeOf } from './fixtures.ts';

/** A lesson's case on many seeds: the results by traversal, and all of them. */
async function hold(lesson, which, seeds) {
  const recipe = await recipeOf(lesson.sample, lesson[which].switches);
  const finish = (run) => {
    run.advance({ steps: recipe.stepLimit });
    return run.result();
  };
  const runs = COMPARED.map((traversal) =>
    Array.from({ length: seeds }, (_, seed) => withRun(recipe, { traversal, seed }, finish)),
  );
  const [horizontal, vertical, random, shannon] = runs;
  return { recipe, horizontal, vertical, random, shannon, all: runs.flat() };
}

const finishRate = (results) => results.filter(({ status }) => status === 'done').length / results.length;

describe('why naive random gets stuck', () => {
  it('sticks early between a red flower and a blue one, while the others finish', async () => {
    const { recipe, horizontal, vertical, random, shannon } = await hold(LESSONS.stuck, 'opening', 200);
    expect(finishRate([...horizontal, ...vertical, ...shannon])).toBe(1);
    expect(finishRate(random)).toBeLessThan(0.01);
    for (const { conflict, tiles } of random.filter(({ status }) => status !== 'done')) {
      const around = conflict.neighbours.map(({ cell }) => recipe.model.rules.names[tiles[cell]]);
      expect(around).toEqual(expect.arrayContaining(['red flower', 'blue flower']));
    }
    expect(random.filter(({ stats }) => stats.decisions < 200).length).toBeGreaterThan(190);
  });

  it('finishes with full propagation', async () => {
    expect(finishRate((await hold(LESSONS.stuck, 'contrast', 200)).all)).toBe(1);
  });
});

describe('how scanlines skew the shares', () => {
  it('gives too much grass and too few red flowers on every seed', async () => {
    const { recipe, horizontal, vertical } = await hold(LESSONS.shares, 'opening', 200);
    const [grass, red] = ['grass', 'red flower'].map((name) => recipe.model.rules.names.indexOf(name));
    for (const { tiles } of [...horizontal, ...vertical]) {
      const shares = sharesOfTiles(tiles, 4);
      expect(shares[grass]).toBeGreaterThan(recipe.shares[grass]);
      expect(shares[red]).toBeLessThan(recipe.shares[red]);
    }
  });

  it('brings every share close to the sample’s when they are matched', async () => {
    const { recipe, all } = await hold(LESSONS.shares, 'contrast', 50);
    const gaps = all.flatMap(({ tiles }) =>
      [...sharesOfTiles(tiles, 4)].map((share, tile) => Math.abs(share - recipe.shares[tile])),
    );
    expect(Math.max(...gaps)).toBeLessThan(0.06);
  });
});

describe('what propagation buys', () => {
  it('decides most cells without a decision, and mostly finishes with nothing taken back', async () => {
    const { all } = await hold(LESSONS.propagation, 'opening', 25);
    expect(finishRate(all)).toBeGreaterThan(0.9);
    for (const { stats, tiles } of all) expect(stats.decisions).toBeLessThan(tiles.length / 2);
  });

  it('leaves all four stuck without it', async () => {
    expect(new Set((await hold(LESSONS.propagation, 'contrast', 100)).all.map(({ status }) => status))).toEqual(
      new Set(['stuck']),
    );
  });
});

describe('what repair does', () => {
  it('finishes all four by backtracking and clearing, with random needing it most', async () => {
    const { horizontal, vertical, random, shannon, all } = await hold(LESSONS.repair, 'opening', 100);
    expect(finishRate(all)).toBe(1);
    expect(all.filter(({ stats }) => stats.restarts > 0)).toEqual([]);
    for (const [seed, { stats }] of random.entries()) {
      const others = [horizontal, vertical, shannon].map((results) => results[seed].stats.contradictions);
      expect(stats.contradictions).toBeGreaterThan(Math.max(...others));
      expect(Math.min(stats.backtracks, stats.repairs)).toBeGreaterThan(0);
    }
  });

  it('leaves only Shannon usually finishing when it restarts instead', async () => {
    const { horizontal, vertical, random, shannon } = await hold(LESSONS.repair, 'contrast', 30);
    expect(finishRate(shannon)).toBeGreaterThan(0.8);
    expect(Math.max(finishRate(horizontal), finishRate(vertical))).toBeLessThan(0.25);
    expect(finishRate(random)).toBe(0);
  });
});

it('shows a sentence only under the setting that it is true of', () => {
  for (const lesson of Object.values(LESSONS)) {
    for (const shown of [lesson.opening, lesson.contrast]) {
      expect(caseOf(lesson.sample, { ...shown.switches, seed: 'any', wrap: undefined })).toEqual({ lesson, shown });
      expect(caseOf(lesson.sample, { ...shown.switches, size: [4, 4] })).toBeUndefined();
      expect(caseOf(lesson.sample, { ...shown.switches, onStuck: 'backtrack' })).toBeUndefined();
      expect(caseOf('maze', shown.switches)).toBeUndefined();
    }
  }
});
