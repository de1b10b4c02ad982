import { TRAVERSALS } from 'collapse-arcade';
import { Bumped, Shielded } from '../../../games/runner/components.ts';
import { createRunner, snapshotOf } from '../../../games/runner/game.ts';
import type { Chunk } from '../../../games/runner/track/chunk.ts';
import { ChunkMaker, DEFAULT_RECIPE, orderAfter } from '../../../games/runner/track/maker.ts';
import { type BenchContext, median, ms, percentile, type Suite } from '../suite.ts';

const SEEDS = 100;
/** About ten minutes of track. */
const ROWS_PER_SEED = 3360;
const MEGABYTE = 2 ** 20;

function survival({ target }: BenchContext): void {
  let survivors = 0;
  let touches = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const game = createRunner({ seed: String(seed), autopilot: true });
    game.world.on(Shielded, () => touches++);
    game.world.on(Bumped, () => touches++);
    game.play(600);
    if (snapshotOf(game.world).alive) survivors++;
  }
  target('autopilot alive after ten minutes', `${survivors} of ${SEEDS} seeds`, 'all', survivors === SEEDS);
  target('shields spent and trains bumped', String(touches), 'none', touches === 0);
}

function timeChunks(change: object, seeds: number) {
  const maker = new ChunkMaker();
  const times: number[] = [];
  let retries = 0;
  for (let seed = 0; seed < seeds; seed++) {
    const recipe = { ...DEFAULT_RECIPE, ...change, seed: `timed ${seed}` };
    let last: Chunk | undefined;
    for (let row = 0; row < ROWS_PER_SEED; row += recipe.rows) {
      const made = maker.make(orderAfter(recipe, last));
      last = made.chunk;
      times.push(made.ms);
      retries += made.retries;
    }
  }
  const p99 = percentile(times, 0.99);
  return { p99, text: `median ${ms(median(times))}, p99 ${ms(p99)}, ${retries} retries in ${times.length}` };
}

function chunkTimes({ target, report }: BenchContext): void {
  const { p99, text } = timeChunks({}, SEEDS);
  target('a chunk, made and checked', text, 'p99 under 2 ms', p99 < 2);
  for (const rows of [12, 48, 128]) report(`  of ${rows} rows`, timeChunks({ rows }, 20).text);
  for (const traversal of TRAVERSALS) report(`  by ${traversal}`, timeChunks({ traversal }, 20).text);
}

function hour({ target }: BenchContext): void {
  const game = createRunner({ seed: 'hour', autopilot: true });
  const entities: number[] = [];
  const heaps: number[] = [];
  for (let second = 1; second <= 3600; second++) {
    game.play(1);
    entities.push(game.world.entities.length);
    if (second % 600 !== 0) continue;
    globalThis.gc?.();
    const { heapUsed, external } = process.memoryUsage();
    heaps.push((heapUsed + external) / MEGABYTE);
  }
  const { alive } = snapshotOf(game.world);
  const [early, late] = [median(entities.slice(0, 600)), median(entities.slice(-600))];
  const counts = `${early} in the first ten minutes, ${late} in the last, at most ${Math.max(...entities)}`;
  target('entities over an hour, median', counts, 'flat, within 25%', alive && late < 1.25 * early);
  const sizes = `${heaps.map((size) => size.toFixed(1)).join(', ')} MB`;
  target('heap and buffers, every ten minutes', sizes, 'flat, within 1 MB', alive && heaps[5] - heaps[0] < 1);
}

export default {
  title: 'The runner',
  run(context) {
    survival(context);
    chunkTimes(context);
    hour(context);
  },
} satisfies Suite;
