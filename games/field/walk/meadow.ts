import { Random, type World as TileWorld } from 'collapse-arcade';
import {
  Animator,
  BoxCollider,
  Camera,
  clip,
  component,
  type Entity,
  type Point,
  SpriteRenderer,
  Transform,
  visibleRect,
  type World,
} from '../../../engine/index.ts';
import { GRASS, PLANT_SIZE } from '../../shared/plants.ts';

/** In plants, and in world units. */
export const CHUNK_SIDE = 12;
const CHUNK_SIZE = CHUNK_SIDE * PLANT_SIZE;
/** Chunks are made one per tick from this far outside the view, and forgotten from this far, in chunks. */
const PREPARED = 0.75;
const FORGOTTEN = 2;
const POLLEN_CHANCE = 0.045;
export const PICKUP_LAYER = 2;

const GLINT = clip('meadow/bubble', 4, 7);

export const Meadow = component('Meadow', () => ({
  seed: '',
  tiles: undefined as TileWorld | undefined,
  /** The plant that each tile is. */
  plants: [] as readonly number[],
  /** The places of the pollen that has been taken. */
  gathered: new Set<string>(),
  chunksMade: 0,
}));

export const Chunk = component('Chunk', () => ({ x: 0, y: 0, plants: new Int32Array() as Int32Array }));
export const Pollen = component('Pollen', () => ({ place: '', plant: GRASS }));

function spawnPollen(world: World, parent: Entity, spot: number, pollen: { place: string; plant: number }): void {
  const [x, y] = [(spot % CHUNK_SIDE) + 0.5, Math.floor(spot / CHUNK_SIDE) + 0.25];
  world.spawn(
    'Pollen',
    Pollen(pollen),
    Transform({ parent, x: x * PLANT_SIZE, y: y * PLANT_SIZE }),
    BoxCollider({ x: -6, y: -6, width: 12, height: 12, layer: PICKUP_LAYER }),
    SpriteRenderer({ frame: GLINT.frames[0], layer: 2 }),
    Animator({ clip: GLINT, time: spot / 10 }),
  );
}

function spawnChunk(world: World, { x, y }: Point): void {
  const meadow = world.single(Meadow);
  const plants = meadow.tiles?.chunk(x, y).map((tile) => meadow.plants[tile]) ?? new Int32Array();
  const chunk = world.spawn('Chunk', Chunk({ x, y, plants }), Transform({ x: x * CHUNK_SIZE, y: y * CHUNK_SIZE }));
  const random = new Random(`${meadow.seed} pollen ${x} ${y}`);
  meadow.chunksMade++;
  plants.forEach((plant, spot) => {
    if (plant === GRASS || !random.chance(POLLEN_CHANCE)) return;
    const place = `${x} ${y} ${spot}`;
    if (!meadow.gathered.has(place)) spawnPollen(world, chunk, spot, { place, plant });
  });
}

/** Keeps the chunks in and around the view alive, and no others. */
export function streamChunks(world: World): void {
  const seen = visibleRect(world.single(Camera));
  const [left, right] = [seen.x / CHUNK_SIZE, (seen.x + seen.width) / CHUNK_SIZE];
  const [top, bottom] = [seen.y / CHUNK_SIZE, (seen.y + seen.height) / CHUNK_SIZE];
  const distanceTo = ({ x, y }: Point) => Math.max(left - x - 1, x - right, top - y - 1, y - bottom);
  const alive = new Set<string>();
  for (const entity of world.query(Chunk)) {
    const chunk = world.get(entity, Chunk);
    if (distanceTo(chunk) > FORGOTTEN) world.destroy(entity);
    else alive.add(`${chunk.x} ${chunk.y}`);
  }
  let mayPrepare = true;
  for (let y = Math.floor(top - PREPARED); y < bottom + PREPARED; y++) {
    for (let x = Math.floor(left - PREPARED); x < right + PREPARED; x++) {
      if (alive.has(`${x} ${y}`) || !(mayPrepare || distanceTo({ x, y }) <= 0)) continue;
      spawnChunk(world, { x, y });
      mayPrepare = false;
    }
  }
}
