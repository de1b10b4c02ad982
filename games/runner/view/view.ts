import { prefersReducedMotion, type Stage } from '../../../engine/browser.ts';
import { Camera, clamp, component, type Game, mixColors, type Scope, type World } from '../../../engine/index.ts';
import { Pickup, Position, Started, Stretch } from '../components.ts';
import { SIGHT, stretchUnderfoot, Track } from '../track/laying.ts';
import { COLUMNS, LANES, laneX, ROW_LENGTH, SLICE } from '../track/tiles.ts';
import { addEffects, moveSpecks, paintSpecks, Specks } from './effects.ts';
import { ease, Figure, paintFigure, poseFigure } from './figure.ts';
import { BEHIND, createLens, fitLens } from './lens.ts';
import { looks } from './models.ts';
import { Painter } from './painter.ts';
import { createScreen } from './screen.ts';
import { frameNamed } from './shapes.ts';
import { paintSky, skies } from './sky.ts';

/** What follows the runner slowly: the eye's place, and the sky as it changes from one district's to the next. */
const Follower = component('Follower', () => ({ x: 0, y: 0, oldSky: 0, sky: 0, skyChange: 1 }));

const SKY_CHANGE_SECONDS = 1.6;
const BEND = { most: 0.0007, metres: 110 };
/** The last metres of sight, in which things appear. */
const FRINGE = 20;
const PICKUP_PIXELS_PER_METRE = { coin: 27, gift: 20 };
const COINS = Array.from({ length: 6 }, (_, index) => frameNamed(`coin-${index}`));

function followFigure(world: World): void {
  const follower = world.single(Follower);
  const { x, y, floor } = world.single(Figure);
  const { district } = stretchUnderfoot(world).chunk;
  follower.x = ease(follower.x, 0.72 * x, 9, world);
  follower.y = ease(follower.y, 0.6 * floor + 0.4 * y, 6, world);
  if (district !== follower.sky) Object.assign(follower, { oldSky: follower.sky, sky: district, skyChange: 0 });
  follower.skyChange = Math.min(1, follower.skyChange + world.time.delta / SKY_CHANGE_SECONDS);
}

function aimLens({ lens }: Painter, world: World): void {
  const camera = world.single(Camera);
  const { x, y } = world.single(Follower);
  const { z } = world.single(Figure);
  const isCalm = prefersReducedMotion();
  const shake = isCalm ? 0 : camera.shake;
  lens.y = y + fitLens(lens, camera);
  lens.x = x;
  lens.z = z - BEHIND;
  lens.bend = isCalm ? 0 : BEND.most * Math.sin(z / BEND.metres);
  lens.middle += Math.round(shake * Math.sin(world.time.ticks * 2.1));
  lens.horizon += Math.round(shake * Math.cos(world.time.ticks * 1.7));
}

/** What has been passed fades, so that it never hides the runner. */
const passing = (depth: number) => clamp((depth - BEHIND + 1.8) / 1.5, 0, 1);
const appearing = (depth: number) => clamp((SIGHT - depth) / FRINGE, 0, 1);

function paintRow(painter: Painter, tiles: Int32Array, row: number, district: number, z: number): void {
  const look = looks[district];
  const depth = z + ROW_LENGTH / 2 - painter.lens.z;
  const presence = appearing(depth);
  for (let lane = 0; lane < LANES; lane++) painter.model(look.rails, laneX(lane), 0, z);
  for (const mirror of [-1, 1]) painter.model(look.verge, 0, 0, z, mirror);
  for (let cell = 0; cell < SLICE; cell++) {
    const { model, isBarrier } = look.tiles[tiles[row * SLICE + cell]];
    const lane = (cell % COLUMNS) - 1;
    if (lane < 0 || lane === LANES) painter.model(model, 0, 0, z, Math.sign(lane), presence);
    else painter.model(model, laneX(lane), 0, z, 1, isBarrier ? presence * passing(depth) : presence);
  }
}

function paintTrack(painter: Painter, world: World): void {
  const { lens } = painter;
  world.single(Track).stretches.forEach((entity) => {
    const { chunk, start } = world.get(entity, Stretch);
    // The eye starts behind the first row, which is drawn again there.
    const first = Math.max(start === 0 ? -Infinity : 0, Math.floor((lens.z - start) / ROW_LENGTH));
    for (let row = first; row < chunk.rows && start + row * ROW_LENGTH < lens.z + SIGHT; row++) {
      paintRow(painter, chunk.tiles, Math.max(0, row), chunk.district, start + row * ROW_LENGTH);
    }
  });
}

function paintPickups(painter: Painter, world: World): void {
  const { elapsed } = world.time;
  for (const entity of world.query(Pickup)) {
    const { x, y, z } = world.get(entity, Position);
    const depth = z - painter.lens.z;
    const presence = appearing(depth) * passing(depth);
    if (presence === 0) continue;
    const { gift } = world.get(entity, Pickup);
    if (gift === 'coin') {
      const scale = painter.scaleAt(z) / PICKUP_PIXELS_PER_METRE.coin;
      painter.sprite(COINS[Math.floor(elapsed * 10 + z / 2) % COINS.length], x, y - 0.35, z, { scale, presence });
      continue;
    }
    const scale = painter.scaleAt(z) / PICKUP_PIXELS_PER_METRE.gift;
    const bob = y + 0.12 * Math.sin(elapsed * 5);
    painter.sprite(frameNamed(gift), x, bob - 0.3, z, { scale, presence });
    painter.sprite(frameNamed('halo'), x, bob - 0.6, z, { scale, presence });
  }
}

/** Adds all that is only for show to a game whose rules need none of it. */
export function addView(game: Game, stage: Stage, scope: Scope): void {
  const painter = new Painter(createLens());
  const show = createScreen(stage, scope, painter);
  const { world } = game;
  world.spawn('View', Figure(), Follower(), Specks());
  world.on(Started, () => Object.assign(world.single(Follower), Follower().data));
  addEffects(world);

  function paintScene(): void {
    const { oldSky, sky, skyChange } = world.single(Follower);
    const drift = prefersReducedMotion() ? 0 : -3 * world.time.elapsed;
    painter.quads = 0;
    aimLens(painter, world);
    paintTrack(painter, world);
    paintPickups(painter, world);
    paintFigure(painter, world);
    paintSpecks(painter, world);
    paintSky(painter, sky, 300, skyChange, drift);
    if (skyChange < 1) paintSky(painter, oldSky, 400, 1, drift);
    show(painter.lens.zoom, mixColors(skies[oldSky].haze, skies[sky].haze, skyChange));
  }
  game.addSystems({ update: [poseFigure, followFigure, moveSpecks], render: [paintScene] });
}
