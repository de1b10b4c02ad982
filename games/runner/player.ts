import type { DataOf, World } from '../../engine/index.ts';
import { actionFor, Jump } from './actions.ts';
import { Bumped, Crashed, Landed, Moved, Powers, Runner, Score, Shielded } from './components.ts';
import { distanceAt, floorAt, makeMove, type Obstacle, ROOF, step } from './movement.ts';
import { multiplierOf } from './pickups.ts';
import { strideOf } from './track/chunk.ts';
import { stretchUnderfoot, Track } from './track/laying.ts';
import { LANES } from './track/tiles.ts';

/** A move that cannot be made yet is tried for this many ticks: a jump before landing, a turn before a train's end. */
const PATIENCE = { left: 6, right: 6, jump: 10, roll: 1 };
const GRACE_TICKS = 75;

type RunnerData = DataOf<typeof Runner>;

function giveUpWish(world: World, { wish, lane }: RunnerData): void {
  const isTurn = (wish === 'left' && lane > 0) || (wish === 'right' && lane < LANES - 1);
  if (!isTurn) return;
  world.single(Score).streak = 0;
  world.emit(Bumped, wish);
}

export function steerRunner(world: World): void {
  const runner = world.single(Runner);
  if (runner.crashedInto) return;
  const { chunk } = stretchUnderfoot(world);
  const tryWish = () => {
    if (runner.wishTicks === 0 || !makeMove(runner, runner.wish, chunk, runner.tick)) return;
    runner.wishTicks = 0;
    world.emit(Moved, runner.wish);
  };
  tryWish();
  for (const move of ['left', 'right', 'roll', 'jump'] as const) {
    if (!world.input.pressed(actionFor[move])) continue;
    runner.wish = move;
    runner.wishTicks = PATIENCE[move];
    tryWish();
  }
  if (runner.wishTicks > 0 && --runner.wishTicks === 0) giveUpWish(world, runner);
}

function hit(world: World, runner: RunnerData, obstacle: Obstacle): void {
  const powers = world.single(Powers);
  if (powers.shield === 0 && powers.grace === 0) {
    Object.assign(runner, { crashedInto: obstacle, stride: 0, climb: 0 });
    world.emit(Crashed, obstacle);
    return;
  }
  // A shield carries the runner through a barrier, and up on to a train.
  if (obstacle === 'train') Object.assign(runner, { y: ROOF, rise: 0 });
  if (powers.grace > 0) return;
  Object.assign(powers, { shield: 0, grace: GRACE_TICKS });
  world.single(Score).streak = 0;
  world.emit(Shielded, obstacle);
}

export function moveRunner(world: World): void {
  const runner = world.single(Runner);
  if (runner.crashedInto) {
    runner.ticksSinceCrash++;
    return;
  }
  const { chunk, start } = stretchUnderfoot(world);
  const { y, airborne } = runner;
  const obstacle = step(runner, chunk, runner.tick++, world.input.held(Jump));
  const z = distanceAt(chunk, runner.tick);
  runner.distance = start + z;
  runner.stride = strideOf(chunk);
  runner.climb = runner.y - y;
  runner.airborne = runner.y > floorAt(chunk, runner.lane, z);
  const score = world.single(Score);
  score.points += runner.stride * multiplierOf(score);
  if (obstacle) hit(world, runner, obstacle);
  else if (airborne && !runner.airborne) world.emit(Landed);
  if (runner.tick < chunk.ticks) return;
  runner.tick = 0;
  world.single(Track).underfoot++;
}
