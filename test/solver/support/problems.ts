// Random small problems as plain data, and naive ways to judge them that share nothing with the solver.
import { defineRules, graph, grid } from 'collapse-arcade';
import fc from 'fast-check';

export const range = (length) => Array.from({ length }, (_, index) => index);

export const seeded = (numRuns) => ({ seed: 20261220, numRuns });

/** A cheap stream of fractions, so that a case with thousands of pairs is still described by one integer. */
export function fractions(seed) {
  let state = BigInt(seed);
  return () => {
    state = (state * 6364136223846793005n + 1442695040888963407n) % 2n ** 64n;
    return Number(state >> 40n) / 2 ** 24;
  };
}

/** `fits[label][from][to]`, with about `partners` tiles allowed beside each. */
export function randomFits(tileCount, labelCount, partners, seed) {
  const next = fractions(seed);
  return range(labelCount).map(() =>
    range(tileCount).map(() => range(tileCount).map(() => next() < partners / tileCount)),
  );
}

/** Multigraphs with loops and parallel edges. */
export function graphCases({ cells, tiles }) {
  return fc.record({ cellCount: cells, tileCount: tiles, labelCount: fc.integer({ min: 1, max: 5 }) }).chain((sizes) =>
    fc
      .record({
        edges: fc.array(
          fc.tuple(fc.nat(sizes.cellCount - 1), fc.nat(sizes.cellCount - 1), fc.nat(sizes.labelCount - 1)),
          {
            maxLength: 2 * sizes.cellCount,
            size: 'max',
          },
        ),
        weights: fc.array(fc.constantFrom(0, 0.1, 1, 1, 5), { minLength: sizes.tileCount, maxLength: sizes.tileCount }),
        partners: fc.constantFrom(1.5, 2.2, 4, 9),
        seed: fc.nat(),
      })
      .map((rest) => ({ ...sizes, ...rest })),
  );
}

export function build({ cellCount, tileCount, labelCount, edges, weights, partners, seed }) {
  const fits = randomFits(tileCount, labelCount, partners, seed);
  const topology = graph({ cells: cellCount, edges: edges.map(([from, to, label]) => [from, to, String(label)]) });
  const rules = defineRules({
    tiles: weights.map((weight, tile) => ({ name: `t${tile}`, weight })),
    labels: range(labelCount).map(String),
    fits: (from, to, label) => fits[label][from][to],
  });
  const obeys = (tiles) => edges.every(([from, to, label]) => fits[label][tiles[from]]?.[tiles[to]]);
  return { problem: { topology, rules }, fits, obeys };
}

/** Sweeps every edge until nothing changes. Undefined if a cell is left empty. */
export function naivePropagate(options, edges, fits) {
  const cells = options.map((tiles) => [...tiles]);
  for (let total = -1; total !== cells.flat().length; ) {
    total = cells.flat().length;
    for (const [from, to, label] of edges) {
      cells[to] = cells[to].filter((b) => cells[from].some((a) => fits[label][a][b]));
      cells[from] = cells[from].filter((a) => cells[to].some((b) => fits[label][a][b]));
    }
  }
  return cells.some((tiles) => tiles.length === 0) ? undefined : cells;
}

/** Every assignment that passes `isValid`, as text. */
export function bruteForce(cellCount, tileCount, isValid) {
  const valid = [];
  for (let code = 0; code < tileCount ** cellCount; code++) {
    const tiles = range(cellCount).map((cell) => Math.floor(code / tileCount ** cell) % tileCount);
    if (isValid(tiles)) valid.push(tiles.join());
  }
  return valid.sort();
}

/** A flat grid's edges as `[from, to, label]`, where 0 is east and 1 is south. */
export function gridEdges(width, height, wrap = false) {
  return range(width * height).flatMap((cell) => {
    const [x, y] = [cell % width, Math.floor(cell / width)];
    const east = wrap || x + 1 < width ? [[cell, ((x + 1) % width) + y * width, 0]] : [];
    return wrap || y + 1 < height ? [...east, [cell, x + ((y + 1) % height) * width, 1]] : east;
  });
}

export const FLAT = ['east', 'south'];

/** Flat grids, down to one cell that is its own neighbour, of tiles with a random socket on each side. */
export function socketCases(tileCount, longestSide) {
  const side = fc.oneof(fc.integer({ min: 1, max: longestSide }), fc.constant(longestSide));
  const tilesPerSocket = fc.constantFrom(0.8, 1.2, 2).map((share) => share * Math.sqrt(tileCount));
  return fc.record({
    tileCount: fc.constant(tileCount),
    tilesPerSocket,
    width: side,
    height: side,
    wrap: fc.boolean(),
    seed: fc.nat(),
  });
}

export function buildSockets({ tileCount, tilesPerSocket, width, height, wrap, seed }) {
  const next = fractions(seed);
  const sockets = range(tileCount).map(() => range(4).map(() => Math.floor((next() * tileCount) / tilesPerSocket)));
  const fits = range(2).map((label) => sockets.map((from) => sockets.map((to) => from[label] === to[label + 2])));
  const rules = defineRules({
    tiles: range(tileCount).map(String),
    labels: FLAT,
    fits: (from, to, label) => fits[FLAT.indexOf(label)][from][to],
  });
  return { problem: { rules, topology: grid({ width, height, wrap }) }, edges: gridEdges(width, height, wrap), fits };
}

/** No two neighbours alike. With three colours, a careless order gets stuck often. */
export const colouring = (colours) =>
  defineRules({ tiles: range(colours).map((colour) => `c${colour}`), labels: FLAT, fits: (a, b) => a !== b });

export const anythingGoes = (tiles, labels = FLAT) => defineRules({ tiles, labels, fits: () => true });

/** Pipes named by their openings, east, south, west and north, such as '1010'. */
export const pipes = (names) =>
  defineRules({
    tiles: names,
    labels: FLAT,
    fits: (a, b, label) => (label === 'east' ? names[a][0] === names[b][2] : names[a][1] === names[b][3]),
  });

export const T_PIPES = ['0111', '1011', '1101', '1110'];

export const pipesJoin = (names, tiles, edges) =>
  edges.every(([from, to, label]) => names[tiles[from]][label] === names[tiles[to]][label + 2]);

/** Per cell, one cell that stands for all those joined to it. */
export function piecesOf(cellCount, joins) {
  const piece = range(cellCount);
  const root = (cell) => (piece[cell] === cell ? cell : root(piece[cell]));
  for (const [a, b] of joins) piece[root(a)] = root(b);
  return range(cellCount).map(root);
}
