import { type Problem, World as TileWorld } from 'collapse-arcade';
import {
  Animator,
  action,
  animateSprites,
  BoxCollider,
  Camera,
  clip,
  component,
  detectTriggers,
  Game,
  gameEvent,
  moveBodies,
  moveParticles,
  type Point,
  Rigidbody,
  SpriteRenderer,
  screenToWorld,
  Transform,
  TriggerEnter,
  type World,
  worldPose,
} from '../../../engine/index.ts';
import { CHUNK_SIDE, Meadow, PICKUP_LAYER, Pollen, streamChunks } from './meadow.ts';

/** In world units per second. */
const TOP_SPEED = 125;
/** The share of the way to the wanted velocity that is gained per second. */
const AGILITY = 7;
/** Nearer than this to a finger, the bee slows down. */
const ARRIVAL = 28;
/** How long a chain waits for its next grain, in seconds. */
const CHAIN_SECONDS = 1.4;
const CHAIN_PER_BONUS = 3;
export const POLLEN_PER_JAR = 10;

export const FlyLeft = action('Fly left', { keys: ['ArrowLeft', 'KeyA'], buttons: ['left'] });
export const FlyRight = action('Fly right', { keys: ['ArrowRight', 'KeyD'], buttons: ['right'] });
const FlyUp = action('Fly up', { keys: ['ArrowUp', 'KeyW'], buttons: ['up'] });
const FlyDown = action('Fly down', { keys: ['ArrowDown', 'KeyS'], buttons: ['down'] });

export const Gathered = gameEvent<Point & { plant: number; chain: number }>('Gathered');
export const Delivered = gameEvent('Delivered');

export const Bee = component('Bee', () => ({ pollen: 0, honey: 0, chain: 0, chainLeft: 0 }));
const Hive = component('Hive', () => ({}));

export const beeOf = (world: World) => world.query(Bee)[0];

/** Where the player wants to go, as a vector of length 1 at most. */
function heading(world: World, bee: Point): Point {
  const { input } = world;
  const target = screenToWorld(world.single(Camera), input.pointer);
  const { x, y } = input.pointer.down
    ? { x: (target.x - bee.x) / ARRIVAL, y: (target.y - bee.y) / ARRIVAL }
    : { x: input.axis(FlyLeft, FlyRight), y: input.axis(FlyUp, FlyDown) };
  const length = Math.max(1, Math.sqrt(x * x + y * y));
  return { x: x / length, y: y / length };
}

function steer(world: World): void {
  const bee = beeOf(world);
  const body = world.get(bee, Rigidbody);
  const { x, y } = heading(world, world.get(bee, Transform));
  body.velocityX += (x * TOP_SPEED - body.velocityX) * AGILITY * world.time.delta;
  body.velocityY += (y * TOP_SPEED - body.velocityY) * AGILITY * world.time.delta;
  if (Math.abs(x) > 0.1) world.get(bee, SpriteRenderer).flipX = x < 0;
}

function letChainLapse(world: World): void {
  const bee = world.single(Bee);
  bee.chainLeft = Math.max(0, bee.chainLeft - world.time.delta);
  if (bee.chainLeft === 0) bee.chain = 0;
}

function followBee(world: World): void {
  const { x, y } = worldPose(world, beeOf(world), world.time.ahead);
  Object.assign(world.single(Camera), { x, y });
}

function gather(world: World, grain: number): void {
  const bee = world.single(Bee);
  const { place, plant } = world.get(grain, Pollen);
  const { x, y } = worldPose(world, grain);
  bee.chain++;
  bee.chainLeft = CHAIN_SECONDS;
  bee.pollen += worthOf(bee.chain);
  world.single(Meadow).gathered.add(place);
  world.destroy(grain);
  world.emit(Gathered, { x, y, plant, chain: bee.chain });
}

/** How much pollen the latest grain of a chain gives. */
export const worthOf = (chain: number) => 1 + Math.floor(chain / CHAIN_PER_BONUS);

function deliver(world: World): void {
  const bee = world.single(Bee);
  if (bee.pollen < POLLEN_PER_JAR) return;
  bee.honey += Math.floor(bee.pollen / POLLEN_PER_JAR);
  bee.pollen %= POLLEN_PER_JAR;
  world.emit(Delivered);
}

interface FlightOptions extends Pick<Problem, 'rules' | 'constraints'> {
  seed: string;
  /** The plant that each tile is. */
  plants: readonly number[];
}

/** A bee over an endless meadow, with its hive at the origin. */
export function createFlight({ seed, plants, rules, constraints }: FlightOptions): Game {
  const tiles = new TileWorld({ seed, rules, constraints, chunkSize: CHUNK_SIDE });
  const game = new Game({
    actions: [FlyLeft, FlyRight, FlyUp, FlyDown],
    systems: {
      fixedUpdate: [steer, moveBodies, streamChunks, detectTriggers, letChainLapse],
      update: [animateSprites, moveParticles],
      lateUpdate: [followBee],
    },
  });
  const { world, camera } = game;
  const box = (side: number) => ({ x: -side / 2, y: -side / 2, width: side, height: side });
  world.spawn('Meadow', Meadow({ seed, tiles, plants }));
  world.spawn(
    'Hive',
    Hive(),
    Transform(),
    BoxCollider({ ...box(28), layer: PICKUP_LAYER }),
    SpriteRenderer({ frame: 'meadow/hive', layer: 1 }),
  );
  const bee = world.spawn(
    'Bee',
    Bee(),
    Transform({ x: 30, y: -6 }),
    Rigidbody(),
    BoxCollider({ ...box(14), mask: PICKUP_LAYER }),
    SpriteRenderer({ frame: 'meadow/bee-0', layer: 4 }),
    Animator({ clip: clip('meadow/bee', 4, 18) }),
  );
  world.spawn(
    'Shadow',
    Transform({ parent: bee, x: 2, y: 12 }),
    SpriteRenderer({ frame: 'meadow/bee-shadow', layer: 3 }),
  );
  world.on(TriggerEnter, ({ other }) => (world.has(other, Hive) ? deliver(world) : gather(world, other)));
  camera.zoom = 3;
  followBee(world);
  return game;
}
