import { Random } from 'collapse-arcade';
import { palette } from '../../assets/palette.ts';
import {
  Animator,
  BoxCollider,
  clip,
  component,
  type DataOf,
  type Entity,
  NONE,
  Rigidbody,
  SpriteRenderer,
  TextRenderer,
  Transform,
  type World,
} from '../../engine/index.ts';
import { AHEAD, BEHIND, type Destination, Layer, Passed, Progress, START_SPEED } from './state.ts';

export const SIGN_FONT = 'Pixelify Sans';
export const SIGN_SIZE = 11;

/** The first spike comes into view after about three seconds. */
const FIRST_OBSTACLE = 5.5 * START_SPEED;
/** Seconds between obstacles. The first round is slow enough to read, and has no birds. */
const FIRST_ROUND_GAP = [2, 2.4] as const;
const LATER_GAP = [1, 1.8] as const;
const BIRD_CHANCE = 0.35;
/** One to jump, two to duck under, and one to keep calm under. */
const BIRD_HEIGHTS = [12, 23, 23, 46];
/** Clear of the highest jump. */
const SIGN_HEIGHT = 82;
const PUT_AWAY = { parent: NONE, y: -10_000 };
/** An obstacle is behind the dinosaur once it has got this far. */
const PASSED_AT = -22;

/** `scene` is where a spike leads. A bird has none. */
export const Obstacle = component('Obstacle', () => ({ scene: '', passed: false }));

const Sign = component('Sign', () => ({ scene: '' }));

export const Course = component('Course', () => ({
  destinations: [] as readonly Destination[],
  seed: '',
  random: new Random(0),
  signsLaid: 0,
  /** The distance at which the dinosaur meets the next obstacle to be laid. */
  nextAt: FIRST_OBSTACLE,
}));

function spawnSpike(world: World, x: number, destination: Destination): void {
  const { name, title } = destination;
  const parent = world.spawn(
    `Spike: ${title}`,
    Obstacle({ scene: name }),
    Transform({ x }),
    Rigidbody(),
    BoxCollider({ x: -5, y: -14, width: 10, height: 14 }),
    SpriteRenderer({ frame: 'dino/spike', anchorY: 1, layer: Layer.obstacle }),
  );
  const isSpare = (sign: Entity) => world.get(sign, Sign).scene === name && world.get(sign, Transform).parent === NONE;
  const sign = world.query(Sign).find(isSpare) ?? spawnSign(world, destination);
  Object.assign(world.get(sign, Transform), { parent, y: -SIGN_HEIGHT });
}

/** Its sign is put away for the next spike that leads there. */
export function removeObstacle(world: World, obstacle: Entity): void {
  for (const sign of world.query(Sign)) {
    const transform = world.get(sign, Transform);
    if (transform.parent === obstacle) Object.assign(transform, PUT_AWAY);
  }
  world.destroy(obstacle);
}

/** Lettering a sign takes much of a frame, so they are made beforehand, and wait out of sight. */
export function spawnSign(world: World, { name, title }: Destination): Entity {
  const sign = world.spawn(
    'Sign',
    Sign({ scene: name }),
    Transform(PUT_AWAY),
    SpriteRenderer({ frame: 'dino/sign', anchorY: 1, layer: Layer.sign }),
  );
  const layer = Layer.sign + 1;
  world.spawn('Icon', Transform({ parent: sign, y: -47 }), SpriteRenderer({ frame: `icon-${name}`, layer }));
  world.spawn(
    'Name',
    Transform({ parent: sign, y: -9.5 }),
    TextRenderer({ text: title, font: SIGN_FONT, size: SIGN_SIZE, maxWidth: 82, tint: palette.ink, layer }),
  );
  world.spawn(
    'Arrow',
    Transform({ parent: sign, y: 8 }),
    SpriteRenderer({ frame: 'dino/arrow-0', layer }),
    Animator({ clip: clip('dino/arrow', 4, 8) }),
  );
  return sign;
}

function spawnBird(world: World, x: number, height: number): void {
  world.spawn(
    'Pterodactyl',
    Obstacle(),
    Transform({ x, y: -height }),
    Rigidbody(),
    BoxCollider({ x: -11, y: -3, width: 21, height: 7 }),
    SpriteRenderer({ frame: 'dino/bird-0', layer: Layer.obstacle }),
    Animator({ clip: clip('dino/bird', 4, 9) }),
  );
}

const inFirstRound = ({ signsLaid, destinations }: DataOf<typeof Course>) => signsLaid < destinations.length;

export function layCourse(world: World): void {
  const course = world.single(Course);
  const { distance, speed } = world.single(Progress);
  const { destinations, random } = course;
  while (course.nextAt - distance <= AHEAD) {
    const x = course.nextAt - distance;
    const bird = !inFirstRound(course) && (destinations.length === 0 || random.chance(BIRD_CHANCE));
    if (bird) spawnBird(world, x, random.pick(BIRD_HEIGHTS));
    else spawnSpike(world, x, destinations[course.signsLaid++ % destinations.length]);
    const [least, most] = inFirstRound(course) ? FIRST_ROUND_GAP : LATER_GAP;
    course.nextAt += speed * random.between(least, most);
  }
}

export function slideObstacles(world: World): void {
  const { speed } = world.single(Progress);
  for (const entity of world.query(Obstacle)) {
    const obstacle = world.get(entity, Obstacle);
    const { x } = world.get(entity, Transform);
    world.get(entity, Rigidbody).velocityX = -speed;
    if (x < -BEHIND) removeObstacle(world, entity);
    if (x > PASSED_AT || obstacle.passed) continue;
    obstacle.passed = true;
    world.emit(Passed);
  }
}

/** The obstacles still to come, nearest first. */
export function obstaclesAhead(world: World): { scene: string; x: number; y: number }[] {
  return world
    .query(Obstacle)
    .filter((entity) => !world.get(entity, Obstacle).passed)
    .map((entity) => {
      const { x, y } = world.get(entity, Transform);
      return { scene: world.get(entity, Obstacle).scene, x, y };
    })
    .sort((a, b) => a.x - b.x);
}

/** The scene on the next sign, whether or not it has been laid yet. */
export function nextScene(world: World): string | undefined {
  const { destinations, signsLaid } = world.single(Course);
  return obstaclesAhead(world).find(({ scene }) => scene)?.scene ?? destinations[signsLaid % destinations.length]?.name;
}
