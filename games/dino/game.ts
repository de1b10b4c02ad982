import { Random } from 'collapse-arcade';
import {
  animateSprites,
  detectTriggers,
  Game,
  moveBodies,
  moveParticles,
  Rigidbody,
  settleCamera,
  TriggerEnter,
  type World,
} from '../../engine/index.ts';
import { Course, layCourse, nextScene, Obstacle, removeObstacle, slideObstacles, spawnSign } from './course.ts';
import { Dinosaur, landDinosaur, poseDinosaur, spawnDinosaur, steerDinosaur } from './dinosaur.ts';
import { addEffects, castShadow } from './effects.ts';
import { scrollLandscape, spawnLandscape } from './landscape.ts';
import { frameRun, spawnSky, turnSky } from './sky.ts';
import {
  ACCELERATION,
  Chose,
  Crashed,
  type Destination,
  Duck,
  Enter,
  Entered,
  Jump,
  Milestone,
  Progress,
  Restarted,
  scoreOf,
  TOP_SPEED,
} from './state.ts';

/** Ticks between hitting a spike and leaving for its scene. */
export const FLOURISH = 30;
/** Ticks after a crash in which a late jump does not start the next run. */
export const RESTART_GUARD = 36;
const MILESTONE = 100;
/** How fast the dinosaur leaps for joy, or is knocked off its feet. */
const LEAP = { entering: 400, crashed: 130 };

function stop(world: World, state: 'entering' | 'crashed', chosen = ''): void {
  const progress = world.single(Progress);
  if (progress.state === 'entering' || progress.state === state) return;
  Object.assign(progress, { state, stateTicks: 0, speed: 0, chosen });
  world.get(world.query(Dinosaur)[0], Rigidbody).velocityY = -LEAP[state];
  if (state === 'crashed') world.emit(Crashed);
  else world.emit(Chose, chosen);
}

/** Starts a new run on the same course. The scenery carries on from where it is. */
export function restartRun(world: World): void {
  const [entity] = world.query(Progress);
  const { startedAt, distance } = world.get(entity, Progress);
  const { destinations, seed } = world.get(entity, Course);
  for (const obstacle of world.query(Obstacle)) removeObstacle(world, obstacle);
  world.destroy(world.query(Dinosaur)[0]);
  world.add(entity, Progress({ startedAt: startedAt + distance }));
  world.add(entity, Course({ destinations, seed, random: new Random(seed) }));
  spawnDinosaur(world);
  world.emit(Restarted);
}

function advanceRun(world: World): void {
  const { input, time } = world;
  const progress = world.single(Progress);
  const stateTicks = ++progress.stateTicks;
  if (progress.state === 'entering' && stateTicks === FLOURISH) world.emit(Entered, progress.chosen);
  if (progress.state === 'crashed' && stateTicks > RESTART_GUARD && input.pressed(Jump)) restartRun(world);
  const scene = input.pressed(Enter) && nextScene(world);
  if (scene) stop(world, 'entering', scene);
  if (progress.state !== 'running') return;
  const milestones = Math.floor(scoreOf(progress) / MILESTONE);
  progress.speed = Math.min(TOP_SPEED, progress.speed + ACCELERATION * time.delta);
  progress.distance += progress.speed * time.delta;
  if (scoreOf(progress) >= (milestones + 1) * MILESTONE) world.emit(Milestone);
}

export function createDinoGame(seed: string, destinations: readonly Destination[]): Game {
  const game = new Game({
    actions: [Jump, Duck, Enter],
    systems: {
      fixedUpdate: [steerDinosaur, advanceRun, slideObstacles, moveBodies, landDinosaur, layCourse, detectTriggers],
      update: [poseDinosaur, animateSprites, moveParticles],
      lateUpdate: [settleCamera],
      render: [frameRun, scrollLandscape, turnSky, castShadow],
    },
  });
  const { world } = game;
  world.spawn('Run', Progress(), Course({ destinations, seed, random: new Random(seed) }));
  spawnDinosaur(world);
  for (const destination of destinations) spawnSign(world, destination);
  spawnSky(world, seed);
  spawnLandscape(world, seed);
  addEffects(world);
  world.on(TriggerEnter, ({ other }) => {
    const { scene } = world.get(other, Obstacle);
    stop(world, scene ? 'entering' : 'crashed', scene);
  });
  return game;
}
