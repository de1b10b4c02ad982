import { InputError, Random } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { FACTIONS } from '../../games/strategy/map/factions.ts';
import { generateMap } from '../../games/strategy/map/generate.ts';
import { influenceOf } from '../../games/strategy/map/influence.ts';
import { TERRAINS } from '../../games/strategy/map/land.ts';
import { roadNetworks } from '../../games/strategy/map/networks.ts';
import { DEFAULT_RECIPE, objectionTo } from '../../games/strategy/map/recipe.ts';
import { brokenRules, FORMS } from './strategy-checker.ts';

const make = (seed, changes = {}) => generateMap({ ...DEFAULT_RECIPE, seed: String(seed), ...changes });
const without = (rule) => ({ rules: { ...DEFAULT_RECIPE.rules, [rule]: false } });
const seeds = (length) => Array.from({ length }, (_, seed) => seed);
const cityCounts = (map) =>
  map.sites.map((_, index) => map.founder.filter((side, cell) => side >= 0 && map.region[cell] === index).length);

describe('generation', () => {
  test('200 seeds, across sizes and region counts, keep every rule', () => {
    const extremes = [
      [12, 12],
      [128, 128],
      [128, 12],
      [12, 128],
      [64, 64],
    ];
    for (const seed of seeds(200)) {
      const random = new Random(seed);
      const [width, height] = extremes[seed] ?? [12 + random.below(24), 12 + random.below(16)];
      const regions = 6 - (seed % 5);
      expect(brokenRules(make(seed, { width, height, regions }), regions), `seed ${seed}`).toEqual([]);
    }
  }, 120_000);

  test('the checker notices a wrong tile, a stray colour and a split region', () => {
    const map = make(1);
    const city = map.founder.findIndex((side) => side >= 0);
    const { faces, colour } = FORMS[map.tiles[city]];
    const stray = FORMS.findIndex((form) => form.colour && form.colour !== colour && `${form.faces}` === `${faces}`);
    expect(brokenRules({ ...map, tiles: map.tiles.with(city, 0) }, 4)).toContain('sockets');
    expect(brokenRules({ ...map, tiles: map.tiles.with(city, stray) }, 4)).toContain('oneColour');
    expect(brokenRules({ ...map, region: map.region.with(0, (map.region[0] + 1) % 4) }, 4)).toEqual(['regions']);
  });

  test('what the game is told of each cell agrees with the tile set, and every terrain turns up', () => {
    const maps = seeds(5).map((seed) => make(seed));
    for (const { tiles, terrain, roads, founder } of maps) {
      const forms = [...tiles].map((tile) => FORMS[tile]);
      expect(terrain).toEqual(forms.map(({ groups }) => groups[0]));
      expect(founder.map((side) => FACTIONS[side]?.colour)).toEqual(forms.map(({ colour }) => colour));
      expect(roads).toEqual(
        forms.map(({ faces }) => faces.reduce((bits, face, side) => bits + (face === 'road') * 2 ** side, 0)),
      );
    }
    expect(new Set(maps.flatMap((map) => map.terrain))).toEqual(new Set(TERRAINS));
  });

  test('a seed gives one map, and another seed another', () => {
    expect(make('a').tiles).toEqual(make('a').tiles);
    expect(make('a').tiles).not.toEqual(make('b').tiles);
  });

  test('its history ends in the finished map, so nothing was patched after the solver', () => {
    for (const seed of seeds(20)) {
      const { history, tiles } = make(seed);
      const replayed = tiles.map(() => -1);
      for (let at = 0; at < history.length; at += 2) replayed[history[at]] = history[at + 1];
      expect(replayed).toEqual(tiles);
    }
  });

  test.each(Object.keys(DEFAULT_RECIPE.rules))('with %s switched off, that rule breaks and no other', (rule) => {
    const broken = seeds(20).flatMap((seed) => brokenRules(make(seed, without(rule)), 4));
    expect(new Set(broken)).toEqual(new Set([rule]));
  });
});

describe('pins', () => {
  test('are kept, with every rule', () => {
    for (const seed of seeds(30)) {
      const random = new Random(seed);
      const pins = [];
      while (pins.length < 4) {
        const pin = { kind: random.pick(['city', 'lake']), x: random.below(20), y: random.below(16) };
        if (!objectionTo(pin, { ...DEFAULT_RECIPE, pins })) pins.push(pin);
      }
      const map = make(seed, { pins });
      expect(brokenRules(map, 4)).toEqual([]);
      expect(pins.map(({ x, y }) => map.terrain[y * 20 + x])).toEqual(
        pins.map(({ kind }) => (kind === 'city' ? kind : 'water')),
      );
    }
  });

  test('of many cities in one region raise the count in the others', () => {
    const { sites } = make(3);
    const map = make(3, {
      pins: sites[0].slice(0, 6).map((cell) => ({ kind: 'city', x: cell % 20, y: Math.floor(cell / 20) })),
    });
    expect(cityCounts(map)).toEqual([6, 5, 5, 5]);
    expect(brokenRules(map, 4)).toEqual([]);
  });

  const city = (x, y) => ({ kind: 'city', x, y });
  const lake = (x, y) => ({ kind: 'lake', x, y });
  test.each([
    [[city(0, 5)], /edge of the map/],
    [[lake(20, 5)], /off the map/],
    [[city(5, 5), lake(6, 6)], /next to a pinned lake/],
    [seeds(8).map((row) => lake(10, 2 * row + 1)), /no solution|no room|stuck/],
  ])('that cannot be kept are refused with the cause (%#)', (pins, cause) => {
    expect(() => make(1, { pins })).toThrow(InputError);
    expect(() => make(1, { pins })).toThrow(cause);
  });
});

describe('overlays', () => {
  test('road networks are told apart', () => {
    expect(roadNetworks({ width: 5, height: 1, roads: [2, 8, 2, 10, 8] })).toEqual([
      [2, 3, 4],
      [0, 1],
    ]);
  });

  test('a cell constrains its neighbours, and the regions only while their rules are on', () => {
    const map = make(1);
    const city = map.founder.findIndex((side) => side >= 0);
    const influence = influenceOf(map, city);
    expect(influence).toMatchObject({ isCity: true, ownRegion: true, otherRegions: true });
    expect(influence.neighbours.map(({ cell }) => cell - city)).toEqual([-20, 1, 20, -1]);
    const gate = FORMS[map.tiles[city]].faces.indexOf('road');
    expect(influence.neighbours[gate].options).toBe(FORMS.filter(({ faces }) => faces[gate ^ 2] === 'road').length);
    expect(influenceOf(map, 0).neighbours).toHaveLength(2);
    expect(influenceOf(make(1, without('oneRegion')), city).otherRegions).toBe(false);
  });
});
