import { Random } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { generateMap } from '../../games/strategy/map/generate.ts';
import { DEFAULT_RECIPE } from '../../games/strategy/map/recipe.ts';
import { fight, fightAt } from '../../games/strategy/war/combat.ts';
import { computerMoves } from '../../games/strategy/war/computer.ts';
import { leviesOf } from '../../games/strategy/war/economy.ts';
import { reachOf } from '../../games/strategy/war/movement.ts';
import { endGo, march } from '../../games/strategy/war/rules.ts';
import { readyArmies, startWar } from '../../games/strategy/war/state.ts';
import { citiesInDanger } from '../../games/strategy/war/threats.ts';

const GROUNDS = { '.': 'grass', f: 'forest', h: 'hills', '~': 'water', '-': 'road', '=': 'bridge' };

/** A land of one row. A digit is a city of that side, in a region of the same number. */
function strip(row) {
  const marks = [...row];
  const isPaved = (cell) => /[-=\d]/.test(marks[cell] ?? '');
  const founder = marks.map((mark) => (/\d/.test(mark) ? Number(mark) : -1));
  const land = {
    ...{ width: marks.length, height: 1, founder, region: founder },
    terrain: marks.map((mark) => GROUNDS[mark] ?? 'city'),
    roads: marks.map((_, cell) => (isPaved(cell) ? 2 * isPaved(cell + 1) + 8 * isPaved(cell - 1) : 0)),
  };
  const war = startWar(land);
  const place = (cell, side, troops) => war.armies.set(cell, { side, troops, ready: side === war.active ? troops : 0 });
  return { land, war, place };
}

describe('marching', () => {
  test.each([
    ['0-------1', [1, 2, 3, 4, 5]],
    ['0.......1', [1, 2]],
    ['0ff.....1', [1]],
    ['0h.h....1', [1, 2]],
    ['0~......1', []],
    ['0-=-....1', [1, 2, 3, 4]],
    ['0.=.....1', [1]],
    ['0-1-----1', [1, 2]],
  ])('from the west end of %s reaches %j', (row, cells) => {
    const { land, war } = strip(row);
    expect([...reachOf(land, war, 0).keys()]).toEqual(cells);
  });

  test('troops march once a turn, even after joining others that have not', () => {
    const { land, war } = strip('0-0-------1');
    march(land, war, { from: 0, to: 2 });
    expect(war.armies.get(2)).toEqual({ side: 0, troops: 6, ready: 2 });
    march(land, war, { from: 2, to: 4 });
    expect([2, 4].map((cell) => war.armies.get(cell).troops)).toEqual([4, 2]);
    expect(readyArmies(war)).toEqual([]);
    expect(() => march(land, war, { from: 2, to: 3 })).toThrow(/ready/);
  });

  test('an order that breaks the rules changes nothing', () => {
    const { land, war } = strip('0-------1');
    const before = structuredClone(war);
    expect(() => march(land, war, { from: 0, to: 7 })).toThrow(/cannot reach/);
    expect(() => march(land, war, { from: 8, to: 7 })).toThrow(/ready/);
    expect(war).toEqual(before);
  });
});

describe('fighting', () => {
  test.each([
    [10, 6, 0, { won: true, attackersLeft: 7, defendersLeft: 0 }],
    [10, 6, 2, { won: true, attackersLeft: 6, defendersLeft: 0 }],
    [10, 6, 4, { won: false, attackersLeft: 0, defendersLeft: 1 }],
    [8, 1, 8, { won: false, attackersLeft: 0, defendersLeft: 0 }],
  ])('%i against %i with cover %i', (attackers, defenders, cover, outcome) => {
    expect(fight(attackers, defenders, cover)).toMatchObject(outcome);
  });

  test('forest, hills and walls defend', () => {
    const { land, war } = strip('0.fh1.1');
    expect([1, 2, 3, 4, 6].map((cell) => fightAt(land, war, cell, 1).cover)).toEqual([0, 2, 4, 2, 8]);
  });

  test('a side that loses its last capital gives up its cities, and the last side standing wins', () => {
    const { land, war, place } = strip('0-1-1-2');
    war.cities.get(2).capital = true;
    war.cities.get(4).capital = false;
    place(0, 0, 40);
    expect(march(land, war, { from: 0, to: 2 })).toMatchObject({ tookCity: true, foeFell: true });
    expect([war.cities.get(4).side, war.armies.has(4), war.winner]).toEqual([0, false, null]);
    endGo(land, war);
    expect(war.active).toBe(2);
    endGo(land, war);
    march(land, war, { from: 2, to: 6 });
    expect(war.winner).toBe(0);
  });

  test('a city is in danger only if what can reach it could take it', () => {
    const { land, war, place } = strip('0-----0---------1');
    place(9, 1, 5);
    expect(citiesInDanger(land, war)).toEqual([]);
    place(10, 1, 2);
    expect(citiesInDanger(land, war)).toEqual([6]);
  });
});

describe('turns', () => {
  test('cities raise troops, and a whole region raises more', () => {
    const { land, war } = strip('0-0---1-1');
    expect([...endGo(land, war)]).toEqual([
      [0, 4],
      [2, 1],
    ]);
    expect(war.armies.get(0).troops).toBe(8);
    war.cities.get(2).side = 1;
    expect([...leviesOf(land, war, 0)]).toEqual([[0, 2]]);
  });

  test('after the last turn, the side with most points wins', () => {
    const { land, war } = strip('0-0---1');
    let goes = 0;
    for (; war.winner === null; goes++) endGo(land, war);
    expect([war.winner, war.turn, goes]).toEqual([0, war.lastTurn, 2 * war.lastTurn]);
  });

  test('one colour is not enough for a war', () => {
    expect(strip('0-0').war).toBeUndefined();
  });
});

describe('the computer', () => {
  function* randomMoves(land, war, random) {
    for (const from of readyArmies(war)) {
      const choices = [...reachOf(land, war, from).keys()];
      if (war.winner === null && choices.length > 0) yield { from, to: random.pick(choices) };
    }
  }

  /** `playerAt(side)` is a skill, or `random`. Gives the winner. */
  function playOut(seed, regions, playerAt) {
    const land = generateMap({ ...DEFAULT_RECIPE, regions, seed: `war ${seed}` });
    const war = startWar(land);
    const random = new Random(seed);
    for (let goes = 0; war.winner === null && goes < regions * war.lastTurn; goes++) {
      const player = playerAt(war.active);
      for (const move of player === 'random' ? randomMoves(land, war, random) : computerMoves(land, war, player))
        march(land, war, move);
      if (war.winner === null) endGo(land, war);
    }
    return war.winner;
  }
  const seeds = (length) => Array.from({ length }, (_, seed) => seed);

  test('100 four-player games all end with a winner, and no seat wins more than 40', () => {
    const winners = seeds(100).map((seed) => playOut(seed, 4, () => 'normal'));
    expect(winners).not.toContain(null);
    for (const seat of seeds(4)) expect(winners.filter((winner) => winner === seat).length).toBeLessThanOrEqual(40);
  }, 120_000);

  test.each(['easy', 'normal', 'hard'])(
    'on %s it beats a random mover nine times in ten, from either seat',
    (skill) => {
      const wins = seeds(20).filter(
        (seed) => playOut(seed, 2, (side) => (side === seed % 2 ? skill : 'random')) === seed % 2,
      );
      expect(wins.length).toBeGreaterThanOrEqual(18);
    },
    60_000,
  );

  test('it takes a capital that is there for the taking', () => {
    const { land, war, place } = strip('0-----1');
    place(3, 0, 14);
    expect(computerMoves(land, war, 'hard').next().value).toEqual({ from: 3, to: 6 });
  });

  test('it brings troops home to a threatened capital', () => {
    const { land, war, place } = strip('0------------1');
    place(2, 0, 6);
    place(4, 1, 18);
    for (const move of computerMoves(land, war, 'hard')) march(land, war, move);
    expect(citiesInDanger(land, war)).toEqual([]);
    expect(war.armies.get(0).troops).toBeGreaterThanOrEqual(6);
  });
});
