import { palette } from '../../assets/palette.ts';
import {
  burst,
  Camera,
  component,
  type Entity,
  NONE,
  playSound,
  Rigidbody,
  SpriteRenderer,
  Transform,
  type World,
} from '../../engine/index.ts';
import { pointsOf } from './bodies.ts';
import { LAYERS } from './prefabs.ts';
import { Boosted, Dragged, Ended, Gathered, InGalaxy, Ordered, Race, Selected, Ship } from './state.ts';

export const SIDE_COLOURS = { you: palette.sky, rival: palette.pink };

const POINTS_SECONDS = 1.1;
const PUFFS_PER_SECOND = 20;
const ENGINE_BEHIND = 9;
const RELIC_SIZE = 21;

const Fading = component('Fading', () => ({ secondsLeft: POINTS_SECONDS }));

export function fadePoints(world: World): void {
  for (const entity of world.query(Fading)) {
    const fading = world.get(entity, Fading);
    fading.secondsLeft -= world.time.delta;
    world.get(entity, SpriteRenderer).alpha = Math.min(1, 3 * fading.secondsLeft);
    if (fading.secondsLeft <= 0) world.destroy(entity);
  }
}

export function fireEngines(world: World): void {
  const { elapsed, delta } = world.time;
  const puff = Math.floor(elapsed * PUFFS_PER_SECOND);
  for (const entity of world.query(Ship)) {
    const { side, route, boost } = world.get(entity, Ship);
    const flying = route.length > 0;
    world.get(entity, SpriteRenderer).frame = flying ? `galaxy/${side}-flying-${(puff >> 1) & 1}` : `galaxy/${side}`;
    if (!flying || puff === Math.floor((elapsed - delta) * PUFFS_PER_SECOND)) continue;
    const { x, y, rotation } = world.get(entity, Transform);
    burst(world, {
      x: x - ENGINE_BEHIND * Math.cos(rotation),
      y: y - ENGINE_BEHIND * Math.sin(rotation),
      colors: boost > 0 ? [palette.butter, palette.gold, palette.cream] : [SIDE_COLOURS[side]],
      count: boost > 0 ? 3 : 1,
      direction: rotation + Math.PI,
      spread: 0.9,
      speed: 16,
      life: 0.8,
    });
  }
}

/** Zoomed out, ships and relics shrink less than the map, so that the race can still be played. */
export function keepVisible(world: World): void {
  const { zoom } = world.single(Camera);
  const { relics, galaxy } = world.single(Race);
  const enlarge = (entity: Entity, scale: number) => {
    const transform = world.get(entity, Transform);
    transform.scaleX = transform.scaleY = Math.max(1, scale);
  };
  for (const entity of world.query(Ship)) enlarge(entity, 1 / zoom);
  for (const entity of relics.values())
    if (entity !== NONE) enlarge(entity, Math.min(1 / zoom, galaxy.cellSize / RELIC_SIZE));
}

/** Gives each event of the rules its sound and its sparks. */
export function addEffects(world: World): void {
  world.on(Selected, () => playSound(world, 'galaxy/inspect'));
  world.on(Boosted, (side) => side === 'you' && playSound(world, 'galaxy/boost'));
  world.on(Dragged, (side) => side === 'you' && playSound(world, 'galaxy/dragged'));
  world.on(Ended, (outcome) => playSound(world, outcome === 'rival' ? 'ui/lose' : 'ui/win'));
  world.on(Ordered, ({ x, y }) => {
    playSound(world, 'galaxy/order');
    burst(world, { x, y, colors: [SIDE_COLOURS.you], speed: 30, life: 0.35 });
  });
  world.on(Gathered, ({ side, relic }) => {
    const { x, y } = relic;
    const points = pointsOf(relic);
    playSound(world, side === 'you' ? 'galaxy/gather' : 'galaxy/taken', { rate: 0.875 + points / 8 });
    burst(world, {
      x,
      y,
      colors: [SIDE_COLOURS[side], palette.cream, palette.mint],
      count: 10 + 6 * points,
      life: 0.7,
    });
    const sprite = SpriteRenderer({ frame: `galaxy/plus-${points}`, layer: LAYERS.points, tint: SIDE_COLOURS[side] });
    world.spawn('Points', InGalaxy(), Fading(), Transform({ x, y: y - 10 }), Rigidbody({ velocityY: -14 }), sprite);
  });
}
