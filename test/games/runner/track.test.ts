import { allowedNeighbours, Random, TRAVERSALS } from 'collapse-arcade';
import { describe, expect, test, vi } from 'vitest';
import { districts } from '../../../assets/rules/runner.ts';
import { Stretch } from '../../../games/runner/components.ts';
import { createRunner, snapshotOf } from '../../../games/runner/game.ts';
import { floorAt, GRAIN, makeMove, ROLL_TICKS, ROOF, step } from '../../../games/runner/movement.ts';
import * as check from '../../../games/runner/track/check.ts';
import { SAFE, safeChunkAfter } from '../../../games/runner/track/chunk.ts';
import { Track } from '../../../games/runner/track/laying.ts';
import { ChunkMaker, DEFAULT_RECIPE, orderAfter } from '../../../games/runner/track/maker.ts';
import { TOP_SPEED } from '../../../games/runner/track/pace.ts';
import { HUMAN, Router } from '../../../games/runner/track/route.ts';
import { Supply, setGeneration, WorkerFailed } from '../../../games/runner/track/supply.ts';
import { cellOf, flagsOf, rules, SLICE } from '../../../games/runner/track/tiles.ts';
import { looks } from '../../../games/runner/view/models.ts';
import { drawnChunk, trackOf } from './fixtures.ts';

const { isPassable, RUN_IN } = check;
const namesIn = (chunks) => chunks.flatMap(({ tiles }) => [...tiles].map((tile) => rules.names[tile]));

describe('the check', () => {
  test.each([
    ['a wall with no gap', ['........W...', '........W...', '........W...']],
    ['three trains with no ramp', ['........N###', '........N###', '........N###']],
    ['a lane shut in by a train', ['........N###', '############', '............']],
    ['a gap behind a train', ['.........W..', '#########W..', '............']],
    ['a barrier with no time to react', ['............', 'h...........', '............']],
    ['a roof barrier with no time to react', ['............', '#^##########', '............']],
  ])('rejects %s', (_, lanes) => {
    expect(isPassable(drawnChunk(lanes))).toBe(false);
  });

  test.each([
    ['a wall with a gap', ['........W...', '........W...', '............']],
    ['three trains with a ramp', ['........N###', '........N###', '......rR####']],
    ['barriers across every lane', ['....h...b...', '....b...h...', '....h...h...']],
  ])('accepts %s', (_, lanes) => {
    expect(isPassable(drawnChunk(lanes))).toBe(true);
  });

  test('rejects at speed what only inhuman reflexes could pass', () => {
    const slalom = ['........W.......', '........W..W....', '...........W....'];
    const fast = drawnChunk(slalom, TOP_SPEED * 1.3);
    expect(isPassable(drawnChunk(slalom))).toBe(true);
    expect(isPassable(fast)).toBe(false);
    const machine = new Router(fast, { beat: 1, reaction: 1, slack: 0 });
    expect(machine.routeFrom({ lane: 1, y: 0, rise: 0, roll: 0 }, 0)).toBeDefined();
  });

  test('rejects a dead end planted in any generated chunk', () => {
    const wall = drawnChunk(['W', 'W', 'W']).tiles;
    for (const chunk of trackOf({ seed: 'planted' }, 30)) {
      const tiles = chunk.tiles.slice();
      tiles.set(drawnChunk(Array(3).fill('.'.repeat(9))).tiles, 12 * SLICE);
      tiles.set(wall, 21 * SLICE);
      expect([isPassable(chunk), isPassable({ ...chunk, tiles })]).toEqual([true, false]);
    }
  });

  test('however a chunk is entered, a dive ends in the state that was checked, and a route goes on from there', () => {
    const random = new Random('entries');
    const enter = (chunk, body, holdsJump) => {
      for (let tick = 0; tick < RUN_IN; tick++) {
        if (tick === HUMAN.reaction) makeMove(body, 'roll', chunk, tick);
        if (step(body, chunk, tick, holdsJump)) return 'crashed';
      }
      return body;
    };
    for (const chunk of trackOf({ seed: 'entries', rows: 17 }, 200)) {
      for (const lane of [0, 1, 2]) {
        const floor = floorAt(chunk, lane, 0);
        const checked = enter(chunk, { lane, y: floor, rise: 0, roll: 0 }, false);
        for (let trial = 0; trial < 30; trial++) {
          const y = floor + random.below((ROOF + 2 - floor) / GRAIN) * GRAIN;
          // No jump carries more than two metres above a roof.
          const fastest = Math.min(19, Math.floor(Math.sqrt((1.5 * (ROOF + 2 - y)) / GRAIN)));
          const roll = random.chance(0.3) ? random.below(ROLL_TICKS) : 0;
          const rise = roll ? 0 : (fastest - random.below(fastest + 36)) * GRAIN;
          expect(enter(chunk, { lane, y, rise, roll }, random.chance(0.5))).toEqual(checked);
        }
        const route = new Router(chunk).routeFrom(checked, RUN_IN);
        for (let tick = RUN_IN; tick < chunk.ticks; tick++) {
          const move = route.find((waypoint) => waypoint.tick === tick)?.move ?? 'none';
          if (!makeMove(checked, move, chunk, tick) || step(checked, chunk, tick)) expect.unreachable();
        }
      }
    }
  });
});

describe('chunks', () => {
  test.each(TRAVERSALS)('%s chunks obey the pair rules across their joints, and each wall has one gap', (traversal) => {
    const tiles = trackOf({ seed: 'joints', traversal }, 60).flatMap((chunk) => [...chunk.tiles]);
    const misfits = tiles
      .slice(SLICE)
      .filter((tile, at) => !allowedNeighbours(rules, tiles[at], 'south').includes(tile));
    expect(misfits).toEqual([]);
    const walls = Array.from({ length: tiles.length / SLICE }, (_, row) =>
      [0, 1, 2].map((lane) => rules.names[tiles[cellOf(lane, row)]]).join(),
    ).filter((row) => /wall|gap/.test(row));
    if (traversal === DEFAULT_RECIPE.traversal) expect(new Set(walls).size).toBe(3);
    for (const wall of walls) expect(wall).toMatch(/^(wall-left,)*gap(,wall-right)*$/);
  });

  test('each district has its own scenery and trains, and every tile gets used', () => {
    const chunks = trackOf({ seed: 'districts' }, 300);
    districts.forEach(({ name, track }, district) => {
      const names = namesIn(chunks.filter((chunk) => chunk.district === district));
      const prefixes = (pattern) => [
        ...new Set(names.filter((tile) => pattern.test(tile)).map((tile) => tile.split('-')[0])),
      ];
      expect(prefixes(/^(town|harbour|neon|pines)-/)).toEqual([name]);
      expect(Object.keys(track)).toEqual(expect.arrayContaining(prefixes(/-nose-/)));
    });
    expect(new Set(namesIn(chunks))).toEqual(new Set(rules.names));
  });

  test('everything that can be hit has a model in every district', () => {
    const isSolid = flagsOf(['train', 'ramp', 'wall', 'hurdle', 'roof-hurdle', 'bar']);
    for (const { tiles } of looks) {
      expect(rules.names.filter((_, tile) => isSolid[tile] && tiles[tile].model.length === 0)).toEqual([]);
    }
  });

  test('speed and density rise with distance', () => {
    const tracks = [1, 2, 3, 4].map((seed) => trackOf({ seed: String(seed) }, 120));
    const isHazard = flagsOf('hazard');
    const hazards = (from) =>
      tracks.flatMap((chunks) =>
        chunks.slice(from, from + 24).flatMap(({ tiles }) => [...tiles].filter((tile) => isHazard[tile])),
      );
    expect(hazards(96).length).toBeGreaterThan(1.1 * hazards(0).length);
    const ticks = tracks[0].map((chunk) => chunk.ticks);
    expect(ticks).toEqual(ticks.toSorted((a, b) => b - a));
    expect(ticks[119]).toBeLessThan(0.6 * ticks[0]);
  });

  test('a chunk that the check keeps turning down is made without hazards, and the retries are counted', () => {
    const isHazard = flagsOf('hazard');
    const last = trackOf({ seed: 'fussy' }, 50).at(-1);
    const spy = vi.spyOn(check, 'isPassable').mockImplementation(({ tiles }) => !tiles.some((tile) => isHazard[tile]));
    const { chunk, retries } = new ChunkMaker().make(orderAfter({ ...DEFAULT_RECIPE, rows: 24, seed: 'fussy' }, last));
    spy.mockRestore();
    expect(retries).toBe(8);
    expect(isPassable(chunk)).toBe(true);
  });

  test('a safe chunk is passable after any chunk, and has the floor that the next one starts on', () => {
    const chunks = trackOf({ seed: 'safe' }, 150);
    chunks.slice(1).forEach((next, index) => {
      const safe = safeChunkAfter(chunks[index]);
      expect(isPassable(safe)).toBe(true);
      for (const lane of [0, 1, 2]) expect(floorAt(safe, lane, 30)).toBe(floorAt(next, lane, 0));
    });
  });
});

describe('one seed, one track', () => {
  const worker = new ChunkMaker();
  const remote = async (order) => structuredClone(worker.make(structuredClone(order)));

  /** Plays a minute and a half on the autopilot, and gives every chunk that was laid. */
  async function laid(options, eachSecond = (_world, _second) => {}) {
    const game = createRunner({ seed: 'same', autopilot: true, ...options });
    const { world } = game;
    const chunks = new Set();
    for (let second = 0; second < 90; second++) {
      eachSecond(world, second);
      for (const entity of world.single(Track).stretches) chunks.add(world.get(entity, Stretch).chunk);
      // Unlike `step`, this never waits for a worker.
      game.play(1);
      await new Promise(setImmediate);
    }
    const seeds = [...chunks].filter(({ index }) => index !== SAFE);
    expect(seeds.length).toBeGreaterThan(8);
    expect(seeds).toEqual(trackOf({ seed: 'same' }, seeds.length));
    expect(snapshotOf(world).alive).toBe(true);
    return { ...snapshotOf(world), safeLaid: chunks.size - seeds.length };
  }

  test.each(['blocking', 'sliced', 'worker'])('%s', async (generation) => {
    expect(await laid({ generation, remote })).toMatchObject({ safeChunks: 0 });
  });

  test('switching in the middle of a chunk', async () => {
    const modes = ['worker', 'sliced', 'blocking'];
    await laid({ remote }, (world, second) => setGeneration(world.single(Supply), modes[second % 3]));
  });

  test('a late worker adds counted safe chunks between the same chunks', async () => {
    const held = [];
    const late = (order) => new Promise((resolve) => held.push(() => resolve(remote(order))));
    const { safeChunks, safeLaid } = await laid({ generation: 'worker', remote: late }, (_, second) => {
      if (second % 9 === 0) held.shift()?.();
    });
    expect(safeChunks).toBeGreaterThan(3);
    expect(safeChunks - safeLaid).toBeOneOf([0, 1]);
  });

  test('a worker that fails gives way to time slices', async () => {
    const failures = [];
    const broken = () => Promise.reject(new Error('the worker crashed'));
    const result = await laid({ generation: 'worker', remote: broken }, (world, second) => {
      if (second === 0) world.on(WorkerFailed, (error) => failures.push(error.message));
    });
    expect([failures, result.safeChunks]).toEqual([['the worker crashed'], 0]);
  });
});
