import {
  animateSprites,
  Camera,
  controlCamera,
  frameCamera,
  Game,
  moveBodies,
  moveParticles,
  NONE,
  Particles,
  panActions,
  Transform,
  type World,
  zoomActions,
} from '../../engine/index.ts';
import { type Body, pointsOf, positionOf } from './bodies.ts';
import { fadePoints, fireEngines, keepVisible } from './effects.ts';
import { gatherRelics, judgeRace, SHIP_SPEED, slingshot, steerShips } from './flight.ts';
import { orderActions, takeOrders } from './orders.ts';
import { movePlanets, streamPlanets } from './planets.ts';
import { populate } from './populate.ts';
import { spawnShip } from './prefabs.ts';
import { planRival, RIVAL_SPEEDS, type Skill } from './rival.ts';
import type { Galaxy } from './scatter.ts';
import { InGalaxy, Race, Scattered, type Side, shipOf } from './state.ts';

/** Keeps a race short in a galaxy with thousands of relics. */
const HIGHEST_GOAL = 50;
/** The ships start back to back, each this far from the middle. */
const START_OFFSET = 14;
/** The side of the square that is in view at the start. */
const CLOSE_UP = 240;

export function createGalaxyGame(): Game {
  const game = new Game({
    actions: [...orderActions, ...panActions, ...zoomActions],
    systems: {
      fixedUpdate: [takeOrders, planRival, slingshot, steerShips, moveBodies, gatherRelics, judgeRace],
      update: [animateSprites, fireEngines, fadePoints, moveParticles],
      lateUpdate: [populate, controlCamera],
      render: [streamPlanets, movePlanets, keepVisible],
    },
  });
  Object.assign(game.camera, { minZoom: 0.015, maxZoom: 8 });
  game.world.spawn('Race', Race());
  return game;
}

/** Replaces whatever galaxy there was, and looks closely at the two ships. */
export function startRace(world: World, galaxy: Galaxy, skill: Skill): void {
  for (const entity of [...world.query(InGalaxy), ...world.query(Particles)]) world.destroy(entity);
  const [leaving, arriving] = [world.query(Scattered), [...galaxy.stars, ...galaxy.holes, ...galaxy.relics]];
  const relics = new Map(galaxy.relics.map((relic) => [relic, NONE]));
  const total = galaxy.relics.reduce((sum, relic) => sum + pointsOf(relic), 0);
  const goal = Math.min(HIGHEST_GOAL, Math.floor(total / 2) + 1);
  Object.assign(world.single(Race), Race({ galaxy, relics, leaving, arriving, goal }).data);
  populate(world);

  const [x, y] = [galaxy.bounds.width / 2, galaxy.bounds.height / 2];
  spawnShip(world, 'you', { x: x - START_OFFSET, y }, SHIP_SPEED);
  spawnShip(world, 'rival', { x: x + START_OFFSET, y }, RIVAL_SPEEDS[skill]);
  const camera = world.single(Camera);
  camera.bounds = galaxy.bounds;
  frameCamera(camera, { x: x - CLOSE_UP / 2, y: y - CLOSE_UP / 2, width: CLOSE_UP, height: CLOSE_UP });
}

/** A galaxy smaller than the close-up is already all in view. */
export function showAll(world: World): void {
  const { bounds } = world.single(Race).galaxy;
  const [width, height] = [Math.max(CLOSE_UP, bounds.width), Math.max(CLOSE_UP, bounds.height)];
  frameCamera(world.single(Camera), { x: (bounds.width - width) / 2, y: (bounds.height - height) / 2, width, height });
}

export function snapshotOf(world: World) {
  const { galaxy, relics, goal, started, outcome, selected } = world.single(Race);
  const describe = (body: Body) => ({ kind: body.kind, name: body.name, ...positionOf(body, world.time.elapsed) });
  const describeShip = (side: Side) => {
    const { entity, ship } = shipOf(world, side);
    const { x, y } = world.get(entity, Transform);
    return { x, y, points: ship.points, waypoints: ship.route.length };
  };
  const planets = galaxy.stars.flatMap((star) => star.planets);
  return {
    bodies: [...galaxy.stars, ...planets, ...galaxy.holes, ...relics.keys()].map(describe),
    you: describeShip('you'),
    rival: describeShip('rival'),
    goal,
    started,
    winner: outcome ?? null,
    selected: selected ? describe(selected) : null,
  };
}
