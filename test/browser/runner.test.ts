import { expect, test } from 'vitest';
import { createRunner, snapshotOf } from '../../games/runner/game.ts';
import { useArcade } from './harness.ts';

const open = useArcade();

const untilCrash = async (tab) => {
  await tab.stepUntil(({ alive }) => !alive, { stride: 600 });
  await tab.step(40);
  return tab.snapshot();
};

test('the keyboard plays, a crash shows the result, and one key retries', async () => {
  const tab = await open('runner?seed=keys');
  const press = async (key, ticks = 1) => {
    await tab.page.keyboard.press(key);
    await tab.step(ticks);
    return tab.snapshot();
  };
  expect(await press('ArrowLeft')).toMatchObject({ lane: 0 });
  expect(await press('KeyD')).toMatchObject({ lane: 1 });
  expect((await press('KeyW', 12)).height).toBeGreaterThan(1);
  expect(await press('ArrowDown', 5)).toMatchObject({ rolling: true, height: 0 });

  const { score, best } = await untilCrash(tab);
  expect(best).toBe(score);
  const shown = score.toLocaleString('en');
  expect(await tab.page.getByRole('alert').textContent()).toMatch(
    new RegExp(`${shown} points.*Best${shown}.*Seedkeys`),
  );
  expect(await tab.axe()).toEqual([]);
  expect(await press('Space')).toMatchObject({ alive: true, seed: 'keys', score: 0 });

  const idle = createRunner({ seed: 'keys' });
  while (snapshotOf(idle.world).alive) await idle.step();
  await tab.step(idle.world.time.ticks);
  // A key pressed just after the crash was meant for the run.
  expect(await press('KeyN')).toMatchObject({ alive: false, seed: 'keys' });
  await tab.step(40);
  const fresh = await press('KeyN');
  expect(fresh.alive).toBe(true);
  expect(fresh.seed).not.toBe('keys');
  await tab.reload();
  expect(await tab.snapshot()).toMatchObject({ seed: fresh.seed, best: fresh.best });
});

test('swipes play on a phone, and a tap retries', async () => {
  const tab = await open('runner?seed=touch', { device: 'phone' });
  const swipe = async (right, down, ticks = 1) => {
    await tab.swipe([195, 480, 195 + right, 480 + down]);
    await tab.step(ticks);
    return tab.snapshot();
  };
  expect(await swipe(80, 0)).toMatchObject({ lane: 2 });
  expect(await swipe(-80, 0)).toMatchObject({ lane: 1 });
  expect((await swipe(0, -80, 12)).height).toBeGreaterThan(1);
  expect(await swipe(0, 80, 5)).toMatchObject({ rolling: true, height: 0 });
  await untilCrash(tab);
  const { x, y, width, height } = await tab.page.getByRole('button', { name: 'Retry' }).boundingBox();
  // A scripted swipe is instant, and Chromium can spend the next tap on stopping its fling.
  const tapRetry = () => tab.page.touchscreen.tap(x + width / 2, y + height / 2).then(() => tab.snapshot());
  await expect.poll(tapRetry, { interval: 500 }).toMatchObject({ alive: true, distance: 0 });
});

test('the autopilot runs the track that Node makes, through a worker, slices and blocking', async () => {
  const tab = await open('runner?seed=same&chunk=16&traversal=shannon&costs=1');
  await tab.page.getByRole('button', { name: 'Watch' }).click();
  await tab.step(1500);
  expect(tab.page.workers()).toHaveLength(1);
  for (const name of ['Sliced', 'Blocking']) {
    await tab.page.getByRole('radio', { name }).check();
    await tab.step(1500);
  }
  const game = createRunner({ seed: 'same', rows: 16, traversal: 'shannon', autopilot: true });
  await game.step(4500);
  expect(await tab.snapshot()).toMatchObject({ ...snapshotOf(game.world), alive: true, safeChunks: 0 });
  await expect.poll(() => tab.page.url()).toMatch(/autopilot=1.*generation=blocking/);
  const costs = await tab.page.getByRole('region', { name: 'Costs' }).textContent();
  expect(costs).toMatch(/Last chunk[\d.]+ ms.*Median[\d.]+ ms.*99th percentile[\d.]+ ms.*Entities\d+/);
  expect(await tab.page.locator('.runner-graph .marks').getAttribute('d')).not.toBe('');
  expect(await tab.axe()).toEqual([]);
});

test('the run goes on when the worker crashes', async () => {
  const prepare = (page) =>
    page
      .context()
      .route(/worker[^/]*$/, (route) =>
        route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("broken")' }),
      );
  const tab = await open('runner?seed=crash&autopilot=1', { prepare });
  await tab.step(1800);
  expect(await tab.snapshot()).toMatchObject({ alive: true, safeChunks: 0 });
  expect(await tab.page.getByRole('status').first().textContent()).toContain('time slices');
  tab.forgive(/broken/);
});
