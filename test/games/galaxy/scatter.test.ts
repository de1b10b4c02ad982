import { Random } from 'collapse-arcade';
import { describe, expect, it } from 'vitest';
import art from '../../../assets/built/art/galaxy.ts';
import { clipOf } from '../../../games/galaxy/prefabs.ts';
import { DEFAULT_RECIPE, fitToGrid } from '../../../games/galaxy/recipe.ts';
import { scatter } from '../../../games/galaxy/scatter.ts';
import { faultsOf } from './checker.ts';

const placed = ({ stars, holes, relics }) => [...stars, ...holes, ...relics];

function recipeFor(seed) {
  const random = new Random(`recipe ${seed}`);
  const size = { width: 1 + random.below(40), height: 1 + random.below(40) };
  const someCells = () => Math.round(size.width * size.height * random.pick([0, 0.02, 0.2, 0.6, 1, 1.5]));
  const [density, noise] = [0, 1].map(() => random.pick([0, 1, random.next(), random.next()]));
  return { size, stars: someCells(), holes: someCells(), density, noise, spacing: random.between(0.5, 4) };
}

describe('the scatter', () => {
  it.each([
    ['the default recipe', () => DEFAULT_RECIPE],
    ['recipes of every kind', recipeFor],
  ])('passes the checker on 200 seeds of %s', (_, recipeOf) => {
    for (let seed = 0; seed < 200; seed++) {
      expect(faultsOf(recipeOf(seed), scatter(recipeOf(seed), seed)), `seed ${seed}`).toEqual([]);
    }
  });

  it.each([
    ['a body strays too far', ({ stars }) => (stars[0].x += 30)],
    ['stars are not accounted for', ({ stars }) => stars.pop()],
    ['another black hole would fit', ({ holes }) => holes.pop()],
    ['black holes are too close', ({ holes }) => Object.assign(holes[0], { ...holes[1], row: holes[1].row + 2 })],
    ['a black hole has a neighbour', ({ holes, relics }) => relics.push({ ...holes[0], row: holes[0].row + 1 })],
    ['the relics do not match the density', ({ relics }) => relics.splice(0)],
  ])('is caught by the checker when %s', (fault, spoil) => {
    const galaxy = scatter(DEFAULT_RECIPE, 1);
    spoil(galaxy);
    expect(faultsOf(DEFAULT_RECIPE, galaxy)).toContain(fault);
  });

  it('gives one galaxy for one seed', () => {
    expect(scatter(DEFAULT_RECIPE, 7)).toEqual(scatter(DEFAULT_RECIPE, '7'));
    expect(scatter(DEFAULT_RECIPE, 7)).not.toEqual(scatter(DEFAULT_RECIPE, 8));
  });

  it('applies the spacing after the noise, and changes nothing else', () => {
    const [near, far] = [1, 2].map((spacing) => placed(scatter({ ...DEFAULT_RECIPE, spacing }, 7)));
    expect(far.map(({ name, x, y }) => [name, x, y])).toEqual(near.map(({ name, x, y }) => [name, 2 * x, 2 * y]));
  });

  it('only adds relics as the density rises', () => {
    const [sparse, dense] = [0.2, 0.5].map((density) => scatter({ ...DEFAULT_RECIPE, density }, 7));
    expect(dense.stars).toEqual(sparse.stars);
    expect(dense.relics).toEqual(expect.arrayContaining(sparse.relics));
  });

  it('spreads the noise evenly over its disc', () => {
    const { stars } = scatter({ ...DEFAULT_RECIPE, size: { width: 50, height: 50 }, stars: 2500, noise: 0.4 }, 7);
    const inner = stars.filter(({ x, y, column, row }) => Math.hypot(x / 48 - column - 0.5, y / 48 - row - 0.5) < 0.2);
    expect(inner.length / stars.length).toBeCloseTo(0.25, 1);
  });

  it('makes six classes of star with up to three planets, and has art for all that it makes', () => {
    const galaxy = scatter({ ...DEFAULT_RECIPE, size: { width: 50, height: 50 }, stars: 1000 }, 7);
    const planets = galaxy.stars.flatMap((star) => star.planets);
    expect(new Set(galaxy.stars.map(({ type }) => type)).size).toBe(6);
    expect(new Set(galaxy.stars.map((star) => star.planets.length))).toEqual(new Set([0, 1, 2, 3]));
    const frames = [...placed(galaxy), ...planets].flatMap((body) => clipOf(body).frames);
    const needed = new Set([...frames, ...planets.map(({ orbit }) => `orbit-${orbit}`)]);
    expect([...needed].filter((frame) => !(frame.replace('galaxy/', '') in art.frames))).toEqual([]);
  });

  it('explains counts for which the grid has no room', () => {
    const fitted = (stars, holes) => fitToGrid({ ...DEFAULT_RECIPE, size: { width: 3, height: 2 }, stars, holes });
    expect(fitted(4, 2).problems).toEqual([]);
    expect(fitted(5, 2)).toEqual({ stars: 5, holes: 1, problems: ['The stars leave room for 1 black hole, not 2.'] });
    expect(fitted(7, 0)).toEqual({ stars: 6, holes: 0, problems: ['A grid of 3×2 has room for 6 stars, not 7.'] });
  });
});
