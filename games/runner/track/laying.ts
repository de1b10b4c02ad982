import { component, type DataOf, type Entity, type World } from '../../../engine/index.ts';
import { Pickup, Position, Runner, Stretch } from '../components.ts';
import { spawnPickups } from '../pickups.ts';
import { type Chunk, lengthOf, safeChunkAfter } from './chunk.ts';
import { makeAtOnce, Supply } from './supply.ts';

/** In metres: how far ahead the track is laid, and how far behind it is kept. */
export const SIGHT = 132;
const WAKE = 12;
/** Metres laid beyond sight at the start, to run while the worker starts up. */
const HEAD_START = 48;

/** The stretches that are laid, in order; which of them the runner is on; and the distance at which the last ends. */
export const Track = component('Track', () => ({ stretches: [] as Entity[], underfoot: 0, end: 0 }));

export function stretchUnderfoot(world: World): DataOf<typeof Stretch> {
  const { stretches, underfoot } = world.single(Track);
  return world.get(stretches[underfoot], Stretch);
}

function lay(world: World, track: DataOf<typeof Track>, chunk: Chunk): void {
  const name = chunk.index < 0 ? 'Safe chunk' : `Chunk ${chunk.index}`;
  track.stretches.push(world.spawn(name, Stretch({ chunk, start: track.end })));
  spawnPickups(world, chunk, track.end);
  track.end += lengthOf(chunk);
}

/** A run does not wait for its first chunks, nor begin with safe ones. */
export function layOpening(world: World): void {
  const track = world.single(Track);
  const supply = world.single(Supply);
  while (track.end < SIGHT + HEAD_START) {
    makeAtOnce(world, supply);
    for (const chunk of supply.inHand.splice(0)) lay(world, track, chunk);
  }
}

export function layChunks(world: World): void {
  const track = world.single(Track);
  if (track.end >= world.single(Runner).distance + SIGHT) return;
  const supply = world.single(Supply);
  const chunk = supply.inHand.shift();
  if (!chunk) supply.late++;
  lay(world, track, chunk ?? safeChunkAfter(world.get(track.stretches[track.stretches.length - 1], Stretch).chunk));
}

export function recycleBehind(world: World): void {
  const track = world.single(Track);
  const limit = world.single(Runner).distance - WAKE;
  const { chunk, start } = world.get(track.stretches[0], Stretch);
  if (start + lengthOf(chunk) > limit) return;
  world.destroy(track.stretches[0]);
  track.stretches.shift();
  track.underfoot--;
  for (const pickup of world.query(Pickup)) if (world.get(pickup, Position).z < limit) world.destroy(pickup);
}
