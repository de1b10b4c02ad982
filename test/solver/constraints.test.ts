import {
  border,
  connected,
  count,
  defineRules,
  findSolutions,
  grid,
  ground,
  longestRun,
  oneKindPerRegion,
  oneRegionPerKind,
  PROPAGATIONS,
  pin,
  solve,
  TRAVERSALS,
} from 'collapse-arcade';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteForce, FLAT, fractions, gridEdges, piecesOf, randomFits, range, seeded } from './support/problems.ts';

// Each maker draws a constraint at random, and returns it with a checker that judges a finished map from scratch.

const some = (items, next, chance = 0.5) => items.filter(() => next() < chance);
const below = (bound, next) => Math.floor(next() * bound);
const someTiles = ({ tileCount }, next) => [...new Set([below(tileCount, next), ...some(range(tileCount), next, 0.3)])];

function regionMaker(make, clash) {
  return (map, next) => {
    const regionOf = range(map.cellCount).map((cell) => (next() < 0.1 ? -1 : Math.floor((3 * cell) / map.cellCount)));
    const kindOf = (tile) => (tile < 2 ? tile : -1);
    const holds = (tiles) => {
      const cells = range(map.cellCount).filter((cell) => regionOf[cell] >= 0 && kindOf(tiles[cell]) >= 0);
      return cells.every((a) => cells.every((b) => !clash(regionOf[a] === regionOf[b], tiles[a] === tiles[b])));
    };
    return [make({ regionOf, kinds: [0, 1] }), holds];
  };
}

const makers = {
  pin(map, next) {
    const [cell, wanted] = [below(map.cellCount, next), someTiles(map, next)];
    return [pin(cell, wanted), (tiles) => wanted.includes(tiles[cell])];
  },
  border(map, next) {
    const { width, height } = map;
    const tests = {
      west: (cell) => cell % width === 0,
      east: (cell) => cell % width === width - 1,
      north: (cell) => cell < width,
      south: (cell) => cell >= width * (height - 1),
    };
    const [sides, wanted, exclusive] = [some(Object.keys(tests), next), someTiles(map, next), next() < 0.2];
    const isRight = (tile, cell) =>
      sides.some((side) => tests[side](cell)) ? wanted.includes(tile) : !(exclusive && wanted.includes(tile));
    return [border({ tiles: wanted, sides, exclusive }), (tiles) => tiles.every(isRight)];
  },
  ground(map) {
    return [ground(0), (tiles) => tiles.every((tile, cell) => (tile === 0) === cell >= map.cellCount - map.width)];
  },
  count(map, next) {
    const cells = next() < 0.5 ? undefined : some(range(map.cellCount), next);
    const scope = cells ?? range(map.cellCount);
    const [counted, min] = [someTiles(map, next), below(scope.length / 2 + 1, next)];
    const max = min + below(3, next);
    const holds = (tiles) => {
      const found = scope.filter((cell) => counted.includes(tiles[cell])).length;
      return found >= min && found <= max;
    };
    return [count({ tiles: counted, cells, min, max, spread: next() < 0.5 }), holds];
  },
  longestRun(map, next) {
    const [limited, max, labels] = [someTiles(map, next), 1 + below(3, next), [[0], [1], [0, 1]][below(3, next)]];
    const holds = (tiles) =>
      labels.every((label) => {
        let ends = new Set(range(map.cellCount).filter((cell) => limited.includes(tiles[cell])));
        for (let length = 0; length < max; length++) {
          const onward = map.edges.filter(
            ([from, to, along]) => along === label && ends.has(from) && limited.includes(tiles[to]),
          );
          ends = new Set(onward.map(([, to]) => to));
        }
        return ends.size === 0;
      });
    return [longestRun({ tiles: limited, max, along: labels.map((label) => FLAT[label]) }), holds];
  },
  connected(map, next) {
    const everywhere = someTiles(map, next);
    const isBySide = next() < 0.5;
    const [east, south, west, north] = range(4).map(() => (isBySide ? someTiles(map, next) : everywhere));
    const carriers = [...east, ...south, ...west, ...north];
    const chosenTiles = next() < 0.4 ? [everywhere[0]] : undefined;
    const cells = next() < 0.4 ? range(2).map(() => below(map.cellCount, next)) : undefined;
    const terminals = chosenTiles ?? (cells ? [] : carriers);
    const holds = (tiles) => {
      const carries = ([from, to, label]) =>
        [east, south][label].includes(tiles[from]) && [west, north][label].includes(tiles[to]);
      const piece = piecesOf(map.cellCount, map.edges.filter(carries));
      const required = range(map.cellCount).filter((cell) => terminals.includes(tiles[cell]) || cells?.includes(cell));
      return required.every(
        (cell) => piece[cell] === piece[required[0]] && [...carriers, ...terminals].includes(tiles[cell]),
      );
    };
    return [
      connected({ paths: isBySide ? { east, south, west, north } : everywhere, tiles: chosenTiles, cells }),
      holds,
    ];
  },
  oneKindPerRegion: regionMaker(oneKindPerRegion, (sameRegion, sameKind) => sameRegion && !sameKind),
  oneRegionPerKind: regionMaker(oneRegionPerKind, (sameRegion, sameKind) => sameKind && !sameRegion),
};

function constrained({ width, height, wrap, tileCount, partners, seed }, names) {
  const map = { width, height, tileCount, cellCount: width * height, edges: gridEdges(width, height, wrap) };
  const fits = randomFits(tileCount, 2, partners, seed);
  const next = fractions(seed + 1);
  const made = names.map((name) => makers[name](map, next));
  const rules = defineRules({
    tiles: range(tileCount).map(String),
    labels: FLAT,
    fits: (a, b, label) => fits[FLAT.indexOf(label)][a][b],
  });
  return {
    problem: { topology: grid({ width, height, wrap }), rules, constraints: made.map(([constraint]) => constraint) },
    isValid: (tiles, wildcards = []) =>
      map.edges.every(
        ([a, b, label]) => fits[label][tiles[a]][tiles[b]] || wildcards.includes(a) || wildcards.includes(b),
      ) && made.every(([, holds]) => holds(tiles)),
  };
}

const anyOptions = fc.record({
  traversal: fc.constantFrom(...TRAVERSALS),
  propagation: fc.constantFrom(...PROPAGATIONS),
});
const maps = (sizes, tileCount, partners) =>
  fc
    .record({ size: sizes, wrap: fc.boolean(), seed: fc.nat() })
    .map(({ size, ...rest }) => ({ ...rest, width: size[0], height: size[1], tileCount, partners }));
const tinyMaps = maps(fc.constantFrom([1, 5], [7, 1], [2, 3], [4, 2], [2, 4]), 3, 2.6);
const largerMaps = maps(fc.tuple(fc.integer({ min: 8, max: 14 }), fc.integer({ min: 8, max: 14 })), 6, 3.6);
const choices = [
  ...Object.keys(makers).map((name) => [name, fc.constant([name])]),
  ['several combined', fc.array(fc.constantFrom(...Object.keys(makers)), { minLength: 2, maxLength: 3 })],
];

describe.each(choices)('%s', (_, names) => {
  test('admits exactly the maps that its checker does, through any amount of undoing', () => {
    fc.assert(
      fc.property(tinyMaps, names, anyOptions, (map, chosen, options) => {
        const { problem, isValid } = constrained(map, chosen);
        const { found } = findSolutions(problem, { ...options, seed: map.seed, limit: 7000 });
        expect(found.map((tiles) => tiles.join()).sort()).toEqual(bruteForce(map.width * map.height, 3, isValid));
      }),
      seeded(40),
    );
  });

  test('still holds where a wildcard fills cells', () => {
    let withWildcards = 0;
    fc.assert(
      fc.property(fc.oneof(largerMaps, tinyMaps), names, anyOptions, (map, chosen, options) => {
        const { problem, isValid } = constrained(map, chosen);
        const wildcard = map.seed % 3;
        const { status, tiles, wildcards } = solve(problem, {
          ...options,
          wildcard,
          seed: map.seed,
          maxContradictions: 100,
        });
        if (status !== 'done') return;
        expect(isValid([...tiles], wildcards)).toBe(true);
        if (wildcards.length > 0) withWildcards++;
      }),
      seeded(100),
    );
    expect(withWildcards).toBeGreaterThan(2);
  });

  test('still holds after repairs and restarts', () => {
    let repairedAndDone = 0;
    fc.assert(
      fc.property(largerMaps, names, anyOptions, (map, chosen, options) => {
        const { problem, isValid } = constrained(map, chosen);
        const { status, tiles, stats } = solve(problem, { ...options, seed: map.seed, maxContradictions: 500 });
        if (status !== 'done') return;
        expect(isValid([...tiles])).toBe(true);
        if (stats.repairs > 0) repairedAndDone++;
      }),
      seeded(100),
    );
    expect(repairedAndDone).toBeGreaterThan(2);
  });
});
