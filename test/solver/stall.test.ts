import { readFileSync } from 'node:fs';
import { overlapModel, readPicture, solve } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { samples } from '../../assets/gallery.ts';
import { StallWatch } from '../../solver/core/stall.ts';
import { range } from './support/problems.ts';

const STEP = 10;

/** How much work passes, with the same cells open, until the watch calls for a restart. */
function stallFrom(watch, work, openCells) {
  let stall = 0;
  while (!watch.callsForRestart(openCells, work + stall)) stall += STEP;
  return stall - STEP;
}

test("attempts that get nowhere are allowed stalls in Luby's sequence", () => {
  const watch = new StallWatch(500);
  let work = 0;
  const stalls = range(15).map(() => {
    const stall = stallFrom(watch, work, 400);
    work += stall;
    watch.noteRestart(work);
    return stall;
  });
  expect(stalls.map((stall) => stall / stalls[0])).toEqual([1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8]);
});

test('the more a restart would throw away, the longer a stall may last', () => {
  const [early, late] = [0, 400_000].map((work) => stallFrom(new StallWatch(500), work, 400));
  expect(late - early).toBe(100_000);
});

test.each([
  [399, true],
  [300, false],
])('getting from 400 to %i open cells is still a stall: %s', (openCells, isStall) => {
  const watch = new StallWatch(500);
  watch.callsForRestart(400, 0);
  expect(watch.callsForRestart(openCells, 1e6)).toBe(isStall);
});

test('where patches cannot help, repair costs little more than restarting does', async () => {
  const reef = await readPicture(readFileSync(new URL(samples.find(({ id }) => id === 'reef').url)));
  const plan = overlapModel(reef, { symmetry: 1 }).plan({ width: 48, height: 48, wrap: true });
  const [byRepair, byRestart] = ['repair', 'restart'].map((onStuck) => {
    const results = range(16).map((seed) => solve(plan, { seed, onStuck }));
    expect(results.map(({ status }) => status)).toEqual(results.map(() => 'done'));
    return results.reduce((sum, { stats }) => sum + stats.maskCalculations, 0);
  });
  expect(byRepair).toBeLessThan(2.5 * byRestart);
});
