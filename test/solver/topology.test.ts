import {
  allowedNeighbours,
  cellAt,
  defineRules,
  findTiles,
  graph,
  grid,
  HEX_LABELS,
  hexGrid,
  linksOf,
  neighbour,
  pin,
  solve,
} from 'collapse-arcade';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colouring, range, seeded } from './support/problems.ts';

const STEPS = {
  east: [1, 0, 0],
  west: [-1, 0, 0],
  up: [0, 1, 0],
  down: [0, -1, 0],
  south: [0, 0, 1],
  north: [0, 0, -1],
};

test('a 3D grid links each cell as its coordinates say, with any wrapping and mask', () => {
  const length = fc.integer({ min: 1, max: 7 });
  const wraps = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean());
  fc.assert(
    fc.property(
      fc.tuple(length, length, length),
      wraps,
      fc.option(fc.integer({ min: 2, max: 9 }), { freq: 2 }),
      (size, [x, y, z], holes) => {
        const [width, height, depth] = size;
        const cells = range(width * height * depth);
        const mask = holes ? cells.map((cell) => cell % holes > 0) : undefined;
        const topology = grid({ width, height, depth, wrap: { x, y, z }, mask });
        const expectedLinks = (cell) =>
          Object.entries(STEPS).flatMap(([side, step]) => {
            const from = [cell % width, Math.floor(cell / width) % height, Math.floor(cell / width / height)];
            const to = from.map((at, axis) =>
              [x, y, z][axis] ? (at + step[axis] + size[axis]) % size[axis] : at + step[axis],
            );
            const other = to[0] + width * (to[1] + height * to[2]);
            const exists = to.every((at, axis) => at >= 0 && at < size[axis]) && (!mask || (mask[cell] && mask[other]));
            return exists ? [`${side} ${other}`] : [];
          });
        expect(cells.map((cell) => linksOf(topology, cell).map((link) => `${link.side} ${link.cell}`))).toEqual(
          cells.map(expectedLinks),
        );
      },
    ),
    seeded(100),
  );
});

test("a hexagon's links go to the six nearest centres, and lead back", () => {
  const topology = hexGrid({ width: 6, height: 9 });
  const centre = (cell) => [(cell % 6) + (Math.floor(cell / 6) % 2) / 2, (Math.floor(cell / 6) * Math.sqrt(3)) / 2];
  const distance = (a, b) => Math.hypot(...centre(a).map((value, axis) => value - centre(b)[axis]));
  for (const cell of range(54)) {
    const linked = linksOf(topology, cell).map((link) => link.cell);
    expect(linked.sort((a, b) => a - b)).toEqual(
      range(54).filter((other) => Math.abs(distance(cell, other) - 1) < 1e-9),
    );
  }
  const middle = cellAt(topology, 2, 3);
  expect(neighbour(topology, middle, 'southeast')).toBe(cellAt(topology, 3, 4));
  expect(neighbour(topology, neighbour(topology, middle, 'southwest'), 'northeast')).toBe(middle);
});

test('wrapping hexagons take three colours only where the size allows', () => {
  const rules = defineRules({ tiles: ['a', 'b', 'c'], labels: HEX_LABELS, fits: (a, b) => a !== b });
  const status = (width) => solve({ topology: hexGrid({ width, height: 4, wrap: true }), rules }, { seed: 1 }).status;
  expect([status(6), status(5)]).toEqual(['done', 'unsolvable']);
});

test('masked-out cells get no tile, and part their neighbours', () => {
  const problem = { topology: grid({ width: 3, height: 1, mask: [1, 0, 1] }), rules: colouring(1) };
  expect([...solve(problem).tiles]).toEqual([0, -1, 0]);
  expect(() => solve({ ...problem, constraints: [pin(1, 0)] })).toThrow('cell (1, 0) is masked out');
});

test('an edge narrows both of its ends', () => {
  const topology = graph({ cells: ['first', 'second'], edges: [['first', 'second', 'then']] });
  const rules = defineRules({
    tiles: ['key', 'door', 'chest'],
    pairs: [
      ['key', 'door', 'then'],
      ['door', 'chest', 'then'],
    ],
  });
  expect([...solve({ topology, rules, constraints: [pin('second', 'door')] }).tiles]).toEqual([0, 1]);
  expect([...solve({ topology, rules, constraints: [pin('first', 'door')] }).tiles]).toEqual([1, 2]);
  expect([...allowedNeighbours(rules, 1, '~then')]).toEqual([0]);
  expect(solve({ topology, rules, constraints: [pin('first', 'chest')] }).message).toContain('cell "first"');
});

test('a group stands for its tiles', () => {
  const tiles = [{ name: 'oak', groups: ['tree'] }, 'grass', { name: 'fir', groups: ['tree'] }];
  const rules = defineRules({ tiles, pairs: [['grass', 'tree', 'east']] });
  expect([findTiles(rules, 'tree'), [...allowedNeighbours(rules, 1, 'east')]]).toEqual([
    [0, 2],
    [0, 2],
  ]);
});

test.each([
  [
    () =>
      solve({ topology: grid({ width: 2, height: 2 }), rules: defineRules({ tiles: ['a'], pairs: [[0, 0, 'west']] }) }),
    'pairs labelled "west", but edges run "east"',
  ],
  [() => grid({ width: 0, height: 4 }), 'width must be a whole number from 1 to 16777216, not 0'],
  [() => grid({ width: 5000, height: 5000 }), '5000x5000 is 25000000 cells, and the limit is 16777216'],
  [() => grid({ width: 2, height: 2, mask: [1] }), 'the mask has 1 values for 4 cells'],
  [() => hexGrid({ width: 4, height: 3, wrap: true }), 'only with an even height, not 3'],
  [() => graph({ cells: ['a', 'a'], edges: [] }), 'two cells are named "a"'],
  [() => graph({ cells: ['a'], edges: [['a', 'b', 'x']] }), 'an edge names the cell "b", which does not exist'],
  [() => defineRules({ tiles: ['a', 'a'], pairs: [] }), 'two tiles are named "a"'],
  [
    () => defineRules({ tiles: [{ name: 'a', weight: -1 }], pairs: [] }),
    'the weight of "a" must be a number from 0 up, not -1',
  ],
  [
    () => solve({ topology: hexGrid({ width: 2, height: 2 }), rules: colouring(3) }),
    'the cells have "southeast" edges, but the rules know only east, south',
  ],
])('bad input is refused: %#', (make, message) => {
  expect(make).toThrow(message);
});
