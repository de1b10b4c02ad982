// The one set of movement rules: the player, the autopilot and the check of each chunk all go through them.
import { type Chunk, lengthOf } from './track/chunk.ts';
import { COLUMNS, cellOf, flagsOf, LANES, ROW_LENGTH, tileNamed } from './track/tiles.ts';

/** Heights are metres in whole multiples of this, so that sums are exact and equal states are equal. */
export const GRAIN = 1 / 128;
export const ROOF = 2.5;
/** Per tick. A jump that is held rises against less gravity. */
const JUMP = 19 * GRAIN;
const GRAVITY = GRAIN;
const HELD_GRAVITY = 0.75 * GRAIN;
const DIVE = 0.5;
export const ROLL_TICKS = 36;
/** The highest ledge that the runner steps up. */
const STEP = 0.5;
/** A jump still counts this many ticks after running off the end of a roof. */
const LEDGE_TICKS = 5;

// Hit boxes, a little smaller than the art. Barriers stand in the middle of their rows.
const HURDLE_TOP = 0.625;
const BAR_TOP = 2.25;
const WALL_TOP = 2.875;
const BARRIER_REACH = 0.25;

export interface Body {
  lane: number;
  y: number;
  /** Metres per tick, upwards. */
  rise: number;
  /** Ticks left of a roll. */
  roll: number;
}

export type Move = 'none' | 'left' | 'right' | 'jump' | 'roll';
export type Obstacle = 'train' | 'hurdle' | 'bar' | 'wall';

const isTrain = flagsOf('train');
const isNose = flagsOf('nose');
const isWall = flagsOf('wall');
const [RAMP_FOOT, RAMP_TOP, HURDLE, ROOF_HURDLE, BAR] = ['ramp-foot', 'ramp-top', 'hurdle', 'roof-hurdle', 'bar'].map(
  tileNamed,
);

/** How far into the chunk the runner is once that many of its ticks are over. */
export const distanceAt = (chunk: Chunk, tick: number) => (lengthOf(chunk) * tick) / chunk.ticks;

export const rowAt = ({ rows }: Chunk, z: number) => Math.max(0, Math.min(rows - 1, Math.floor(z / ROW_LENGTH)));

/** The height of the ground, ramp or roof, `z` metres into a chunk. */
export function floorAt(chunk: Chunk, lane: number, z: number): number {
  const row = rowAt(chunk, z);
  const tile = chunk.tiles[cellOf(lane, row)];
  if (tile !== RAMP_FOOT && tile !== RAMP_TOP) return isTrain[tile] ? ROOF : 0;
  const climbed = (z / ROW_LENGTH - row + (tile === RAMP_TOP ? 1 : 0)) / 2;
  return Math.round((climbed * ROOF) / GRAIN) * GRAIN;
}

/** A barrier or a train's nose that the body would touch. */
function obstacleAt(chunk: Chunk, lane: number, z: number, { y, roll }: Body, margin: number): Obstacle | undefined {
  const { tiles } = chunk;
  if (isNose[tiles[cellOf(lane, rowAt(chunk, z + margin))]] && ROOF - y > STEP) return 'train';
  const row = rowAt(chunk, z);
  if (Math.abs(z - (row + 0.5) * ROW_LENGTH) > BARRIER_REACH + margin) return undefined;
  const cell = cellOf(lane, row);
  if (isWall[tiles[cell]]) return y < WALL_TOP ? 'wall' : undefined;
  if (tiles[cell] === BAR) return y < BAR_TOP && (roll === 0 || y > 0) ? 'bar' : undefined;
  if (tiles[cell] === HURDLE) return y < HURDLE_TOP ? 'hurdle' : undefined;
  return tiles[cell + COLUMNS] === ROOF_HURDLE && y < ROOF + HURDLE_TOP ? 'hurdle' : undefined;
}

function canEnter(chunk: Chunk, lane: number, z: number, body: Body, margin: number): boolean {
  const floor = Math.max(floorAt(chunk, lane, z - margin), floorAt(chunk, lane, z), floorAt(chunk, lane, z + margin));
  return floor - body.y <= STEP && !obstacleAt(chunk, lane, z, body, margin);
}

function canJump({ y, rise }: Body, floor: number): boolean {
  const ticks = -rise / GRAVITY;
  const hasJustLeftRoof = ticks > 0 && ticks <= LEDGE_TICKS && y === ROOF - (GRAVITY * ticks * (ticks - 1)) / 2;
  return y <= floor || hasJustLeftRoof;
}

/**
 * Makes a move before the chunk's tick number `tick`, and says whether it could be made.
 * `margin` lengthens every obstacle by that many metres at each end.
 */
export function makeMove(body: Body, move: Move, chunk: Chunk, tick: number, margin = 0): boolean {
  const z = distanceAt(chunk, tick);
  if (move === 'left' || move === 'right') {
    const lane = body.lane + (move === 'left' ? -1 : 1);
    if (lane < 0 || lane >= LANES || !canEnter(chunk, lane, z, body, margin)) return false;
    body.lane = lane;
  } else if (move === 'jump') {
    if (!canJump(body, floorAt(chunk, body.lane, z))) return false;
    body.rise = JUMP;
    body.roll = 0;
  } else if (move === 'roll') {
    body.rise = 0;
    body.roll = ROLL_TICKS;
  }
  return true;
}

/** Runs the chunk's tick number `tick`, and gives what the runner hit in it. */
export function step(body: Body, chunk: Chunk, tick: number, holdsJump = false, margin = 0): Obstacle | undefined {
  const z = distanceAt(chunk, tick + 1);
  const floor = floorAt(chunk, body.lane, z);
  if (floor - body.y > STEP) return 'train';
  if (body.roll > 0) {
    body.roll--;
    body.y -= DIVE;
  } else {
    body.y += body.rise;
    body.rise -= holdsJump && body.rise > 0 ? HELD_GRAVITY : GRAVITY;
  }
  if (body.y <= floor) {
    body.y = floor;
    // A jump from a ramp goes on, even where the ramp climbs faster.
    body.rise = Math.max(0, body.rise);
  }
  return obstacleAt(chunk, body.lane, z, body, margin);
}
