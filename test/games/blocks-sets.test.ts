import { readFileSync } from 'node:fs';
import { blocksOf, checkTileSet, prepare, solve, TRAVERSALS, writeTileSet } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { DOOR } from '../../assets/tilesets/town/masonry.ts';
import { restoreSet, sourceOf } from '../../games/blocks/sets/block-set.ts';
import { countFloating, folderOf, misfits, openBuiltIn, visitDoors, voxelsOf } from './blocks-checks.ts';

const NAMES = ['starter', 'terrain', 'town'];
const sets = Object.fromEntries(await Promise.all(NAMES.map(async (name) => [name, await openBuiltIn(name)])));
const textOf = (name) => readFileSync(new URL(`${name}.toml`, folderOf(name)), 'utf8');
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

function builder(set) {
  const source = sourceOf(set);
  const looks = blocksOf(source.forms, set.models);
  return ([width, height, depth], options) => {
    const { problem } = prepare(source, { size: [width, height, depth] });
    const { message, tiles } = solve(problem, { ...options, maxContradictions: 5000 });
    expect(message, `${width}x${height}x${depth} ${JSON.stringify(options)}`).toBe('done');
    return { width, height, depth, tiles, ...looks, names: Array.from(tiles, (tile) => source.rules.names[tile]) };
  };
}

describe.each(NAMES)('the %s set', (name) => {
  const build = builder(sets[name]);

  test('has no warnings', () => expect(checkTileSet(sets[name])).toEqual([]));

  test('keeps to its rules on many seeds, of any size and in any order', () => {
    const sizes = [
      [1, 1, 1],
      [2, 16, 3],
      [9, 1, 9],
      [12, 2, 7],
      [10, 3, 10],
      [10, 5, 10],
      [13, 6, 16],
      [14, 8, 14],
    ];
    for (const seed of seeds(40)) {
      const world = build(sizes[seed % sizes.length], { seed, traversal: TRAVERSALS[seed % TRAVERSALS.length] });
      expect(misfits(textOf(name), world, world.names)).toEqual([]);
    }
  });

  test('leaves no voxel floating', () => {
    for (const seed of seeds(4)) expect(countFloating(voxelsOf(build([8, 5, 8], { seed })))).toBe(0);
  });
});

describe('the town', () => {
  const build = builder(sets.town);
  const visit = (world) => visitDoors(voxelsOf(world), DOOR, world.side);

  test('has a castle and houses, nothing floats, and one can walk from any door to any other', () => {
    const used = new Set();
    for (const seed of seeds(16)) {
      const world = build(seed < 6 ? [19, 8, 19] : [12 + (seed % 3), 6 + (seed % 3), 12], { seed });
      const voxels = voxelsOf(world);
      const { doors, unreached } = visitDoors(voxels, DOOR, world.side);
      expect({ seed, unreached, floating: countFloating(voxels) }).toEqual({ seed, unreached: [], floating: 0 });
      expect(doors).toBe(
        world.names.filter((name) => /^(shop|front door|side door|cottage|windmill) \d|^gate/.test(name)).length,
      );
      expect(doors).toBeGreaterThan(seed < 6 ? 10 : 1);
      expect(world.names).toContain('gate');
      for (const name of world.names) used.add(name.replace(/ \d$/, ''));
    }
    const unused = sets.town.tiles.filter(({ name }) => !used.has(name.replace(/ \d$/, '')));
    expect(unused.length, unused.map((tile) => tile.name).join()).toBeLessThan(5);
  });

  test('grows around a monument where a castle has no room', () => {
    const world = build([14, 5, 14], { seed: 1 });
    const voxels = voxelsOf(world);
    expect(world.names).toContain('monument');
    expect([visitDoors(voxels, DOOR, world.side).unreached, countFloating(voxels)]).toEqual([[], 0]);
  });

  test('the checks notice a world that breaks the rules', () => {
    const loose = builder({
      ...sets.town,
      constraints: sets.town.constraints.filter(({ kind }) => kind !== 'connected'),
    });
    expect(seeds(6).some((seed) => visit(loose([19, 8, 19], { seed })).unreached.length > 0)).toBe(true);
    const world = build([9, 5, 9], { seed: 1 });
    const [earth, top] = [world.tiles[world.names.indexOf('earth')], 9 * 5 - 1];
    expect(countFloating(voxelsOf({ ...world, tiles: world.tiles.with(top, earth) }))).toBe(12 ** 3);
    expect(misfits(textOf('town'), world, world.names.with(top, 'earth'))).not.toEqual([]);
  });
});

test('a stored set is restored whole, or not at all', () => {
  const { models } = sets.town;
  const toml = writeTileSet(sets.town);
  expect(restoreSet({ toml, models })).toEqual(sets.town);
  for (const damaged of [
    { toml, models: new Map() },
    { toml: toml.replace('cube', 'square'), models },
    { toml: '[', models },
  ])
    expect(restoreSet(damaged)).toBeUndefined();
});
