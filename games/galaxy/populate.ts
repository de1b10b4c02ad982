import { NONE, type World } from '../../engine/index.ts';
import { spawnBody } from './prefabs.ts';
import { Race } from './state.ts';

/** How many entities may come, and how many go, in one frame. */
const MOST_AT_ONCE = 500;

/** Swaps the last galaxy's entities for this one's: at once if they are few, and otherwise over some frames. */
export function populate(world: World): void {
  const { leaving, arriving, relics } = world.single(Race);
  for (const entity of leaving.splice(-MOST_AT_ONCE)) world.destroy(entity);
  for (const body of arriving.splice(0, MOST_AT_ONCE)) {
    if (body.kind !== 'relic') spawnBody(world, body);
    else if (relics.get(body) === NONE) relics.set(body, spawnBody(world, body));
  }
}
