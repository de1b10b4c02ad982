import {
  allowedNeighbours,
  blocksModel,
  HEX_LABELS,
  localWeights,
  matchShares,
  solve,
  tiledModel,
} from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { lettersOf, pictureOf, shareError, tally } from './support/pictures.ts';
import { anythingGoes, gridEdges, range } from './support/problems.ts';

const looks = (model, tiles = range(model.rules.tileCount)) =>
  [...tiles].map((tile) => lettersOf(model.pictureOf(tile)).join('/'));
const beside = (model, look, side) => looks(model, allowedNeighbours(model.rules, looks(model).indexOf(look), side));

describe('learning', () => {
  test('equal blocks are one tile, weighted by count', () => {
    const model = blocksModel(pictureOf('ababcd', 'ababcd'), { blockWidth: 2, blockHeight: 2 });
    expect([looks(model), [...model.rules.weights], model.possibleBlocks]).toEqual([['ab/ab', 'cd/cd'], [2, 1], 3]);
  });

  test('neighbours are those of the picture, taken as a torus', () => {
    const model = blocksModel(pictureOf('abc', 'def', 'ghi'));
    expect(['north', 'east', 'south', 'west'].flatMap((side) => beside(model, 'a', side))).toEqual([
      'g',
      'b',
      'd',
      'c',
    ]);
  });

  test('sliding takes every window, with its neighbours a whole block away', () => {
    const model = blocksModel(pictureOf('abcde'), { blockWidth: 2, sliding: true });
    expect(looks(model)).toEqual(['ab', 'bc', 'cd', 'de', 'ea']);
    expect([beside(model, 'bc', 'east'), beside(model, 'bc', 'west')]).toEqual([['de'], ['ea']]);
  });

  test('a block may be allowed beside itself', () => {
    expect(beside(blocksModel(pictureOf('abc'), { selfNeighbour: true }), 'b', 'east')).toEqual(['b', 'c']);
  });

  test('fully transparent blocks can be skipped', () => {
    const model = blocksModel(pictureOf('ab.'), { skipTransparent: true });
    expect([looks(model), beside(model, 'b', 'east')]).toEqual([['a', 'b'], []]);
    expect(() => blocksModel(pictureOf('..'), { skipTransparent: true })).toThrow(
      'every block of the picture is fully transparent',
    );
  });

  test('a size that does not divide the picture gets ones that do', () => {
    expect(() => blocksModel(pictureOf('a'.repeat(12)), { blockWidth: 5 })).toThrow(
      "a block width of 5 does not divide the picture's width of 12; try 2, 3, 4 or 6",
    );
  });
});

const meadow = blocksModel(pictureOf('gggggggy', 'gyyggggg', 'gyyggbbg', 'ggggggbg', 'grrggggg', 'ggrggggg'));

function grow(constraints, options, size = 64) {
  return solve({ ...meadow.plan({ width: size, height: size }), constraints }, { seed: 1, ...options }).tiles;
}

test.each(['horizontal', 'vertical', 'random', 'shannon'])(
  'matching shares brings %s close to the sample',
  (traversal) => {
    const error = (constraints) => shareError(tally(grow(constraints, { traversal }), 4), [...meadow.rules.weights]);
    expect(error([])).toBeGreaterThan(0.03);
    expect(error([matchShares()])).toBeLessThan(0.01);
  },
);

test('local weights follow what the sample shows beside a neighbour', () => {
  const model = blocksModel(pictureOf('aaaaaaaaabbbbbbbbb'));
  const repeats = (constraints) => {
    const { tiles } = solve(
      { ...model.plan({ width: 4000, height: 1 }), constraints },
      { seed: 1, traversal: 'horizontal' },
    );
    return tiles.filter((tile, cell) => tile === tiles[cell - 1]).length / tiles.length;
  };
  expect(repeats([])).toBeCloseTo(1 / 2, 1);
  expect(repeats([localWeights(model)])).toBeCloseTo(8 / 9, 1);
});

test('clumping makes like neighbours more common', () => {
  const alike = (clumping) => {
    const tiles = grow([localWeights(meadow, { clumping }), matchShares()], { traversal: 'horizontal' });
    return gridEdges(64, 64).filter(([a, b]) => tiles[a] === tiles[b]).length;
  };
  expect(alike(1)).toBeGreaterThan(1.05 * alike(0));
});

describe('drawing tiles', () => {
  const pictures = [pictureOf('ab', 'cd'), pictureOf('ef', 'gh')];

  test('squares lie side by side, and an undecided cell is clear', () => {
    const plan = tiledModel(anythingGoes(['x', 'y']), pictures).plan({ width: 3, height: 1 });
    expect(lettersOf(plan.render([1, -1, 0]))).toEqual(['ef..ab', 'gh..cd']);
  });

  test('hexagons interlock, and their pins reach the right cell', () => {
    const hexagon = (letter) =>
      pictureOf(...['.xx.', 'xxxx', 'xxxx', 'x..x'].map((row) => row.replaceAll('x', letter)));
    const plan = tiledModel(anythingGoes(['a', 'b'], HEX_LABELS), [hexagon('a'), hexagon('b')]).plan({
      width: 2,
      height: 2,
    });
    const picture = plan.render([0, 1, 1, 0]);
    expect(lettersOf(picture).slice(1, 6)).toEqual([
      'aaaabbbb..',
      'aaaabbbb..',
      'a..bb..aa.',
      '..bbbbaaaa',
      '..bbbbaaaa',
    ]);
    expect([...solve({ ...plan, constraints: plan.pinsFrom(picture) }).tiles]).toEqual([0, 1, 1, 0]);
  });

  test('one pinned pixel picks the tiles that show it there', () => {
    const plan = tiledModel(anythingGoes([{ name: 'x' }, { name: 'y', weight: 0 }]), pictures).plan({
      width: 2,
      height: 1,
    });
    expect([...solve({ ...plan, constraints: plan.pinsFrom(pictureOf('....', '...h')) }).tiles]).toEqual([0, 1]);
    expect(() => plan.pinsFrom(pictureOf('a'))).toThrow('the pins are 1x1 pixels, but the output is 4x2');
  });

  test('pictures of different sizes are refused by name', () => {
    expect(() => tiledModel(anythingGoes(['x', 'y']), [pictures[0], pictureOf('a')])).toThrow(
      '"y" is 1x1 pixels, but "x" is 2x2',
    );
  });
});
