import { Pickup, Runner, Stretch } from '../../../games/runner/components.ts';
import { createRunner } from '../../../games/runner/game.ts';
import { spawnPickups } from '../../../games/runner/pickups.ts';
import { plainSlice } from '../../../games/runner/track/chunk.ts';
import { Track } from '../../../games/runner/track/laying.ts';
import { ChunkMaker, DEFAULT_RECIPE, orderAfter } from '../../../games/runner/track/maker.ts';
import { FIRST_SPEED } from '../../../games/runner/track/pace.ts';
import { COLUMNS, cellOf, ROW_LENGTH, SLICE, tileNamed } from '../../../games/runner/track/tiles.ts';

const LEGEND = {
  '.': ['rails', 'air'],
  h: ['hurdle', 'air'],
  b: ['bar', 'air'],
  W: ['wall-left', 'air'],
  N: ['tram-nose-left', 'air'],
  '#': ['tram-car', 'air'],
  '^': ['tram-car', 'roof-hurdle'],
  r: ['ramp-foot', 'air'],
  R: ['ramp-top', 'air'],
  o: ['rails', 'trail'],
  M: ['rails', 'magnet'],
  S: ['rails', 'shield'],
};

/** A chunk from one string per lane, with a character per row. */
export function drawnChunk(lanes: string[], speed = FIRST_SPEED) {
  const rows = lanes[0].length;
  const tiles = Int32Array.from({ length: rows * SLICE }, (_, cell) => plainSlice(0)[cell % SLICE]);
  lanes.forEach((marks, lane) => {
    for (const [row, mark] of [...marks].entries()) {
      [tiles[cellOf(lane, row)], tiles[cellOf(lane, row) + COLUMNS]] = LEGEND[mark].map(tileNamed);
    }
  });
  return { index: 0, row: 0, rows, ticks: Math.ceil((rows * ROW_LENGTH * 60) / speed), district: 0, tiles };
}

/** A game whose first chunk is drawn. Lanes are padded with bare rails. */
export function gameOn(...lanes: string[]) {
  const game = createRunner({ seed: 'drawn', rows: 64 });
  const { world } = game;
  const chunk = drawnChunk(lanes.map((marks) => marks.padEnd(64, '.')));
  for (const pickup of world.query(Pickup)) world.destroy(pickup);
  world.get(world.single(Track).stretches[0], Stretch).chunk = chunk;
  spawnPickups(world, chunk, 0);
  const runner = world.single(Runner);
  const runTo = (metres: number) => {
    while (runner.distance < metres && !runner.crashedInto) game.frame(1 / 60);
  };
  return { game, world, runner, runTo, input: world.input };
}

export function trackOf(recipe, count: number) {
  const maker = new ChunkMaker();
  const chunks = [];
  while (chunks.length < count)
    chunks.push(maker.make(orderAfter({ ...DEFAULT_RECIPE, ...recipe }, chunks.at(-1))).chunk);
  return chunks;
}
