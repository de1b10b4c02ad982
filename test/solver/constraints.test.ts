import {
  border,
  connected,
  count,
  defineRules,
  findSolutions,
  graph,
  grid,
  ground,
  hexGrid,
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
import {
  anythingGoes,
  bruteForce,
  colouring,
  FLAT,
  fractions,
  gridEdges,
  pipes,
  pipesJoin,
  randomFits,
  range,
  seeded,
} from './support/problems.ts';

// Each maker draws a constraint at random, and returns it with a checker that judges a finished map from scratch.

const some = (items, next, chance = 0.5) => items.filter(() => next() < chance);
const below = (bound, next) => Math.floor(next() * bound);
const someTiles = ({ tileCount }, next) => [...new Set([below(tileCount, next), ...some(range(tileCount), next, 0.3)])];

function piecesOf(cellCount, joins) {
  const piece = range(cellCount);
  const root = (cell) => (piece[cell] === cell ? cell : root(piece[cell]));
  for (const [a, b] of joins) piece[root(a)] = root(b);
  return range(cellCount).map(root);
}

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
    isValid: (tiles) =>
      map.edges.every(([a, b, label]) => fits[label][tiles[a]][tiles[b]]) && made.every(([, holds]) => holds(tiles)),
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

test('regions admit the same maps as an edge between every pair of cells', () => {
  const kindOf = [-1, 0, 0, 1];
  const tiles = ['plain', 'red town', 'red city', 'blue town'];
  const clash = (a, b, label) =>
    kindOf[a] >= 0 && kindOf[b] >= 0 && (kindOf[a] === kindOf[b]) !== (label === 'same region');
  const rules = defineRules({
    tiles,
    labels: ['same region', 'other region'],
    fits: (a, b, label) => !clash(a, b, label),
  });
  const all = (problem) => findSolutions(problem, { limit: 5000, seed: 1 }).found.map(String).sort();
  fc.assert(
    fc.property(fc.array(fc.nat(2), { minLength: 2, maxLength: 6 }), (regionOf) => {
      const cells = regionOf.length;
      const edges = range(cells).flatMap((a) =>
        range(a).map((b) => [a, b, regionOf[a] === regionOf[b] ? 'same region' : 'other region']),
      );
      const regions = { regionOf, kinds: [['red town', 'red city'], 'blue town'] };
      const constraints = [oneKindPerRegion(regions), oneRegionPerKind(regions)];
      expect(all({ topology: graph({ cells, edges: [] }), rules, constraints })).toEqual(
        all({ topology: graph({ cells, edges }), rules }),
      );
    }),
    seeded(40),
  );
});

test.each(TRAVERSALS)('pipes form one network on a large map with %s', (traversal) => {
  const names = ['0000', '1010', '0101', '1100', '0110', '0011', '1001', '1110', '0111', '1000', '0001'];
  const open = (side) => range(names.length).filter((tile) => names[tile][side] === '1');
  const constraints = [
    connected({ paths: { east: open(0), south: open(1), west: open(2), north: open(3) } }),
    count({ tiles: '0000', max: 900 }),
  ];
  const { status, tiles } = solve(
    { topology: grid({ width: 40, height: 40 }), rules: pipes(names), constraints },
    { seed: 1, traversal },
  );
  const edges = gridEdges(40, 40);
  const piece = piecesOf(
    1600,
    edges.filter(([from, , label]) => names[tiles[from]]?.[label] === '1'),
  );
  expect([status, pipesJoin(names, tiles, edges)]).toEqual(['done', true]);
  expect(new Set(piece.filter((_, cell) => tiles[cell] !== 0)).size).toBe(1);
});

test('a longest run follows every branch of a graph', () => {
  const edges = [
    [0, 2, 'next'],
    [1, 2, 'next'],
    [2, 3, 'next'],
    [2, 4, 'next'],
  ];
  const problem = {
    topology: graph({ cells: 5, edges }),
    rules: anythingGoes(['camp', 'road'], ['next']),
    constraints: [longestRun({ tiles: 'camp', max: 2 })],
  };
  const hasThreeCamps = (tiles) => tiles[2] === 0 && tiles[0] * tiles[1] === 0 && tiles[3] * tiles[4] === 0;
  expect(findSolutions(problem, { limit: 99 }).found.map(String).sort()).toEqual(
    bruteForce(5, 2, (tiles) => !hasThreeCamps(tiles)),
  );
});

test('a border follows a mask, and the outline of hexagons', () => {
  const rules = anythingGoes(['sea', 'land'], ['east', 'south', 'southeast', 'southwest']);
  const coast = (topology) =>
    solve({ topology, rules, constraints: [border({ tiles: 'sea', exclusive: true })] })
      .tiles.join('')
      .replaceAll('-1', '.');
  expect(coast(grid({ width: 5, height: 4, mask: range(20).map((cell) => cell !== 8) }))).toBe(
    '00000' + '010.0' + '01100' + '00000',
  );
  expect(coast(hexGrid({ width: 4, height: 4, wrap: true }))).toBe('0000' + '0110' + '0110' + '0000');
});

test('the ground of a 3D grid is its lowest layer', () => {
  const problem = {
    topology: grid({ width: 2, height: 2, depth: 2 }),
    rules: anythingGoes(['soil', 'air'], ['east', 'up', 'south']),
  };
  expect([...solve({ ...problem, constraints: [ground('soil')] }).tiles]).toEqual([0, 0, 1, 1, 0, 0, 1, 1]);
});

test('a count spreads its tiles over the map instead of bunching them', () => {
  const problem = { topology: grid({ width: 40, height: 40 }), rules: anythingGoes(['grass', 'well']) };
  const inTopHalf = (spread) => {
    const constraints = [count({ tiles: 'well', min: 100, max: 100, spread })];
    return solve({ ...problem, constraints }, { seed: 1, traversal: 'horizontal' })
      .tiles.slice(0, 800)
      .filter(Boolean).length;
  };
  expect(inTopHalf(false)).toBe(100);
  expect(Math.abs(inTopHalf(true) - 50)).toBeLessThan(15);
});

test.each([
  [() => pin({ x: 4, y: 0 }, 0), "a pin's x must be a whole number from 0 to 3, not 4"],
  [() => pin(0, 'c7'), 'there is no tile or group named "c7"'],
  [() => count({ tiles: 0, min: 3, max: 2 }), 'a count needs whole numbers with 0 <= min <= max, not 3 and 2'],
  [() => count({ tiles: 0, cells: [16] }), 'must be a whole number from 0 to 15, not 16'],
  [() => border({ tiles: 0, sides: ['left'] }), 'there is no side named "left"; there are east, west, south, north'],
  [() => oneKindPerRegion({ regionOf: [0], kinds: [0] }), '16 cells need a region each, not 1'],
  [() => oneKindPerRegion({ regionOf: range(16), kinds: [0, [0, 1]] }), 'the tile "c0" is of two kinds'],
])('a bad constraint is refused: %#', (make, message) => {
  expect(() => solve({ topology: grid({ width: 4, height: 4 }), rules: colouring(3), constraints: [make()] })).toThrow(
    message,
  );
});
