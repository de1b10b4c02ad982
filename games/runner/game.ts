import { Game, type World } from '../../engine/index.ts';
import { actions } from './actions.ts';
import { Autopilot, flyAutopilot, setAutopilot } from './autopilot.ts';
import { Pickup, Powers, Runner, Score, Started, Stretch } from './components.ts';
import { collectPickups, wearPowers } from './pickups.ts';
import { moveRunner, steerRunner } from './player.ts';
import { layChunks, layOpening, recycleBehind, Track } from './track/laying.ts';
import { DEFAULT_RECIPE, type Recipe } from './track/maker.ts';
import { abandonJob, type Generation, generateChunks, type Remote, Supply } from './track/supply.ts';

export interface RunnerOptions extends Partial<Recipe> {
  seed: string;
  autopilot?: boolean;
  generation?: Generation;
  remote?: Remote;
}

/** Begins a run, in place of any that is under way. */
export function startRun(world: World, recipe: Recipe): void {
  for (const kind of [Runner, Track, Stretch, Pickup]) for (const entity of world.query(kind)) world.destroy(entity);
  const supply = world.single(Supply);
  abandonJob(supply);
  Object.assign(supply, { recipe, last: undefined, inHand: [], made: 0, retries: 0, late: 0, times: [] });
  setAutopilot(world, world.single(Autopilot).engaged);
  world.spawn('Runner', Runner(), Powers(), Score());
  world.spawn('Track', Track());
  layOpening(world);
  world.emit(Started);
}

export function createRunner({ autopilot = false, generation = 'blocking', remote, ...recipe }: RunnerOptions): Game {
  const game = new Game({
    actions,
    systems: {
      input: [flyAutopilot],
      fixedUpdate: [steerRunner, moveRunner, collectPickups, wearPowers, layChunks, recycleBehind],
      update: [generateChunks],
    },
  });
  game.world.spawn('Generator', Supply({ generation, remote }));
  game.world.spawn('Autopilot', Autopilot({ engaged: autopilot }));
  startRun(game.world, { ...DEFAULT_RECIPE, ...recipe });
  return game;
}

export function snapshotOf(world: World) {
  const { crashedInto, distance, lane, y, roll, stride } = world.single(Runner);
  const { points, coins } = world.single(Score);
  const { made, late, retries, inHand, recipe } = world.single(Supply);
  const run = { alive: !crashedInto, distance, speed: stride * 60, lane, height: y, rolling: roll > 0 };
  const track = { seed: recipe.seed, chunks: made, safeChunks: late, chunksInHand: inHand.length, retries };
  return { ...run, score: Math.floor(points), coins, ...track };
}
