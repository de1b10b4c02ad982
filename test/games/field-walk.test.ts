import { blocksModel } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { samples } from '../../assets/gallery.ts';
import { Transform, worldPose } from '../../engine/index.ts';
import {
  Bee,
  beeOf,
  createFlight,
  FlyLeft,
  FlyRight,
  Gathered,
  POLLEN_PER_JAR,
  worthOf,
} from '../../games/field/walk/flight.ts';
import { Chunk, Pollen } from '../../games/field/walk/meadow.ts';

const { rules } = blocksModel(samples[0].picture);
const newFlight = () => createFlight({ seed: '7', rules, plants: [0, 1, 2, 3] });
const chunksOf = (world) => world.query(Chunk).map((entity) => world.get(entity, Chunk));
const homeOf = (world) => chunksOf(world).find(({ x, y }) => x === 0 && y === 0);
const placesOf = (world) => world.query(Pollen).map((entity) => world.get(entity, Pollen).place);

function fly(game, action, seconds, framesPerSecond = 60) {
  game.world.input.press(action);
  game.play(seconds, framesPerSecond);
  game.world.input.release(action);
}

function land(game, { x, y }) {
  Object.assign(game.world.get(beeOf(game.world), Transform), { x, y });
  game.play(2 / 60);
}

test('flying back finds the same flowers, though they were forgotten meanwhile', () => {
  const game = newFlight();
  game.play(0.5);
  const home = homeOf(game.world);
  fly(game, FlyRight, 10);
  expect(homeOf(game.world)).toBeUndefined();
  expect(chunksOf(game.world).length).toBeLessThan(40);
  fly(game, FlyLeft, 10);
  expect(homeOf(game.world)).not.toBe(home);
  expect(homeOf(game.world).plants).toEqual(home.plants);
});

test('gathered pollen stays gone, and the hive turns it into honey', () => {
  const game = newFlight();
  const { world } = game;
  const bee = world.single(Bee);
  let gathered = 0;
  world.on(Gathered, ({ chain }) => (gathered += worthOf(chain)));
  game.play(0.5);
  const [first] = placesOf(world);
  while (bee.pollen < POLLEN_PER_JAR) land(game, worldPose(world, world.query(Pollen)[0]));
  for (const x of [5000, 0]) land(game, { x, y: 0 });
  game.play(0.5);
  expect(placesOf(world)).not.toContain(first);
  expect(bee.honey).toBeGreaterThan(0);
  expect(bee.honey * POLLEN_PER_JAR + bee.pollen).toBe(gathered);
});

test('the bee flies the same at 30 and 144 frames a second', () => {
  const [slow, fast] = [30, 144].map((rate) => {
    const game = newFlight();
    fly(game, FlyRight, 4, rate);
    return [game.world.get(beeOf(game.world), Transform).x, game.world.single(Bee).pollen];
  });
  expect(slow[0]).toBeGreaterThan(400);
  expect(fast).toEqual(slow);
});
