import { blocksModel, defineRules, HEX_LABELS, overlapModel, solve, TRAVERSALS, tiledModel } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { samples } from '../../assets/gallery.ts';
import { Layout } from '../../games/shared/layout.ts';
import { LocalPlayback } from '../../games/shared/local-playback.ts';
import { pictureOver } from '../../games/shared/pixels.ts';
import { growsPlants, withPlantNames } from '../../games/shared/plants.ts';
import { WavePicture } from '../../games/shared/wave-picture.ts';

const meadow = blocksModel(samples[0].picture);
const plan = meadow.plan({ width: 14, height: 11 });
const optionsOf = ({ run, decidedAt }) => Array.from(decidedAt, (_, cell) => run.wave.optionsAt(cell));

function playTo(playback, position) {
  playback.seek(position);
  playback.work();
  return playback;
}

describe('a playback', () => {
  test.each(TRAVERSALS)('ends on the tiles that solve gives, in %s order', (traversal) => {
    const options = { seed: 3, traversal, propagation: 'neighbours' };
    const playback = playTo(new LocalPlayback(plan, options), Infinity);
    expect(playback.run.wave.tiles()).toEqual(solve(plan, options).tiles);
    expect(playback).toMatchObject({ isOver: true, isSeeking: false, length: playback.position });
  });

  test('goes back to exactly what it showed on the way, even without a given seed', () => {
    const playback = new LocalPlayback(plan, { traversal: 'random', propagation: 'neighbours' });
    const seen = () => [optionsOf(playback), [...playback.decidedAt], [...playback.contradictions], playback.latest];
    playTo(playback, 60);
    const first = seen();
    playTo(playback, Infinity);
    playTo(playback, 60);
    expect(seen()).toEqual(first);
    expect(playback.furthest).toBe(playback.length);
  });

  test('numbers the decisions of a scanline in reading order', () => {
    const { decidedAt } = playTo(new LocalPlayback(plan, { seed: 1, traversal: 'horizontal' }), 3);
    expect([...decidedAt.subarray(0, 3)]).toEqual([1, 2, 3]);
    expect(decidedAt.at(-1)).toBe(-1);
  });

  test('counts every contradiction at its cell', () => {
    const options = { seed: 3, traversal: 'random', propagation: 'neighbours' };
    const { contradictions, run } = playTo(new LocalPlayback(plan, options), Infinity);
    expect(run.stats.contradictions).toBeGreaterThan(0);
    expect(contradictions.reduce((sum, count) => sum + count)).toBe(run.stats.contradictions);
  });

  test('makes one step when its budget is spent, and carries on later', () => {
    const playback = new LocalPlayback(plan, { seed: 1 });
    playback.seek(5);
    playback.work(0);
    expect(playback).toMatchObject({ position: 1, target: 5, isSeeking: true });
  });
});

const hexagon = (colour) =>
  pictureOver(Uint32Array.of(0, colour, colour, 0, ...Array(8).fill(colour), 0, colour, colour, 0), 4);
const hexagons = tiledModel(defineRules({ tiles: ['a', 'b'], labels: HEX_LABELS, fits: () => true }), [
  hexagon(0xff0000ff),
  hexagon(0xff00ff00),
]);
const farm = samples.find(({ id }) => id === 'farm');

describe.each([
  ['blocks', blocksModel(farm.picture, farm.options), false],
  ['overlap', overlapModel(samples[1].picture), false],
  ['wrapping overlap', overlapModel(samples[1].picture), true],
  ['hexagons', hexagons, false],
])('with %s', (_, model, wrap) => {
  const plan = model.plan({ width: 12, height: 9, wrap });
  const layout = new Layout(model, plan);

  test('repainting only the changed cells, forwards and back, ends on the rendered picture', () => {
    const playback = new LocalPlayback(plan, { seed: 2 });
    const painted = new WavePicture(model, plan, layout);
    for (const cell of playback.decidedAt.keys()) painted.paint(cell, playback.run.wave);
    playback.onChange((cell) => painted.paint(cell, playback.run.wave));
    for (const position of [5, 2, Infinity]) playTo(playback, position);
    expect(playback.run.status).toBe('done');
    expect(painted.picture).toEqual(plan.render(playback.run.wave.tiles()));
  });

  test('the middle of each spot leads back to it, and to the cell that draws it', () => {
    for (let spot = 0; spot < layout.spotCount; spot++) {
      const { x, y, width, height } = layout.rectOf(spot);
      expect(layout.spotAt({ x: x + width / 2, y: y + height / 2 })).toBe(spot);
      expect(layout.spotsOf(layout.sourceOf(spot).cell)).toContain(spot);
    }
    expect(layout.spotAt({ x: -0.5, y: 1 })).toBe(-1);
  });
});

test('only pictures in the meadow’s colours, read pixel by pixel, grow plants', () => {
  const { picture } = samples[0];
  const models = [meadow, overlapModel(picture), blocksModel(picture, { blockWidth: 2 }), blocksModel(farm.picture)];
  expect(models.map(growsPlants)).toEqual([true, true, false, false]);
  expect(withPlantNames(meadow).rules.names.toSorted()).toEqual([
    'blue flower',
    'grass',
    'red flower',
    'yellow flower',
  ]);
});
