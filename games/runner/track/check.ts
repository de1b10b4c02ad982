import { type Body, distanceAt, floorAt } from '../movement.ts';
import type { Chunk } from './chunk.ts';
import { HUMAN, Router } from './route.ts';
import { LANES } from './tiles.ts';

/** The ticks in which a runner who has just entered a chunk reacts, dives to the floor, and can move again. */
export const RUN_IN = 2 * HUMAN.reaction;

function standing(chunk: Chunk, lane: number, tick: number): Body {
  return { lane, y: floorAt(chunk, lane, distanceAt(chunk, tick)), rise: 0, roll: 0 };
}

/**
 * Whether a person can get through the chunk however they left the last one: in any lane, at any point of any
 * jump, fall or roll.
 *
 * Those states are too many to search from, but they can be funnelled. Nothing may stand in the run-in, so every
 * runner survives it at any height. One who rolls halfway through it dives, and by its end is in exactly the state
 * of one who rolled on the floor. That leaves one search for each lane.
 */
export function isPassable(chunk: Chunk): boolean {
  const router = new Router(chunk);
  for (let lane = 0; lane < LANES; lane++) {
    for (let tick = 0; tick < RUN_IN; tick++) {
      if (!router.run(standing(chunk, lane, tick), 'none', tick, 1)) return false;
    }
    const body = standing(chunk, lane, HUMAN.reaction);
    if (!router.run(body, 'roll', HUMAN.reaction, HUMAN.reaction) || !router.leadsOn(body, RUN_IN)) return false;
  }
  return true;
}
