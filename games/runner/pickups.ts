import { type DataOf, lerp, type World } from '../../engine/index.ts';
import { Collected, type Gift, Multiplied, Pickup, type Place, Position, Powers, Runner, Score } from './components.ts';
import { floorAt } from './movement.ts';
import { type Chunk, strideOf } from './track/chunk.ts';
import { COLUMNS, cellOf, flagsOf, LANES, laneX, ROW_LENGTH, rules, tileNamed } from './track/tiles.ts';

export const POWER_TICKS = { magnet: 10 * 60, shield: 20 * 60 };
export const COINS_PER_MULTIPLIER = 30;
export const TOP_MULTIPLIER = 5;
const COIN_POINTS = 5;

/** In metres. */
const HOVER = 0.7;
const REACH = { z: 0.9, below: 0.6, above: 1.9 };
const MAGNET_RANGE = 12;
/** The share of the way that an attracted coin comes in each tick. */
const MAGNET_PULL = 0.22;
/** Coins arch over a hurdle as a jump does: this high, and this many ticks to either side. */
const ARCH = { height: 1.4, ticks: 18 };

const isCoins = flagsOf('coins');
const isGift = flagsOf('gift');
const HURDLE = tileNamed('hurdle');
const BAR = tileNamed('bar');

export const hasPickup = (tile: number) => isCoins[tile] === 1 || isGift[tile] === 1;

export const multiplierOf = ({ streak }: DataOf<typeof Score>) =>
  Math.min(TOP_MULTIPLIER, 1 + Math.floor(streak / COINS_PER_MULTIPLIER));

function hoverAt(chunk: Chunk, lane: number, row: number, z: number): number {
  if (chunk.tiles[cellOf(lane, row)] === BAR) return HOVER / 2;
  let lift = 0;
  for (let near = row - 2; near <= row + 2; near++) {
    if (chunk.tiles[cellOf(lane, near)] !== HURDLE) continue;
    const away = (z - (near + 0.5) * ROW_LENGTH) / (ARCH.ticks * strideOf(chunk));
    lift = Math.max(lift, ARCH.height * (1 - away * away));
  }
  return floorAt(chunk, lane, z) + HOVER + lift;
}

export function spawnPickups(world: World, chunk: Chunk, start: number): void {
  for (let row = 0; row < chunk.rows; row++) {
    for (let lane = 0; lane < LANES; lane++) {
      const tile = chunk.tiles[cellOf(lane, row) + COLUMNS];
      if (!hasPickup(tile)) continue;
      const gift = isGift[tile] ? (rules.names[tile] as Gift) : 'coin';
      for (const along of isGift[tile] ? [0.5] : [0.25, 0.75]) {
        const z = (row + along) * ROW_LENGTH;
        world.spawn(
          gift,
          Pickup({ gift }),
          Position({ x: laneX(lane), y: hoverAt(chunk, lane, row, z), z: start + z }),
        );
      }
    }
  }
}

function collect(world: World, gift: Gift, at: Place): void {
  if (gift === 'coin') {
    const score = world.single(Score);
    const before = multiplierOf(score);
    score.points += COIN_POINTS * before;
    score.coins++;
    score.streak++;
    if (multiplierOf(score) > before) world.emit(Multiplied, multiplierOf(score));
  } else world.single(Powers)[gift] = POWER_TICKS[gift];
  world.emit(Collected, { gift, at });
}

export function collectPickups(world: World): void {
  const { lane, y, distance, stride, crashedInto } = world.single(Runner);
  if (crashedInto) return;
  const { magnet } = world.single(Powers);
  const x = laneX(lane);
  for (const entity of world.query(Pickup)) {
    const at = world.get(entity, Position);
    const ahead = at.z - distance;
    if (ahead > MAGNET_RANGE) continue;
    const pickup = world.get(entity, Pickup);
    pickup.attracted ||= magnet > 0 && pickup.gift === 'coin' && ahead > 0;
    if (pickup.attracted) {
      at.x = lerp(at.x, x, MAGNET_PULL);
      at.y = lerp(at.y, y + HOVER, MAGNET_PULL);
      at.z = lerp(at.z, distance, MAGNET_PULL) + stride * MAGNET_PULL;
    }
    const isLevel = Math.abs(at.x - x) < 1 && at.y > y - REACH.below && at.y < y + REACH.above;
    if (pickup.attracted ? ahead > REACH.z : !isLevel || Math.abs(ahead) > REACH.z) continue;
    world.destroy(entity);
    collect(world, pickup.gift, at);
  }
}

export function wearPowers(world: World): void {
  const powers = world.single(Powers);
  powers.magnet = Math.max(0, powers.magnet - 1);
  powers.shield = Math.max(0, powers.shield - 1);
  powers.grace = Math.max(0, powers.grace - 1);
}
