import { describe, expect, test } from 'vitest';
import { paintTiles } from '../../engine/components/tile-map.ts';
import { ChangedRows } from '../../engine/core/changed-rows.ts';
import {
  Animator,
  animateSprites,
  BoxCollider,
  burst,
  clip,
  detectTriggers,
  Game,
  mixColors,
  moveBodies,
  moveParticles,
  Particles,
  playClip,
  Rigidbody,
  SpriteRenderer,
  TileMap,
  Transform,
  TriggerEnter,
  TriggerExit,
} from '../../engine/index.ts';

describe('triggers', () => {
  function arena(velocityX) {
    const game = new Game({ systems: { fixedUpdate: [moveBodies, detectTriggers] } });
    const { world } = game;
    const log = [];
    world.on(TriggerEnter, ({ other }) => log.push(`enter ${world.nameOf(other)}`));
    world.on(TriggerExit, ({ other }) => log.push(`exit ${world.nameOf(other)}`));
    world.spawn('Player', Transform(), Rigidbody({ velocityX }), BoxCollider({ mask: 1 }));
    return { game, world, log };
  }

  test('passing through a box enters and leaves it once, and other layers go unnoticed', () => {
    const { game, world, log } = arena(10);
    world.spawn('Coin', Transform({ x: 3 }), BoxCollider());
    world.spawn('Ghost', Transform({ x: 3 }), BoxCollider({ layer: 2 }));
    world.spawn('Ceiling', Transform({ y: -1 }), BoxCollider({ width: 100 }));
    game.play(1);
    expect(log).toEqual(['enter Coin', 'exit Coin']);
  });

  test('a box that takes the number and place of a destroyed one is entered afresh', () => {
    const { game, world, log } = arena(0);
    const coin = world.spawn('Coin', Transform(), BoxCollider());
    game.play(0.1);
    world.destroy(coin);
    world.flush();
    expect(world.spawn('Gem', Transform(), BoxCollider())).toBe(coin);
    game.play(0.1);
    expect(log).toEqual(['enter Coin', 'enter Gem']);
  });
});

test('a clip loops, is not restarted by being asked for again, and a one-off holds its last frame', () => {
  const game = new Game({ systems: { update: [animateSprites] } });
  const run = clip('run', 3, 10);
  const entity = game.world.spawn('Runner', SpriteRenderer(), Animator());
  const frames = [run, run, run, clip('fall', 2, 100, true)].map((next) => {
    playClip(game.world.get(entity, Animator), next);
    game.play(7 / 60);
    return game.world.get(entity, SpriteRenderer).frame;
  });
  expect(frames).toEqual(['run-1', 'run-2', 'run-0', 'fall-1']);
});

test('bursts share one entity, are capped, and die away', () => {
  const game = new Game({ systems: { update: [moveParticles] } });
  for (let count = 0; count < 100; count++) burst(game.world, { x: 0, y: 0, colors: [1], count: 50, life: 0.5 });
  expect(game.world.query(Particles)).toHaveLength(1);
  expect(game.world.single(Particles).particles).toHaveLength(600);
  game.play(0.6);
  expect(game.world.single(Particles).particles).toEqual([]);
});

test('a tile map is painted tile by tile, and a cell that is emptied is cleared', () => {
  const picture = (...reds) => ({
    width: 2,
    height: 2,
    data: Uint8Array.from(reds.flatMap((red) => [red, 0, 0, 255])),
  });
  const pictures = [picture(1, 2, 3, 4), picture(5, 6, 7, 8)];
  const map = TileMap({ width: 2, height: 2, tileWidth: 2, tileHeight: 2, tiles: [0, 1, -1, 0], pictures }).data;
  const target = { width: 4, height: 4, data: new Uint8Array(64) };
  const painted = new Int32Array(4).fill(-1);
  const reds = () => target.data.filter((_, index) => index % 4 === 0).join('');
  expect(paintTiles(map, target, painted).take()).toEqual([[0, 4]]);
  expect(reds()).toBe('1256' + '3478' + '0012' + '0034');
  map.tiles[1] = -1;
  expect(paintTiles(map, target, painted).take()).toEqual([[0, 2]]);
  expect(reds()).toBe('1200' + '3400' + '0012' + '0034');
});

test('changed rows are given once, as runs that end within the picture', () => {
  const rows = new ChangedRows(10);
  rows.add(8, 5);
  rows.add(1, 2);
  rows.add(2, 2);
  expect(rows.take().join(' ')).toBe('1,4 8,10');
  expect(rows.take()).toEqual([]);
});

test('colours blend channel by channel', () => {
  expect(mixColors(0xff0010, 0x00ff30, 0.5)).toBe(0x808020);
});
