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
  keepTiles,
  longestRun,
  oneKindPerRegion,
  oneRegionPerKind,
  pin,
  solve,
  TRAVERSALS,
} from 'collapse-arcade';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anythingGoes,
  bruteForce,
  colouring,
  FLAT,
  gridEdges,
  piecesOf,
  pipes,
  pipesJoin,
  range,
  seeded,
} from './support/problems.ts';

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

test('a count spreads tiles of weight 0 too, and places no more than it must', () => {
  const rules = anythingGoes(['floor', { name: 'chest', weight: 0 }]);
  const problem = {
    topology: grid({ width: 40, height: 40 }),
    rules,
    constraints: [count({ tiles: 'chest', min: 40 })],
  };
  const { tiles } = solve(problem, { seed: 1, traversal: 'horizontal' });
  expect(tiles.filter(Boolean)).toHaveLength(40);
  expect(tiles.slice(0, 800).filter(Boolean).length).toBeGreaterThan(10);
});

test.each(TRAVERSALS)('two large counts that pull against the rules are both met with %s', (traversal) => {
  const rules = defineRules({ tiles: ['sea', 'sand', 'grass'], labels: FLAT, fits: (a, b) => Math.abs(a - b) < 2 });
  const constraints = [count({ tiles: 'sea', min: 450 }), count({ tiles: 'grass', min: 180 })];
  const problem = { topology: grid({ width: 30, height: 30 }), rules, constraints };
  for (const seed of range(3)) expect(solve(problem, { seed, traversal, maxContradictions: 5000 }).status).toBe('done');
});

test('regions may be numbered by anything, such as their colours', () => {
  const regionOf = Uint32Array.of(0xff0000ff, 0xff0000ff, 0x7f00ff00, 0x7f00ff00);
  const problem = { topology: grid({ width: 4, height: 1 }), rules: anythingGoes(['red', 'blue']) };
  const { found } = findSolutions(
    { ...problem, constraints: [oneKindPerRegion({ regionOf, kinds: [0, 1] })] },
    { limit: 99 },
  );
  expect(found.map((tiles) => tiles.join('')).sort()).toEqual(['0000', '0011', '1100', '1111']);
});

test('the ground lies on the lowest row that the mask leaves', () => {
  const topology = grid({ width: 1, height: 3, mask: [1, 1, 0] });
  expect([...solve({ topology, rules: anythingGoes(['soil', 'air']), constraints: [ground('soil')] }).tiles]).toEqual([
    1, 0, -1,
  ]);
});

test.each([
  [() => keepTiles([0, 1]), 'the tiles to keep must be one per cell: 16, not 2'],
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
