import { number } from 'valibot';
import music from '../../../assets/built/sound/music.ts';
import { palette } from '../../../assets/palette.ts';
import { prefersReducedMotion, type Stage } from '../../../engine/browser.ts';
import {
  AudioSource,
  burst,
  type DataOf,
  type Game,
  playSound,
  SpriteRenderer,
  snapZoom,
  Transform,
  type World,
} from '../../../engine/index.ts';
import { FlowerBed } from '../../shared/flower-bed.ts';
import { PLANT_SIZE, PLANTS } from '../../shared/plants.ts';
import { Button, Hud, type RunningScene, type SceneContext, SmallRecord, useLive } from '../../shell/index.ts';
import { SheetFrame } from '../ui/swatch.tsx';
import { Bee, beeOf, Delivered, Gathered, POLLEN_PER_JAR, worthOf } from './flight.ts';
import { CHUNK_SIDE, Chunk, Meadow, streamChunks } from './meadow.ts';

/** About how many plants are seen along the view's diagonal. */
const PLANTS_ACROSS = 27;
/** The arrow to the hive circles the bee at this distance, once the hive is this far away. */
const ARROW_ORBIT = 20;
const FAR_FROM_HOME = 70;
/** A chain climbs a pentatonic scale, in semitones. */
const CHAIN_NOTES = [-5, -3, 0, 2, 4, 7, 9, 12];

const best = new SmallRecord({ key: 'field.honey', label: 'honey record', version: 1, schema: number() });

/** Gives each chunk a flower bed for as long as it lives. */
function mirrorChunks(stage: Stage) {
  const beds = new Map<DataOf<typeof Chunk>, FlowerBed>();
  return function drawChunks(world: World): void {
    const chunks = new Set(world.query(Chunk).map((entity) => world.get(entity, Chunk)));
    for (const chunk of chunks) {
      if (beds.has(chunk)) continue;
      const corner = { x: chunk.x * CHUNK_SIDE, y: chunk.y * CHUNK_SIDE };
      const bed = stage.world.addChild(new FlowerBed(stage.textures, CHUNK_SIDE, CHUNK_SIDE, corner));
      bed.position.set(corner.x * PLANT_SIZE, corner.y * PLANT_SIZE);
      for (const [spot, plant] of chunk.plants.entries()) bed.plant(spot, plant);
      beds.set(chunk, bed);
    }
    for (const [chunk, bed] of beds) {
      if (chunks.has(chunk)) bed.draw(prefersReducedMotion() ? undefined : world.time.elapsed);
      else if (beds.delete(chunk)) bed.destroy({ children: true });
    }
  };
}

function addDrawing(game: Game, stage: Stage): void {
  const { world, camera } = game;
  const bee = beeOf(world);
  const arrow = world.spawn(
    'Way home',
    Transform({ parent: bee }),
    SpriteRenderer({ frame: 'meadow/arrow', layer: 5 }),
  );
  function fitZoom(): void {
    const zoom = snapZoom(
      camera,
      Math.max(1, Math.hypot(camera.view.width, camera.view.height) / PLANTS_ACROSS / PLANT_SIZE),
      Math.round,
    );
    if (zoom === camera.zoom && world.query(Chunk).length > 0) return;
    camera.zoom = zoom;
    streamChunks(world);
  }
  function pointHome(): void {
    const { x, y } = world.get(bee, Transform);
    const rotation = Math.atan2(-y, -x);
    const place = { rotation, x: ARROW_ORBIT * Math.cos(rotation), y: ARROW_ORBIT * Math.sin(rotation) };
    Object.assign(world.get(arrow, Transform), place);
    world.get(arrow, SpriteRenderer).visible =
      world.single(Bee).pollen >= POLLEN_PER_JAR && Math.hypot(x, y) > FAR_FROM_HOME;
  }
  camera.background = palette.grass;
  game.addSystems({ render: [fitZoom, pointHome, mirrorChunks(stage)] });
}

function addEffects(world: World): void {
  world.spawn('Music', AudioSource({ sound: 'music/meadow', music: true }));
  world.on(Gathered, ({ x, y, plant, chain }) => {
    playSound(world, 'field/pollen', { rate: 2 ** (CHAIN_NOTES[Math.min(chain, CHAIN_NOTES.length) - 1] / 12) });
    burst(world, { x, y, colors: [palette.butter, palette.cream, PLANTS[plant].colour], count: 12, size: 2 });
  });
  world.on(Delivered, () => {
    playSound(world, 'field/done');
    burst(world, { x: 0, y: 0, colors: [palette.gold, palette.butter], count: 40, speed: 110, life: 0.9, size: 2 });
    best.write(Math.max(best.read() ?? 0, world.single(Bee).honey));
  });
}

export function presentFlight(
  { stage, audio }: Pick<SceneContext, 'stage' | 'audio'>,
  game: Game,
  wayBack: string,
): RunningScene {
  const { world } = game;
  const record = best.read() ?? 0;
  audio.load({ music: { meadow: music.meadow } });
  addDrawing(game, stage);
  addEffects(world);

  function Basket() {
    const [pollen, honey, chain] = useLive(() => {
      const bee = world.single(Bee);
      return [bee.pollen, bee.honey, bee.chain];
    });
    return (
      <Hud>
        <p class="studio-count">
          <SheetFrame name="bubble-0" /> {pollen} pollen {worthOf(chain) > 1 && <b>×{worthOf(chain)}</b>}
        </p>
        <p class="studio-count">
          <SheetFrame name="honey" /> {honey} honey
        </p>
        <p class="hint">
          {pollen >= POLLEN_PER_JAR ? 'Follow the arrow to the hive.' : `${POLLEN_PER_JAR} pollen fill a jar.`}
          {record > 0 && ` Best: ${Math.max(record, honey)}.`}
        </p>
      </Hud>
    );
  }

  return {
    game,
    strap: 'Fly with the arrow keys, or hold where you want to go. Gather pollen quickly, and bring it home.',
    ui: () => (
      <>
        <Basket />
        <Hud at="top-right" bare>
          <Button icon="back" href={wayBack}>
            Studio
          </Button>
        </Hud>
      </>
    ),
    snapshot() {
      const { x, y } = world.get(beeOf(world), Transform);
      const { pollen, honey } = world.single(Bee);
      const { tiles, chunksMade } = world.single(Meadow);
      const under = tiles?.chunk(...([x, y].map((at) => Math.floor(at / PLANT_SIZE / CHUNK_SIDE)) as [number, number]));
      const chunk = { width: CHUNK_SIDE, height: CHUNK_SIDE, tiles: [...(under ?? [])] };
      return { done: true, stuck: false, ...chunk, bee: { x, y }, pollen, honey, chunks: chunksMade };
    },
  };
}
