import { describe, expect, it } from 'vitest';
import { worldToScreen } from '../../../engine/index.ts';
import { addEffects } from '../../../games/galaxy/effects.ts';
import { showAll, startRace } from '../../../games/galaxy/game.ts';
import { Inspect, NextRelic, Pick, PreviousRelic, Rematch, sendShip } from '../../../games/galaxy/orders.ts';
import { DEFAULT_RECIPE } from '../../../games/galaxy/recipe.ts';
import { scatter } from '../../../games/galaxy/scatter.ts';
import { Gathered, Race, RematchAsked, Scattered } from '../../../games/galaxy/state.ts';
import { chaseNearest, finish, raceIn } from './play.ts';

/** The player starts at (486, 500) and the rival at (514, 500). */
const space = (bodies) => ({
  cellSize: 48,
  bounds: { x: 0, y: 0, width: 1000, height: 1000 },
  stars: [],
  holes: [],
  relics: [],
  ...bodies,
});
const relic = (name, x, y, type = 'shard') => ({ kind: 'relic', type, name, x, y });
const star = (x, y) => ({ kind: 'star', type: 'yellow', name: 'Sun', planets: [], x, y });

function press({ game, world }, action) {
  world.input.tap(action);
  game.play(1 / 60);
}

function tap(race, point) {
  Object.assign(race.world.input.pointer, worldToScreen(race.game.camera, point));
  press(race, Pick);
}

describe('orders', () => {
  it('keeps the rival waiting, while the planets circle, until the first one', () => {
    const race = raceIn(scatter(DEFAULT_RECIPE, 7));
    const before = race.snapshot();
    race.game.play(2);
    const after = race.snapshot();
    expect(after.rival).toEqual(before.rival);
    const moved = after.bodies.filter(({ x }, index) => x !== before.bodies[index].x);
    expect(moved).toEqual(after.bodies.filter(({ kind }) => kind === 'planet'));
    tap(
      race,
      after.bodies.find(({ kind }) => kind === 'relic'),
    );
    expect(race.snapshot().rival.waypoints).toBe(1);
  });

  it('selects a body of each kind where it is now, and only a relic sends the ship', () => {
    const race = raceIn(scatter({ ...DEFAULT_RECIPE, noise: 0, spacing: 2 }, 7));
    race.game.play(3);
    for (const kind of ['star', 'planet', 'hole', 'relic']) {
      const body = race.snapshot().bodies.find((each) => each.kind === kind);
      tap(race, body);
      expect(race.snapshot()).toMatchObject({ selected: { kind, name: body.name }, started: kind === 'relic' });
    }
  });

  it('gathers relics in the order picked, without one that is picked twice', () => {
    const relics = [
      relic('far', 400, 440),
      relic('near', 450, 540),
      relic('dropped', 400, 600),
      relic('bait', 990, 500, 'crown'),
    ];
    const race = raceIn(space({ relics: [...relics, relic('lure', 600, 500, 'crown')] }), 'easy');
    const gathered = [];
    race.world.on(Gathered, ({ side, relic }) => side === 'you' && gathered.push(relic.name));
    for (const index of [0, 2, 1, 2]) tap(race, relics[index]);
    race.game.play(7);
    expect(gathered).toEqual(['far', 'near']);
    expect(race.snapshot().you).toMatchObject({ points: 2, waypoints: 0 });
  });

  it('flies to a spot in open space, and stops there', () => {
    const race = raceIn(space());
    tap(race, { x: 420, y: 560 });
    race.game.play(5);
    const { you, winner } = race.snapshot();
    expect(Math.hypot(you.x - 420, you.y - 560)).toBeLessThan(5);
    expect(winner).toBeNull();
  });

  it('steps through relics and other bodies by key, bringing each into view', () => {
    const race = raceIn(space({ relics: [relic('far', 900, 20), relic('near', 450, 540)], stars: [star(890, 90)] }));
    const names = [NextRelic, PreviousRelic, Inspect].map((action) => {
      press(race, action);
      return race.snapshot().selected.name;
    });
    expect(names).toEqual(['near', 'far', 'Sun']);
    expect(race.game.camera).toMatchObject({ x: 900, y: 20 });
  });

  it('inspects from the middle of the view again once the selection has left it', () => {
    const race = raceIn(
      space({ relics: [relic('left', 500, 500), relic('middle', 500, 100), relic('aside', 550, 100)] }),
    );
    press(race, Inspect);
    race.game.camera.y = 100;
    const names = [0, 1, 2].map(() => {
      press(race, Inspect);
      return race.snapshot().selected.name;
    });
    expect(names).toEqual(['middle', 'aside', 'middle']);
  });
});

describe('flight', () => {
  function reached(bodies) {
    const race = raceIn(space(bodies));
    sendShip(race.world, { x: 0, y: 500 });
    race.game.play(5);
    return 486 - race.snapshot().you.x;
  }

  it('is faster past a star and slower past a black hole', () => {
    expect(reached({ stars: [star(440, 510)] })).toBeGreaterThan(reached() + 30);
    expect(reached({ holes: [{ kind: 'hole', name: 'Pit', x: 400, y: 510 }] })).toBeLessThan(reached() - 30);
  });

  it('gives a contested relic to the ship that is first, and takes it off the other’s route', () => {
    const prize = relic('prize', 600, 500, 'ring');
    const race = raceIn(space({ relics: [prize, relic('rest', 0, 0, 'crown')] }));
    sendShip(race.world, prize);
    race.game.play(3);
    expect(race.snapshot()).toMatchObject({ you: { points: 0, waypoints: 0 }, rival: { points: 2 }, winner: null });
  });
});

describe('a race', () => {
  function played(seed, skill, framesPerSecond) {
    const race = raceIn(scatter(DEFAULT_RECIPE, seed), skill);
    race.game.addSystems({ input: [chaseNearest] });
    return finish(race, framesPerSecond);
  }

  it('is lost by a player who only starts it, and can be run again after a moment', () => {
    const race = raceIn(scatter(DEFAULT_RECIPE, 7));
    let asked = 0;
    race.world.on(RematchAsked, () => asked++);
    sendShip(race.world, race.snapshot().you);
    press(race, Rematch);
    const { winner, rival, goal } = finish(race);
    expect([winner, rival.points >= goal, asked]).toEqual(['rival', true, 0]);
    race.game.play(1);
    press(race, Rematch);
    expect(asked).toBe(1);
  });

  it('is drawn when the relics run out with the points level', () => {
    const race = raceIn(space({ relics: [relic('west', 400, 500), relic('east', 600, 500)] }));
    race.game.addSystems({ input: [chaseNearest] });
    expect(finish(race).winner).toBe('draw');
  });

  it('is harder to win against a better rival', () => {
    const wins = (skill) =>
      Array.from({ length: 12 }, (_, seed) => played(seed, skill)).filter(({ winner }) => winner === 'you').length;
    expect(wins('easy')).toBeGreaterThanOrEqual(9);
    expect(wins('hard')).toBeLessThanOrEqual(6);
  });

  it('goes the same way at 30, 60 and 144 frames a second', () => {
    const [slow, ...others] = [30, 60, 144]
      .map((rate) => played(3, 'normal', rate))
      .map(({ you, rival }) => ({ you, rival }));
    expect(slow.you.points).toBeGreaterThan(0);
    expect(others).toEqual([slow, slow]);
  });

  it('leaves no entities behind for the next', () => {
    const galaxy = scatter(DEFAULT_RECIPE, 7);
    const race = raceIn(galaxy);
    addEffects(race.world);
    race.game.draw();
    const fresh = race.world.entities.length;
    sendShip(race.world, galaxy.relics[0]);
    race.game.play(10, 10);
    startRace(race.world, galaxy, 'normal');
    race.game.draw();
    race.world.flush();
    expect(race.world.entities).toHaveLength(fresh);
  });

  it('keeps entities only for the planets in view', () => {
    const race = raceIn(scatter({ ...DEFAULT_RECIPE, size: { width: 60, height: 60 }, stars: 2000 }, 7));
    const orbits = () => {
      race.game.play(2 / 60);
      return race.world.entities.filter((entity) => race.world.nameOf(entity).startsWith('Orbit')).length;
    };
    expect(orbits()).toBeGreaterThan(20);
    expect(orbits()).toBeLessThan(300);
    showAll(race.world);
    expect(orbits()).toBe(0);
  });
});

it('shows a large galaxy over some frames, without the last one or a relic that was gathered meanwhile', () => {
  const large = { ...DEFAULT_RECIPE, size: { width: 50, height: 40 }, stars: 900, holes: 0, density: 1 };
  const { game, world } = raceIn(scatter(large, 1));
  game.play(0.2);
  const galaxy = scatter(large, 2);
  startRace(world, galaxy, 'easy');
  const { relics, arriving } = world.single(Race);
  expect(arriving).toContain(galaxy.relics.at(-1));
  relics.delete(galaxy.relics.at(-1));
  game.play(0.2);
  const shown = world.query(Scattered).map((entity) => world.nameOf(entity));
  expect(shown.sort()).toEqual([...galaxy.stars, ...relics.keys()].map(({ name }) => name).sort());
  expect([...relics].every(([relic, entity]) => world.nameOf(entity) === relic.name)).toBe(true);
});
