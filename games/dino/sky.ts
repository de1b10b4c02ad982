import { Random } from 'collapse-arcade';
import { palette } from '../../assets/palette.ts';
import {
  Camera,
  type Clip,
  clamp,
  clip,
  component,
  type Entity,
  mixColors,
  SpriteRenderer,
  snapZoom,
  TileMap,
  Transform,
  type World,
} from '../../engine/index.ts';
import { AHEAD, BEHIND, exactScoreOf, Layer, Progress } from './state.ts';

/** In points: night falls at every 700, after a sunset, and ends with a dawn of the same length. */
const DAY_LENGTH = 700;
const NIGHT_LENGTH = 250;
const TWILIGHT = 70;

/** The least that the camera shows, in art pixels, and the share of it that is under the ground. */
const LEAST_VIEW = { width: 256, height: 216 };
const UNDERGROUND = 0.27;
const DEEPEST = 200;

/** A colour by day, at sunset and by night. */
type Hours = readonly [number, number, number];

const { water, sky, cream, violet, pink, peach, orange, butter, ink, night, dusk, plum } = palette;
const ZENITH: Hours = [water, plum, ink];
/** Each band of the sky starts at this y. */
const SKY_BANDS: readonly { top: number; hours: Hours }[] = [
  { top: -250, hours: [mixColors(water, sky, 0.35), violet, night] },
  { top: -150, hours: [mixColors(water, sky, 0.7), pink, mixColors(night, dusk, 0.5)] },
  { top: -110, hours: [sky, orange, dusk] },
  { top: -64, hours: [mixColors(sky, cream, 0.5), butter, plum] },
];

/** Tinted by the hour. */
export const Sunlit = component('Sunlit', () => ({ hours: [0xffffff, 0xffb4c0, 0x6068a8] as Hours }));
/** Seen only at night. */
export const Glow = component('Glow', () => ({}));
/** Slides by at a share of the ground's speed, and comes round again after `period`. */
const Drift = component('Drift', () => ({ parallax: 0, period: 1, start: 0 }));
/** The sun or the moon, which sinks behind the mountains when its time is over. */
const Orb = component('Orb', () => ({ nocturnal: false }));

/** 0 by day, 1 by night. */
export function darknessAt(score: number): number {
  const sinceSunset = (score + TWILIGHT) % DAY_LENGTH;
  if (score + TWILIGHT < DAY_LENGTH) return 0;
  return clamp(Math.min(sinceSunset, 2 * TWILIGHT + NIGHT_LENGTH - sinceSunset) / TWILIGHT, 0, 1);
}

const colorAt = ([day, sunset, dark]: Hours, darkness: number) =>
  darkness < 0.5 ? mixColors(day, sunset, 2 * darkness) : mixColors(sunset, dark, 2 * darkness - 1);

/** How far the ground has slid in all, as of the frame being drawn. */
export function travelled(world: World): number {
  const { startedAt, distance, speed } = world.single(Progress);
  return Math.max(0, startedAt + distance - speed * world.time.ahead);
}

/** One picture repeated from side to side. */
function frieze(look: string | Clip, tileWidth: number, tileHeight: number, layer: number, rows = 1) {
  const width = 1 + Math.ceil((AHEAD + BEHIND) / tileWidth);
  return TileMap({
    width,
    height: rows,
    tileWidth,
    tileHeight,
    tiles: new Int8Array(width * rows),
    looks: [look],
    layer,
    ripple: 0.4,
  });
}

export function spawnSky(world: World, seed: string): void {
  const random = new Random(`${seed} sky`);
  const parent = world.spawn('Sky', Transform());
  const at = (y: number, x = -BEHIND) => Transform({ parent, x, y });

  for (const [index, { top, hours }] of SKY_BANDS.entries()) {
    world.spawn('Band of sky', at(top), frieze('dino/band', 64, 128, Layer.sky + index), Sunlit({ hours }));
  }
  world.spawn('Stars', at(-580), frieze(clip('dino/stars', 4, 2), 128, 128, Layer.sky + 5, 4), Glow());
  for (const name of ['Sun', 'Moon']) {
    const look = SpriteRenderer({ frame: `dino/${name.toLowerCase()}`, layer: Layer.sky + 6 });
    world.spawn(name, at(0), look, Orb({ nocturnal: name === 'Moon' }));
  }
  for (let index = 0; index < 16; index++) {
    const period = AHEAD + BEHIND + 80;
    const drift = Drift({ parallax: random.between(0.03, 0.09), period, start: (index * 0.382 * period) % period });
    const look = SpriteRenderer({ frame: `dino/cloud-${index % 3}`, layer: Layer.sky + 7 });
    world.spawn(
      'Cloud',
      at(-96 - index * index - 6 * index),
      look,
      drift,
      Sunlit({ hours: [0xffffff, peach, palette.slate] }),
    );
  }
  world.spawn(
    'Mountains',
    at(-108),
    frieze('dino/mountains', 384, 96, Layer.far),
    Drift({ parallax: 0.04, period: 384 }),
    Sunlit(),
  );
  world.spawn(
    'Hedge',
    at(-22),
    frieze('dino/hedge', 192, 20, Layer.town + 5),
    Drift({ parallax: 0.55, period: 192 }),
    Sunlit(),
  );
}

const lookOf = (world: World, entity: Entity) => world.find(entity, TileMap) ?? world.get(entity, SpriteRenderer);

export function turnSky(world: World): void {
  const camera = world.single(Camera);
  const darkness = darknessAt(exactScoreOf(world.single(Progress)));
  const distance = travelled(world);
  camera.background = colorAt(ZENITH, darkness);
  for (const entity of world.query(Sunlit))
    lookOf(world, entity).tint = colorAt(world.get(entity, Sunlit).hours, darkness);
  for (const entity of world.query(Glow))
    Object.assign(lookOf(world, entity), { visible: darkness > 0.5, alpha: 2 * darkness - 1 });
  for (const entity of world.query(Drift)) {
    const { parallax, period, start } = world.get(entity, Drift);
    const wrapped = (((start - distance * parallax) % period) - period) % period;
    // A frieze ends each period where it began; a cloud leaves at the left and comes back at the right.
    world.get(entity, Transform).x = world.has(entity, TileMap) ? wrapped - BEHIND : wrapped + AHEAD + 40;
  }
  for (const entity of world.query(Orb)) {
    const { nocturnal } = world.get(entity, Orb);
    const height = clamp(nocturnal ? 2 * darkness - 1 : 1 - 1.5 * darkness, 0, 1);
    const x = camera.x + (camera.view.width / camera.zoom) * (nocturnal ? -0.28 : 0.3);
    Object.assign(world.get(entity, Transform), { x: Math.round(x), y: 20 - 136 * height });
  }
}

/** Keeps the dinosaur near the left, with as much in view as fits between `BEHIND` and `AHEAD`. */
export function frameRun(world: World): void {
  const camera = world.single(Camera);
  const { view } = camera;
  const largest = snapZoom(camera, Math.min(view.width / LEAST_VIEW.width, view.height / LEAST_VIEW.height));
  camera.zoom = Math.max(largest, snapZoom(camera, view.width / AHEAD, Math.ceil));
  const width = view.width / camera.zoom;
  const height = view.height / camera.zoom;
  camera.x = width * 0.36;
  camera.y = Math.min(DEEPEST, height * UNDERGROUND) - height / 2;
}
