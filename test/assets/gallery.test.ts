import { readFileSync } from 'node:fs';
import {
  blocksModel,
  checkTileSet,
  filesFrom,
  loadSource,
  matchShares,
  overlapModel,
  parseTileSet,
  prepare,
  solve,
} from 'collapse-arcade';
import { describe, expect, it } from 'vitest';
import { samples, tileSets } from '../../assets/gallery.ts';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const modelOf = ({ model, picture, options }) => (model === 'overlap' ? overlapModel : blocksModel)(picture, options);

function expectVariedOutputs(plan) {
  const results = seeds(3).map((seed) => solve(plan, { seed }));
  expect(results.map(({ status }) => status)).toEqual(['done', 'done', 'done']);
  expect(new Set(results.map(({ tiles }) => tiles.join())).size).toBe(3);
  // An output that one or two tiles have flooded obeys the rules, but shows nothing.
  for (const { tiles } of results) expect(new Set(tiles).size).toBeGreaterThan(plan.rules.tileCount / 4);
}

describe('the gallery', () => {
  it('gives each exhibit an id of its own', () => {
    const ids = [...samples, ...tileSets].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  it.each(samples)('grows varied outputs from the sample $id', (sample) => {
    expectVariedOutputs(modelOf(sample).plan({ ...sample.size, wrap: sample.wrap }));
  });

  it.each(tileSets)('loads the tile set $id without a warning, and grows varied outputs', async ({ files, size }) => {
    const contents = Object.entries(files).map(([name, url]) => [name, readFileSync(new URL(url))]);
    const warnings = [];
    const source = await loadSource(filesFrom(Object.fromEntries(contents)), '', {
      onWarning: (finding) => warnings.push(finding),
    });
    expect(warnings).toEqual([]);
    expectVariedOutputs(prepare(source, { size: [size.width, size.height] }).problem);
  });

  it.each(tileSets)('has something to fit every face in the tile set $id', ({ text }) => {
    expect(checkTileSet(parseTileSet(text))).toEqual([]);
  });
});

describe('the meadow', () => {
  const model = modelOf(samples[0]);
  const field = model.plan(samples[0].size);
  const sampleShares = model.rules.weights.map((weight) => weight / model.possibleBlocks);
  const sharesOf = (tiles) =>
    sampleShares.map((_, tile) => tiles.filter((each) => each === tile).length / tiles.length);
  const distance = (a, b) => a.reduce((sum, share, tile) => sum + Math.abs(share - b[tile]), 0) / 2;

  it.each([
    ['horizontal', 50],
    ['vertical', 50],
    ['random', 0],
  ])('finishes a naive %s run %i times in 50', (traversal, times) => {
    const results = seeds(50).map((seed) =>
      solve(field, { seed, traversal, propagation: 'neighbours', onStuck: 'stop' }),
    );
    expect(results.filter(({ status }) => status === 'done')).toHaveLength(times);
  });

  it('comes out in different shares by scanline, at random and by entropy', () => {
    const [scanline, random, shannon] = ['horizontal', 'random', 'shannon'].map((traversal) =>
      sharesOf(seeds(30).flatMap((seed) => [...solve(field, { seed, traversal }).tiles])),
    );
    expect(distance(scanline, random)).toBeGreaterThan(0.05);
    expect(distance(random, shannon)).toBeGreaterThan(0.05);
    expect(distance(scanline, shannon)).toBeGreaterThan(0.15);
  });

  it.each(['horizontal', 'vertical', 'random', 'shannon'])('can be steered to its own shares by %s', (traversal) => {
    const problem = { ...model.plan({ width: 64, height: 64 }), constraints: [matchShares()] };
    for (const seed of seeds(5)) {
      expect(distance(sharesOf(solve(problem, { seed, traversal }).tiles), sampleShares)).toBeLessThan(0.03);
    }
  });
});
