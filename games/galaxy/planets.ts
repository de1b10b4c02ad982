import {
  Camera,
  component,
  NONE,
  overlaps,
  SpriteRenderer,
  Transform,
  visibleRect,
  type World,
} from '../../engine/index.ts';
import { type Planet, positionOf } from './bodies.ts';
import { clipOf, LAYERS } from './prefabs.ts';
import { InGalaxy, Race } from './state.ts';

/** Farther out than this, a planet would be less than two pixels wide. */
const LEAST_ZOOM = 0.4;
const WIDEST_SYSTEM = 36;

/** The ring round a star. The planet's own sprite is its child. */
const Orbit = component('Orbit', () => ({ planet: undefined as Planet | undefined, globe: NONE }));

function spawnOrbit(world: World, planet: Planet): void {
  const ring = world.spawn(
    `Orbit of ${planet.name}`,
    InGalaxy(),
    Transform({ x: Math.round(planet.star.x), y: Math.round(planet.star.y) }),
    SpriteRenderer({ frame: `galaxy/orbit-${planet.orbit}`, layer: LAYERS.rings }),
  );
  const sprite = SpriteRenderer({ frame: clipOf(planet).frames[0], layer: LAYERS.planet });
  world.add(ring, Orbit({ planet, globe: world.spawn(planet.name, Transform({ parent: ring }), sprite) }));
}

/** A large galaxy has thousands of planets, so only those in view have entities. */
export function streamPlanets(world: World): void {
  const race = world.single(Race);
  const camera = world.single(Camera);
  const seen = visibleRect(camera);
  race.showsPlanets = camera.zoom >= LEAST_ZOOM;
  const wanted = new Set<Planet>();
  const system = { x: 0, y: 0, width: 2 * WIDEST_SYSTEM, height: 2 * WIDEST_SYSTEM };
  for (const star of race.showsPlanets ? race.galaxy.stars : []) {
    system.x = star.x - WIDEST_SYSTEM;
    system.y = star.y - WIDEST_SYSTEM;
    if (overlaps(system, seen)) for (const planet of star.planets) wanted.add(planet);
  }
  for (const entity of world.query(Orbit)) {
    const { planet } = world.get(entity, Orbit);
    if (!planet || !wanted.delete(planet)) world.destroy(entity);
  }
  for (const planet of wanted) spawnOrbit(world, planet);
}

export function movePlanets(world: World): void {
  for (const entity of world.query(Orbit)) {
    const { planet, globe } = world.get(entity, Orbit);
    if (!planet) continue;
    const { x, y } = positionOf(planet, world.time.elapsed);
    Object.assign(world.get(globe, Transform), { x: x - planet.star.x, y: y - planet.star.y });
  }
}
