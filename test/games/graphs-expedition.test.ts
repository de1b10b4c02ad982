import { Random } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { Game, Transform } from '../../engine/index.ts';
import { Charting } from '../../games/graphs/expedition/charting.ts';
import { Hero, showJourney, spawnIsland, walkHero } from '../../games/graphs/expedition/figures.ts';
import { surveyIsland } from '../../games/graphs/expedition/geography.ts';
import { paintIsland } from '../../games/graphs/expedition/island.ts';
import { pick, replay, scoreOf } from '../../games/graphs/expedition/journey.ts';
import { chartMap, layOutStops } from '../../games/graphs/expedition/map.ts';

const SEEDS = Array.from({ length: 150 }, (_, seed) => String(seed));
const isLock = (kind) => kind === 'chest' || kind === 'door';
const setOut = (seed, length = 'normal') => replay({ seed, length, kinds: chartMap(seed, length), moves: [] });
const canWin = (journey) =>
  journey?.phase === 'won' || (!!journey && [0, 1, 2].some((move) => canWin(pick(journey, move))));

function wander(journey, random) {
  let now = journey;
  while (now.phase === 'fork' || now.phase === 'encounter') {
    now = random.pick([0, 1, 2].flatMap((move) => pick(now, move) ?? []));
    const { health, stamina, gold, keys } = now.traveller;
    expect(Math.min(health, stamina - health, gold, keys)).toBeGreaterThanOrEqual(0);
  }
  return now;
}

/** A journey whose first ways hold these kinds, and whose other stops are camps. */
function staged(firstWays, moves) {
  const kinds = layOutStops('short').map(() => 'camp');
  for (const [step, kind] of firstWays.entries()) kinds[[1, 3, 6][step]] = kind;
  return replay({ seed: '1', length: 'short', kinds, moves });
}

describe.each([
  ['short', 8],
  ['normal', 12],
  ['long', 16],
])('a %s map', (length, layers) => {
  const stops = layOutStops(length);

  test('each stop leads to two in the next layer, and all can be reached', () => {
    for (const [index, { layer, next }] of stops.entries()) {
      expect([...new Set(next)].map((stop) => stops[stop].layer)).toEqual(
        layer === layers - 1 ? [] : [layer + 1, layer + 1],
      );
      expect(stops.some((stop) => stop.next.includes(index))).toBe(index > 0);
    }
  });

  test('keeps its rules along every trail', () => {
    const maps = SEEDS.map((seed) => chartMap(seed, length));
    for (const kinds of maps) {
      const trails = stops.flatMap(({ next }, from) => next.map((to) => [kinds[from], kinds[to]]));
      expect(trails.filter(([from, to]) => (isLock(to) && from !== 'key') || from === to)).toEqual([]);
      expect(stops.filter(({ next }, stop) => kinds[stop] === 'key' && !next.some((to) => isLock(kinds[to])))).toEqual(
        [],
      );
      expect(kinds.slice(1)).toEqual(expect.arrayContaining(['mystery', 'camp', 'key', 'chest', 'door']));
      expect([kinds[0], ...kinds.slice(-2).sort()]).toEqual(['camp', 'dragon', 'golem']);
    }
    expect(new Set(maps.map(String)).size).toBe(maps.length);
  });

  test('can be won, but seldom by chance', () => {
    const starts = SEEDS.slice(0, 60).map((seed) => setOut(seed, length));
    expect(starts.filter((start) => !canWin(start)).map(({ log }) => log.seed)).toEqual([]);
    const wins = starts.filter((start) => wander(start, new Random(start.log.seed)).phase === 'won').length;
    expect(wins).toBeGreaterThan(0);
    expect(wins).toBeLessThan(starts.length / 2);
  });
});

test('stepping arrives at the same map as solving', () => {
  const charting = new Charting('7', 'normal');
  expect(charting.step()).toMatch(/^The solver puts a \w+ here/);
  while (!charting.isOver) charting.step();
  expect(layOutStops('normal').flatMap((_, stop) => charting.optionsAt(stop))).toEqual(chartMap('7', 'normal'));
  charting.dispose();
});

test('a key opens a chest, whose blade softens the next fight', () => {
  const { traveller } = staged(['key', 'chest', 'wolf'], [0, 0, 0, 1, 0, 0]);
  expect(traveller).toEqual({ health: 8, stamina: 10, might: 2, gold: 15, keys: 0 });
  expect(scoreOf(traveller)).toBe(31);
});

test('without the key, a lock can only be passed by', () => {
  const atDoor = staged(['key', 'door'], [0, 1, 0]);
  expect([0, 1, 2].map((move) => pick(atDoor, move)?.phase)).toEqual([undefined, undefined, 'fork']);
});

test('a fatal fight ends the journey with no loot', () => {
  const fallen = staged(['dragon'], [0, 0, 0, 0]);
  expect(fallen).toMatchObject({ phase: 'lost', traveller: { health: 0, gold: 5 }, log: { moves: [0, 0] } });
});

test('a logbook replays to the same ending', () => {
  for (const seed of SEEDS.slice(0, 20)) {
    const ended = wander(setOut(seed), new Random(seed));
    expect(replay(ended.log)).toEqual(ended);
  }
});

test.each([30, 60, 144])('the hero walks up to a stop and halts short of it, at %i frames a second', (rate) => {
  const game = new Game({ systems: { fixedUpdate: [walkHero] } });
  const start = setOut('1', 'short');
  const geography = surveyIsland(start.stops, false);
  spawnIsland(game.world, geography, paintIsland(geography, '1'));
  showJourney(game.world, pick(start, 1), true);
  const where = game.world.get(game.world.query(Hero)[0], Transform);
  expect(where.x).toBeLessThanOrEqual(0);
  game.play(1, rate);
  expect(where).toMatchObject({ x: 23, y: 16 });
});
