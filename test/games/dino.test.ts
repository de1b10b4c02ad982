import { allowedNeighbours } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import sheet from '../../assets/built/art/dino.ts';
import sounds from '../../assets/built/sound/dino.ts';
import { NONE, SoundPlayed, TextRenderer, TileMap, Transform } from '../../engine/index.ts';
import { BANDS } from '../../games/dino/bands.ts';
import { nextScene, Obstacle, obstaclesAhead } from '../../games/dino/course.ts';
import { Dinosaur } from '../../games/dino/dinosaur.ts';
import { createDinoGame, restartRun } from '../../games/dino/game.ts';
import { Stream } from '../../games/dino/landscape.ts';
import { sceneryOf } from '../../games/dino/motifs.ts';
import { darknessAt } from '../../games/dino/sky.ts';
import { Duck, Enter, Entered, Jump, Jumped, Progress, scoreOf, TOP_SPEED } from '../../games/dino/state.ts';

const SCENES = ['field', 'runner', 'lab'];

function start(seed = '7', player = undefined) {
  const game = createDinoGame(
    seed,
    SCENES.map((name) => ({ name, title: name })),
  );
  const { world } = game;
  const entered = [];
  world.on(Entered, (scene) => entered.push(scene));
  if (player) game.addSystems({ input: [player] });
  const height = () => -world.get(world.query(Dinosaur)[0], Transform).y;
  return { game, world, input: world.input, entered, height, progress: () => world.single(Progress) };
}

/** Taps to jump whatever `minds` accepts, and ducks under what flies at head height or above. */
const dodger =
  (minds = () => true) =>
  (world) => {
    const [next] = obstaclesAhead(world);
    const near = next && minds(next) && next.x < world.single(Progress).speed * 0.24;
    if (near && next.y > -20 && next.x > 25) world.input.tap(Jump);
    if (near && next.y <= -20) world.input.press(Duck);
    else world.input.release(Duck);
  };

function playUntil(game, done) {
  for (let frames = 0; !done(); frames++) {
    if (frames > 60 * 120) throw new Error(`Still not ${done}`);
    game.frame(1 / 60);
  }
}

describe('the menu', () => {
  test('someone who does nothing has five seconds to read, and then enters the first scene once', () => {
    const { game, entered, progress } = start();
    game.play(5);
    expect(progress().state).toBe('running');
    game.play(5);
    expect(entered).toEqual(['field']);
  });

  test.each(SCENES)('jumping every other spike enters %s', (wanted) => {
    const { game, entered } = start(
      '7',
      dodger(({ scene }) => scene !== wanted),
    );
    game.play(15);
    expect(entered).toEqual([wanted]);
  });

  test('the scenes come round in turn, again and again', () => {
    const { game, world } = start('7', dodger());
    const signs = [nextScene(world)];
    playUntil(game, () => (nextScene(world) !== signs.at(-1) ? signs.push(nextScene(world)) : 0) === 9);
    expect(signs).toEqual([...SCENES, ...SCENES, ...SCENES]);
  });

  test('Enter goes to the next sign without waiting for it', () => {
    const { game, input, entered } = start();
    input.tap(Enter);
    game.play(1);
    expect(entered).toEqual(['field']);
  });
});

describe('jumping', () => {
  function flight(steer) {
    const { game, input, height } = start();
    const heights = [];
    input.press(Jump);
    do {
      steer(input, heights.length);
      game.frame(1 / 60);
    } while (heights.push(height()) && height() > 0);
    return { first: heights[0], peak: Math.max(...heights), ticks: heights.length };
  }

  test('shows on the next frame, goes higher when held, and Down cuts it short', () => {
    const held = flight(() => {});
    const tapped = flight((input) => input.release(Jump));
    const dropped = flight((input, tick) => tick === 12 && input.press(Duck));
    expect(held.first).toBeGreaterThan(0);
    expect(held.peak).toBeGreaterThan(1.3 * tapped.peak);
    expect(dropped.ticks).toBeLessThan(0.6 * held.ticks);
  });

  test.each([
    [4, 2],
    [15, 1],
  ])('a press %d ticks before landing makes %d jumps in all', (early, jumps) => {
    const { ticks } = flight((input) => input.release(Jump));
    const { game, world, input } = start();
    let count = 0;
    world.on(Jumped, () => count++);
    input.tap(Jump);
    game.play((ticks - early) / 60);
    input.tap(Jump);
    game.play(1);
    expect(count).toBe(jumps);
  });
});

describe('the run', () => {
  test.each(['1', '2', 'three'])('seed %s can be survived past top speed, with a steady number of entities', (seed) => {
    const { game, world, progress } = start(seed, dodger());
    const counts = Array.from({ length: 180 }, () => {
      game.play(1, 30);
      return world.entities.length;
    });
    expect(progress()).toMatchObject({ state: 'running', speed: TOP_SPEED });
    expect(Math.max(...counts)).toBeLessThan(counts[0] + 30);
  });

  test('is the same at 30, 60 and 144 frames a second', () => {
    const [slow, ...others] = [30, 60, 144].map((rate) => {
      const { game, world, progress, height } = start('7', dodger());
      game.play(30, rate);
      return { ...progress(), height: height(), obstacles: obstaclesAhead(world) };
    });
    expect(scoreOf(slow)).toBeGreaterThan(200);
    expect(others).toEqual([slow, slow]);
  });

  test('a pterodactyl ends it; a late jump does not restart it, but a deliberate one does', () => {
    const { game, world, input, progress, entered } = start(
      '7',
      dodger(({ scene }) => scene),
    );
    const heard = new Set();
    world.on(SoundPlayed, ({ sound }) => heard.add(sound.replace('dino/', '')));
    playUntil(game, () => progress().state === 'crashed');
    input.tap(Jump);
    game.play(1);
    expect(progress().state).toBe('crashed');
    input.tap(Jump);
    game.play(0.1);
    expect([progress().state, scoreOf(progress()), nextScene(world), entered]).toEqual(['running', 0, 'field', []]);
    expect([...heard]).toEqual(expect.arrayContaining(['jump', 'land', 'pass', 'crash']));
    expect(Object.keys(sounds)).toEqual(expect.arrayContaining([...heard]));
  });

  test('Enter still leads to the next scene after a crash', () => {
    const { game, world, input, progress, entered } = start(
      '7',
      dodger(({ scene }) => scene),
    );
    playUntil(game, () => progress().state === 'crashed');
    const next = nextScene(world);
    input.tap(Enter);
    game.play(1);
    expect(entered).toEqual([next]);
  });

  test('night falls at every 700 points', () => {
    expect([0, 600, 700, 950, 1100, 1400, 2100].map(darknessAt)).toEqual([0, 0, 1, 1, 0, 1, 1]);
  });
});

describe('the scenery', () => {
  test('every tile has its art', () => {
    const { world } = start();
    const looks = world.query(TileMap).flatMap((entity) => world.get(entity, TileMap).looks);
    const frames = looks.flatMap((look) => look.frames ?? look).filter(Boolean);
    expect(frames.length).toBeGreaterThan(200);
    expect(frames.filter((frame) => !(frame.replace('dino/', '') in sheet.frames))).toEqual([]);
  });

  test.each(['1', '2', '3', '4'])('of seed %s keeps changing, and breaks no rule across its chunks', (seed) => {
    const { game, world, progress } = start(seed);
    const bands = world
      .query(Stream)
      .map((entity, index) => ({ ...world.get(entity, TileMap), ...sceneryOf(BANDS[index].motifs) }));
    const seen = new Set();
    for (let leap = 0; leap < 10; leap++) {
      progress().distance += 3000;
      game.draw();
      for (const { tiles, width, rules } of bands) {
        const fits = (cell, other, side) => allowedNeighbours(rules, tiles[cell], side).includes(tiles[other]);
        const broken = [...tiles.keys()].filter(
          (cell) =>
            (cell % width > 0 && !fits(cell, cell - 1, 'west')) ||
            (cell >= width && !fits(cell, cell - width, 'north')),
        );
        expect(broken).toEqual([]);
        seen.add(tiles.join());
      }
    }
    expect(seen.size).toBe(30);
  });
});

test('every spike stands under its own sign, which is made once and outlasts a restart', () => {
  const { game, world } = start('7', dodger());
  const names = () => world.query(TextRenderer).map((entity) => world.get(entity, TextRenderer));
  const made = names();
  const spikeUnder = (name) => world.get(world.get(name, Transform).parent, Transform).parent;
  let seen = 0;
  for (let second = 0; second < 20; second++) {
    if (second === 8) restartRun(world);
    game.play(1);
    const raised = world.query(TextRenderer).filter((name) => spikeUnder(name) !== NONE);
    const scenes = world.query(Obstacle).map((obstacle) => world.get(obstacle, Obstacle).scene);
    expect(raised.map((name) => world.get(name, TextRenderer).text).sort()).toEqual(scenes.filter(Boolean).sort());
    for (const name of raised)
      expect(world.get(spikeUnder(name), Obstacle).scene).toBe(world.get(name, TextRenderer).text);
    seen += raised.length;
  }
  expect(seen).toBeGreaterThan(SCENES.length);
  expect(names().filter((name) => made.includes(name))).toHaveLength(SCENES.length);
});
