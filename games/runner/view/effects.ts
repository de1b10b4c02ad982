// Specks, shakes and sounds. They hear the rules' events, and the rules know nothing of them.
import { prefersReducedMotion } from '../../../engine/browser.ts';
import { Camera, component, playSound, type World } from '../../../engine/index.ts';
import {
  Bumped,
  Collected,
  Crashed,
  Landed,
  Moved,
  Multiplied,
  type Place,
  Runner,
  Shielded,
  Started,
} from '../components.ts';
import { laneX } from '../track/tiles.ts';
import { ease, Figure } from './figure.ts';
import type { Painter } from './painter.ts';
import { type Frame, frameNamed } from './shapes.ts';

interface Speck extends Place {
  frame: Frame;
  velocity: Place;
  age: number;
}

export const Specks = component('Specks', () => ({ specks: [] as Speck[], lastPuff: 0 }));

const LIFE = 0.45;
const SPECK_PIXELS_PER_METRE = 26;
const METRES_PER_PUFF = 3.4;
/** Coins that follow closely climb a pentatonic scale, in semitones. */
const COIN_SCALE = [0, 2, 4, 7, 9, 12];
const COIN_PAUSE_TICKS = 30;

/** `pace` is the share of the runner's speed that the specks keep. */
function scatter(world: World, name: string, at: Place, count: number, speed: number, pace: number): void {
  if (prefersReducedMotion()) return;
  const { specks } = world.single(Specks);
  const z = world.single(Runner).stride * 60 * pace;
  for (let index = 0; index < count; index++) {
    const angle = (Math.PI * (index + Math.random())) / count;
    const velocity = { x: speed * Math.cos(angle), y: speed * Math.sin(angle), z };
    specks.push({ ...at, frame: frameNamed(name), velocity, age: 0 });
  }
}

function onFigure(world: World, height: number): Place {
  const { x, y, z } = world.single(Figure);
  return { x, y: y + height, z: z - 0.3 };
}

export function addEffects(world: World): void {
  const sound = (name: string, rate = 1) => playSound(world, `runner/${name}`, { rate });
  const shake = (pixels: number) => Object.assign(world.single(Camera), { shake: pixels });
  let lastCoin = { tick: 0, note: 0 };

  world.on(Started, () => {
    Object.assign(world.single(Figure), Figure().data);
    Object.assign(world.single(Specks), Specks().data);
  });
  world.on(Moved, (move) => {
    sound(move === 'left' || move === 'right' ? 'dodge' : move);
    if (move === 'jump') world.single(Figure).stretch = 1.18;
  });
  world.on(Landed, () => {
    sound('land');
    world.single(Figure).stretch = 0.8;
    scatter(world, 'dust', onFigure(world, 0), 6, 2.4, 0.85);
  });
  world.on(Bumped, (move) => {
    sound('bump');
    shake(3);
    world.single(Figure).x = laneX(world.single(Runner).lane) + (move === 'left' ? -0.9 : 0.9);
    scatter(world, 'spark', onFigure(world, 0.9), 4, 3, 0.8);
  });
  world.on(Collected, ({ gift, at }) => {
    scatter(world, 'spark', at, gift === 'coin' ? 3 : 10, 3.5, 1);
    if (gift !== 'coin') return sound(gift);
    const { ticks } = world.time;
    lastCoin = { tick: ticks, note: ticks - lastCoin.tick > COIN_PAUSE_TICKS ? 0 : lastCoin.note + 1 };
    sound('coin', 2 ** (COIN_SCALE[lastCoin.note % COIN_SCALE.length] / 12));
  });
  world.on(Multiplied, () => sound('multiply'));
  world.on(Shielded, () => {
    sound('shatter');
    shake(5);
    scatter(world, 'shard', onFigure(world, 0.8), 14, 6, 0.95);
  });
  world.on(Crashed, () => {
    sound('crash');
    shake(8);
    scatter(world, 'spark', onFigure(world, 1.2), 10, 6, 0);
    scatter(world, 'dust', onFigure(world, 0.2), 8, 3.5, 0);
  });
}

export function moveSpecks(world: World): void {
  const { delta } = world.time;
  const { airborne, distance, roll } = world.single(Runner);
  const camera = world.single(Camera);
  const all = world.single(Specks);
  camera.shake = camera.shake < 0.3 ? 0 : ease(camera.shake, 0, 9, world);
  if (!airborne && distance - all.lastPuff > METRES_PER_PUFF / (roll > 0 ? 3 : 1)) {
    all.lastPuff = distance;
    scatter(world, 'dust', onFigure(world, 0), 1, 1, 0.75);
  }
  for (const speck of all.specks) {
    speck.age += delta;
    speck.x += speck.velocity.x * delta;
    speck.y += speck.velocity.y * delta;
    speck.z += speck.velocity.z * delta;
  }
  all.specks = all.specks.filter(({ age }) => age < LIFE);
}

export function paintSpecks(painter: Painter, world: World): void {
  for (const { frame, x, y, z, age } of world.single(Specks).specks) {
    const scale = (painter.scaleAt(z) / SPECK_PIXELS_PER_METRE) * (1 - (age / LIFE) ** 2);
    painter.sprite(frame, x, y, z, { scale, lift: 1 });
  }
}
