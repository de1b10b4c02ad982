// The runner as drawn: between ticks, and easing into each lane that the rules have already put it in.
import { prefersReducedMotion } from '../../../engine/browser.ts';
import { clamp, component, type DataOf, FIXED_DELTA, lerp, type World } from '../../../engine/index.ts';
import { Powers, Runner } from '../components.ts';
import { floorAt, ROLL_TICKS } from '../movement.ts';
import { stretchUnderfoot } from '../track/laying.ts';
import { laneX } from '../track/tiles.ts';
import { BEHIND, NATURAL_FOCAL } from './lens.ts';
import type { Painter } from './painter.ts';
import { frameNamed, shadow } from './shapes.ts';

export const Figure = component('Figure', () => ({
  x: 0,
  y: 0,
  z: 0,
  floor: 0,
  /** Goes back to 1 after a jump or a landing. */
  stretch: 1,
  /** Metres thrown back by a crash. */
  recoil: 0,
}));

const METRES_PER_FRAME = 0.85;
const RECOIL = 1.6;
/** A power blinks for this many ticks before it ends. */
const WARNING_TICKS = 120;
const SHADOW = shadow([-0.5, 0.5], [-0.5, 0.5], 'shadow').map((quad) => ({ ...quad, alpha: 0.45 }));

/** Closes the gap to `goal` at `rate` a second, whatever the frame's length. */
export const ease = (value: number, goal: number, rate: number, { time }: World) =>
  lerp(goal, value, Math.exp(-rate * time.delta));

export function poseFigure(world: World): void {
  const figure = world.single(Figure);
  const runner = world.single(Runner);
  const { chunk, start } = stretchUnderfoot(world);
  const rewind = world.time.ahead / FIXED_DELTA;
  figure.recoil = ease(figure.recoil, runner.crashedInto ? RECOIL : 0, 10, world);
  figure.stretch = ease(figure.stretch, 1, 12, world);
  figure.x = ease(figure.x, laneX(runner.lane), 24, world);
  figure.z = runner.distance - runner.stride * rewind - figure.recoil;
  const floor = floorAt(chunk, runner.lane, Math.max(0, figure.z - start));
  figure.floor = floor > runner.y + 0.5 ? 0 : floor;
  figure.y = runner.crashedInto ? ease(figure.y, figure.floor, 9, world) : runner.y - runner.climb * rewind;
}

function frameOf({ crashedInto, ticksSinceCrash, roll, airborne, rise }: DataOf<typeof Runner>, z: number): string {
  if (crashedInto) return ticksSinceCrash < 10 ? 'fox-fall' : `fox-dazed-${Math.floor(ticksSinceCrash / 14) % 2}`;
  if (roll > 0) return `fox-roll-${Math.floor((ROLL_TICKS - roll) / 4.5) % 4}`;
  if (airborne) return rise > 0 ? 'fox-rise' : 'fox-fall';
  return `fox-run-${Math.floor(Math.abs(z) / METRES_PER_FRAME) % 8}`;
}

const shows = (ticksLeft: number) => ticksLeft > WARNING_TICKS || ticksLeft % 20 > 8;

export function paintFigure(painter: Painter, world: World): void {
  const { x, y, z, floor, stretch } = world.single(Figure);
  const runner = world.single(Runner);
  const { magnet, shield, grace } = world.single(Powers);
  const exact = (painter.scaleAt(z) * BEHIND) / NATURAL_FOCAL;
  const scale = Math.abs(exact - 1) < 0.15 ? 1 : exact;
  const lean = clamp((laneX(runner.lane) - x) * 0.2, -0.3, 0.3);
  const isSteady = prefersReducedMotion() || Math.abs(stretch - 1) < 0.02;
  const pose = { scale, lean, stretch: isSteady ? 1 : stretch, presence: grace > 0 ? 0.6 : 1, lift: 0.9 };
  painter.model(SHADOW, x, floor + 0.12, z + 0.2);
  painter.sprite(frameNamed(frameOf(runner, z)), x, y, z, pose);
  if (runner.crashedInto) return;
  if (shows(shield)) painter.sprite(frameNamed('bubble'), x, y - 0.08, z, { scale, lift: 1 });
  if (shows(magnet))
    painter.sprite(frameNamed('magnet'), x - 0.65, y + 1.3 + 0.06 * Math.sin(z / 2), z, { scale, lift: 1.1 });
}
