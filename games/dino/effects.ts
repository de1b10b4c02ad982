import { palette } from '../../assets/palette.ts';
import { burst, Camera, component, playSound, SpriteRenderer, Transform, type World } from '../../engine/index.ts';
import { Dinosaur } from './dinosaur.ts';
import { Chose, Crashed, Ducked, Jumped, Landed, Layer, Milestone, Passed, Progress } from './state.ts';

const { cream, sand, lime, gold, butter, red, pink, sky, lilac, violet } = palette;
const UP = -Math.PI / 2;

const Shadow = component('Shadow', () => ({}));

const dinosaurHeight = (world: World) => -world.get(world.query(Dinosaur)[0], Transform).y;

/** Gives each event of the rules its sound and its specks. */
export function addEffects(world: World): void {
  world.spawn('Shadow', Shadow(), Transform(), SpriteRenderer({ frame: 'dino/shadow', layer: Layer.sign }));
  const kickUpDust = (count: number) => {
    const driftX = -world.single(Progress).speed / 2;
    burst(world, {
      x: 0,
      y: -1,
      colors: [cream, sand, lime],
      count,
      direction: UP,
      spread: 2.6,
      driftX,
      gravity: 160,
      size: 2,
    });
  };
  const explode = (colors: number[], count: number, shake: number) => {
    burst(world, {
      x: 10,
      y: -14 - dinosaurHeight(world),
      colors,
      count,
      speed: 170,
      gravity: 220,
      life: 0.9,
      size: 2,
    });
    world.single(Camera).shake = shake;
  };

  // The run begins with a kick.
  kickUpDust(5);
  world.on(Jumped, () => {
    playSound(world, 'dino/jump');
    kickUpDust(5);
  });
  world.on(Landed, () => {
    playSound(world, 'dino/land');
    kickUpDust(10);
  });
  world.on(Ducked, () => {
    playSound(world, 'dino/duck');
    kickUpDust(4);
  });
  world.on(Passed, () => {
    playSound(world, 'dino/pass');
    burst(world, { x: -22, y: -22, colors: [butter, cream], count: 7, driftX: -world.single(Progress).speed, size: 2 });
  });
  world.on(Milestone, () => playSound(world, 'dino/milestone'));
  world.on(Chose, () => {
    playSound(world, 'dino/enter');
    explode([gold, red, pink, sky, cream], 60, 2);
  });
  world.on(Crashed, () => {
    playSound(world, 'dino/crash');
    explode([lilac, violet, cream], 24, 4);
  });
}

export function castShadow(world: World): void {
  const transform = world.get(world.query(Shadow)[0], Transform);
  transform.scaleX = 1 / (1 + dinosaurHeight(world) / 50);
}
