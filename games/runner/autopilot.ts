import { component, type World } from '../../engine/index.ts';
import { actionFor } from './actions.ts';
import { Runner, Score, TookOver } from './components.ts';
import { type Body, distanceAt, type Move, rowAt } from './movement.ts';
import { hasPickup } from './pickups.ts';
import type { Chunk } from './track/chunk.ts';
import { stretchUnderfoot } from './track/laying.ts';
import { HUMAN, MOVES, type Reflexes, Router, type Taste, type Waypoint } from './track/route.ts';
import { COLUMNS, cellOf, LANES } from './track/tiles.ts';

/** For taking over in a spot that no person could get out of. */
const DESPERATE: Reflexes = { beat: 2, reaction: 2, slack: 0 };
const ROWS_SCANNED = 3;
const LEFT_FIRST: readonly Move[] = ['left', 'none', 'right', 'jump', 'roll'];
const RIGHT_FIRST: readonly Move[] = ['right', 'none', 'left', 'jump', 'roll'];

/** `route` holds the moves still to make in this chunk, and is undefined until they are planned. */
export const Autopilot = component('Autopilot', () => ({ engaged: false, route: undefined as Waypoint[] | undefined }));

/** Leans towards the lane with the most to pick up. */
function greed(chunk: Chunk): Taste {
  return ({ lane }, tick) => {
    const row = rowAt(chunk, distanceAt(chunk, tick));
    const worth = Array.from({ length: LANES }, (_, other) => {
      let found = other === lane ? 0.5 : 0;
      for (let ahead = 0; ahead < ROWS_SCANNED; ahead++) {
        if (hasPickup(chunk.tiles[cellOf(other, row + ahead) + COLUMNS])) found += ahead === 0 ? 2 : 1;
      }
      return found;
    });
    const best = worth.indexOf(Math.max(...worth));
    return best === lane ? MOVES : best < lane ? LEFT_FIRST : RIGHT_FIRST;
  };
}

function plan(chunk: Chunk, body: Body, tick: number): Waypoint[] {
  const route = new Router(chunk, HUMAN, greed(chunk)).routeFrom(body, tick, tick === 0 ? HUMAN.reaction : 0);
  return route ?? new Router(chunk, DESPERATE).routeFrom(body, tick) ?? [];
}

export function setAutopilot(world: World, engaged: boolean): void {
  Object.assign(world.single(Autopilot), { engaged, route: undefined });
}

/** An `input` system. It only taps the actions that a player would, and gives way to one who does. */
export function flyAutopilot(world: World): void {
  const pilot = world.single(Autopilot);
  const runner = world.single(Runner);
  if (!pilot.engaged || runner.crashedInto) return;
  if (Object.values(actionFor).some((action) => world.input.pressed(action))) {
    setAutopilot(world, false);
    world.emit(TookOver);
    return;
  }
  world.single(Score).assisted = true;
  if (runner.tick === 0 || !pilot.route) pilot.route = plan(stretchUnderfoot(world).chunk, runner, runner.tick);
  const [next] = pilot.route;
  if (next?.tick !== runner.tick || next.move === 'none') return;
  pilot.route.shift();
  world.input.tap(actionFor[next.move]);
}
