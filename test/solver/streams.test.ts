import { count, defineRules, GRID_3D_LABELS, HEX_LABELS, Strip, World } from 'collapse-arcade';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { colouring, FLAT, gridEdges, pipes, pipesJoin, range, seeded, T_PIPES } from './support/problems.ts';

const areaOf = (world, left, top, size) =>
  range(size * size).map((cell) => world.tileAt(left + (cell % size), top + Math.floor(cell / size)));

describe('a world', () => {
  const names = [...T_PIPES, '0000'];
  const rules = pipes(names);

  test('is the same whatever order its chunks are asked for in, and however little it remembers', () => {
    const places = range(9).map((index) => [(index % 3) - 1, Math.floor(index / 3) - 2]);
    fc.assert(
      fc.property(
        fc.nat(),
        fc.shuffledSubarray(places, { minLength: 9 }),
        fc.integer({ min: 1, max: 40 }),
        (seed, shuffled, cacheSize) => {
          const inOrder = new World({ rules, seed, chunkSize: 10 });
          const expected = new Map(places.map((place) => [place, inOrder.chunk(...place)]));
          const forgetful = new World({ rules, seed, chunkSize: 10, cacheSize });
          for (const place of shuffled) expect(forgetful.chunk(...place)).toEqual(expected.get(place));
          expect(forgetful.cachedBlocks).toBeLessThanOrEqual(cacheSize);
        },
      ),
      seeded(12),
    );
  });

  test.each([8, 13, 24])('has no seams with chunks of %i, near the origin or far from it', (chunkSize) => {
    const world = new World({ rules, seed: 1, chunkSize });
    for (const corner of [-20, 2 ** 35])
      expect(pipesJoin(names, areaOf(world, corner, -corner, 50), gridEdges(50, 50))).toBe(true);
  });

  test('keeps nothing of its repeating background, and differs by seed', () => {
    const world = new World({ rules, seed: 1, chunkSize: 12 });
    const chunks = range(30).map((x) => world.chunk(x, 0));
    expect(range(144).filter((cell) => chunks.every((tiles) => tiles[cell] === chunks[0][cell]))).toEqual([]);
    expect(new World({ rules, seed: 2, chunkSize: 12 }).chunk(0, 0)).not.toEqual(chunks[0]);
  });

  test('stays valid where blocks fail', () => {
    const solve = { traversal: 'random', propagation: 'neighbours', maxContradictions: 6 };
    const world = new World({ rules: colouring(3), seed: 1, chunkSize: 9, solve });
    const tiles = areaOf(world, -30, -30, 60);
    expect(gridEdges(60, 60).filter(([a, b]) => tiles[a] === tiles[b])).toEqual([]);
    expect(Math.min(world.stats.fallbacks, world.stats.blocksSolved)).toBeGreaterThan(5);
  });

  test('of hexagons has no seams either', () => {
    const world = new World({
      rules: defineRules({ tiles: [...'abcde'], labels: HEX_LABELS, fits: (a, b) => a !== b }),
      seed: 1,
      chunkSize: 10,
    });
    const clashes = range(900).filter((cell) => {
      const [x, y] = [(cell % 30) - 15, Math.floor(cell / 30) - 15];
      return [
        [x + 1, y],
        [x + (y & 1), y + 1],
        [x + (y & 1) - 1, y + 1],
      ].some((other) => world.tileAt(...other) === world.tileAt(x, y));
    });
    expect(clashes).toEqual([]);
  });

  test('is refused for rules that cannot go on for ever', () => {
    const rising = defineRules({ tiles: [...'abc'], labels: FLAT, fits: (a, b) => a < b });
    expect(() => new World({ rules: rising, seed: 1 })).toThrow('an endless world needs rules that can wrap');
  });
});

describe('a strip', () => {
  const options = { rules: colouring(3), seed: 1, width: 5, height: 4 };

  test.each(['x', 'y', 'z'])('joins its chunks along %s, whatever their lengths', (axis) => {
    const rules = defineRules({ tiles: [...'abcd'], labels: GRID_3D_LABELS, fits: (a, b) => a !== b });
    const strip = new Strip({ rules, seed: 1, width: 3, height: 4, depth: 5, axis });
    const along = 'xyz'.indexOf(axis);
    const placed = new Map();
    let start = 0;
    for (const length of [4, 1, 7, 7, 2]) {
      const [width, height] = [3, 4, 5].with(along, length);
      strip.next({ length }).tiles.forEach((tile, cell) => {
        const place = [cell % width, Math.floor(cell / width) % height, Math.floor(cell / width / height)];
        placed.set(String(place.with(along, place[along] + start)), tile);
      });
      start += length;
    }
    expect(placed.size).toBe((21 * 60) / [3, 4, 5][along]);
    for (const [key, tile] of placed) {
      const place = key.split(',').map(Number);
      expect(range(3).map((index) => placed.get(String(place.with(index, place[index] + 1))))).not.toContain(tile);
    }
  });

  test('grows the same in slices, and from its saved state', () => {
    const whole = new Strip(options);
    const first = whole.next();
    const resumed = Object.assign(new Strip(options), { index: whole.index, edge: whole.edge });
    expect(resumed.next()).toEqual(whole.next());

    const growing = new Strip(options).grow();
    const run = growing.next().value;
    while (run.advance({ steps: 1 }) === 'running');
    expect(growing.next()).toEqual({ done: true, value: first });
  });

  test('looks ahead, so that it does not end a chunk in a dead end', () => {
    const pairs = [
      ['road', ['road', 'brink'], 'east'],
      ['brink', 'cliff', 'east'],
    ];
    const rules = defineRules({ tiles: ['road', 'brink', 'cliff'], labels: FLAT, pairs });
    const chunksMade = (lookAhead) => {
      const strip = new Strip({ rules, seed: 1, width: 3, height: 1, lookAhead });
      return [range(40).filter(() => strip.next()).length === 40, strip.isAtDeadEnd];
    };
    expect(chunksMade(0)).toEqual([false, true]);
    expect(chunksMade(2)).toEqual([true, false]);
  });

  test('makes a chunk again until it is accepted, and is unchanged if none is', () => {
    const strip = new Strip(options);
    expect(strip.next({ accept: () => false })).toBeUndefined();
    expect([strip.index, strip.edge]).toEqual([0, undefined]);
    let calls = 0;
    expect(strip.next({ accept: () => ++calls === 3 })).toMatchObject({ index: 0, retries: 2 });
  });

  test("takes constraints in the chunk's own coordinates, and a chunk made elsewhere", () => {
    const strip = new Strip(options);
    strip.append(Int32Array.of(0, 1, 0, 1));
    const constraints = (frame) => [count({ tiles: 'c2', min: 2, cells: [frame.cellAt(0, 0), frame.cellAt(4, 3)] })];
    const { tiles, index } = strip.next({ constraints });
    expect([index, tiles[0], tiles[19], tiles[5]]).toEqual([1, 2, 2, 0]);
  });
});
