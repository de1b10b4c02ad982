import { expect, test } from 'vitest';
import { DEFAULT_RECIPE } from '../../games/galaxy/recipe.ts';
import { scatter } from '../../games/galaxy/scatter.ts';
import { useArcade } from './harness.ts';

const open = useArcade();

const ofKind = ({ bodies }, kind) => bodies.filter((body) => body.kind === kind);
const cameraOf = ({ page }) => page.evaluate(() => ({ ...window.arcade.game.camera }));

function nearest(snapshot, kind) {
  const reach = ({ x, y }) => Math.hypot(x - snapshot.you.x, y - snapshot.you.y);
  return ofKind(snapshot, kind).sort((a, b) => reach(a) - reach(b))[0];
}

async function type({ page }, label, text) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press('Enter');
}

test('the settings make the galaxy that Node makes, and a value out of range is explained', async () => {
  const tab = await open('galaxy?seed=7&size=10x8&stars=20&holes=2');
  const expected = scatter({ ...DEFAULT_RECIPE, size: { width: 10, height: 8 }, stars: 20, holes: 2 }, 7);
  const first = await tab.snapshot();
  expect(ofKind(first, 'star')).toEqual(expected.stars.map(({ kind, name, x, y }) => ({ kind, name, x, y })));
  const panel = tab.page.getByRole('complementary');
  expect(await panel.innerText()).toContain(`${expected.stars.length} of 20`);

  await type(tab, 'Most stars', '81');
  await panel.getByText('Most stars must be a whole number from 0 to 80.').waitFor();
  await type(tab, 'Grid width', '2');
  await panel.getByText('A grid of 2×8 has room for 16 stars, not 20.').waitFor();
  expect(ofKind(await tab.snapshot(), 'star')).toHaveLength(16);

  await type(tab, 'Grid width', '10');
  await panel.getByRole('button', { name: 'Run algorithm' }).click();
  const second = await tab.snapshot();
  expect(second.bodies).not.toEqual(first.bodies);
  await tab.reload();
  expect((await tab.snapshot()).bodies).toEqual(second.bodies);
});

test('mouse and keys pan, zoom, show details, and play a race to its end and again', async () => {
  const tab = await open('galaxy?seed=7&size=8x6&stars=8&holes=1');
  const { mouse, keyboard } = tab.page;
  const start = await tab.snapshot();
  const star = nearest(start, 'star');
  const { x, y } = await tab.onScreen(star);
  await mouse.click(x, y);
  await tab.step(1);
  await tab.page.getByRole('heading', { name: star.name }).waitFor();
  expect(await tab.axe()).toEqual([]);

  const before = await cameraOf(tab);
  await keyboard.down('KeyD');
  await tab.step(5);
  await keyboard.up('KeyD');
  expect((await cameraOf(tab)).x).toBeGreaterThan(before.x);
  await mouse.wheel(0, -400);
  await expect
    .poll(() => tab.step(1).then(async () => (await cameraOf(tab)).zoom), { timeout: 30_000 })
    .toBeGreaterThan(before.zoom);

  await keyboard.press('KeyE');
  await keyboard.press('Space');
  const end = await tab.stepUntil(({ winner }) => winner, { stride: 900 });
  expect(end.you.points + end.rival.points).toBeGreaterThanOrEqual(end.goal);
  await tab.page.getByRole('button', { name: 'Race again' }).click();
  expect(await tab.snapshot()).toMatchObject({ you: start.you, rival: start.rival, winner: null });
});

test('on a phone, a tap gathers a relic, a drag pans and a pinch zooms', async () => {
  const tab = await open('galaxy?seed=7&rival=easy', { device: 'phone' });
  const relic = nearest(await tab.snapshot(), 'relic');
  const { x, y } = await tab.onScreen(relic);
  await tab.page.touchscreen.tap(x, y);
  await tab.step(200);
  const after = await tab.snapshot();
  expect(after.you.points).toBeGreaterThan(0);
  expect(ofKind(after, 'relic')).not.toContainEqual(relic);

  const before = await cameraOf(tab);
  await tab.swipe([200, 400, 200, 340]);
  await tab.swipe([170, 400, 100, 400], [220, 400, 290, 400]);
  await tab.step(1);
  const camera = await cameraOf(tab);
  expect(camera.y).toBeGreaterThan(before.y);
  expect(camera.zoom).toBeGreaterThan(before.zoom);
  expect((await tab.snapshot()).you.waypoints).toBe(0);
});
