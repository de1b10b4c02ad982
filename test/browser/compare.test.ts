import { solve } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { LESSONS } from '../../games/compare/lessons.ts';
import { COMPARED } from '../../games/compare/recipe.ts';
import { NAIVE, recipeOf } from '../games/compare/fixtures.ts';
import { useArcade } from './harness.ts';
import { thumbnail } from './scenes.ts';

const open = useArcade();

const click = ({ page }, name) => page.getByRole('button', { name }).click();
const each = ({ panels }, field) => panels.map((panel) => panel[field]);
const cameraOf = ({ page }) => page.evaluate(() => ({ ...window.arcade.game.camera }));

async function inNode(id, choices) {
  const { problem, options } = await recipeOf(id, choices);
  return COMPARED.map((traversal) => Array.from(solve(problem, { ...options, traversal }).tiles));
}

async function finish(tab) {
  await tab.step(0);
  await click(tab, 'Go to the end');
  await tab.step(1);
  return tab.snapshot();
}

test('four panels grow the tiles that Node makes, and can be scrubbed back and seen four ways', async () => {
  const tab = await open('compare?seed=7&propagation=neighbours');
  const { page } = tab;
  await tab.step(100);
  const early = await tab.snapshot();
  expect(each(early, 'traversal')).toEqual(COMPARED);
  expect(each(early, 'step')).toEqual([200, 200, 200, 200]);

  await tab.step(250);
  const end = await tab.snapshot();
  expect(each(end, 'tiles')).toEqual(await inNode('meadow', { propagation: 'neighbours' }));
  expect(end.panels).toMatchObject(COMPARED.map(() => ({ done: true, stuck: false })));
  expect(Math.min(...each(end, 'ms'))).toBeGreaterThan(0);
  const { decisions, contradictions, shareError } = end.panels[2];
  expect(await page.getByRole('article', { name: 'Random' }).textContent()).toContain(
    `msDecisions${decisions}Contradictions${contradictions}Share error${shareError.toFixed(3)}`,
  );

  await page.getByLabel('Timeline').fill('201');
  await click(tab, 'One step back');
  await tab.step(1);
  expect((await tab.snapshot()).panels).toEqual(early.panels);

  const looks = new Set();
  for (const view of ['Entropy', 'Order', 'Contradictions', 'Picture']) {
    await page.getByRole('radio', { name: view }).check();
    await tab.step(0);
    looks.add(String(await thumbnail(tab)));
  }
  expect(looks.size).toBe(4);
});

test('a lesson sets the switches, its link reopens it, and its sentence goes when it no longer holds', async () => {
  const tab = await open('compare?seed=7&size=10x10');
  const { page } = tab;
  const sentence = page.getByRole('complementary').getByText(LESSONS.stuck.opening.sentence);
  await click(tab, LESSONS.stuck.title);
  await sentence.waitFor();
  const stuck = await finish(tab);
  expect(each(stuck, 'stuck')).toEqual([false, false, true, false]);
  expect(each(stuck, 'tiles')).toEqual(await inNode('meadow', NAIVE));
  expect(await page.getByRole('article', { name: 'Random' }).textContent()).toContain('Nothing fits at cell');

  await click(tab, LESSONS.stuck.contrast.label);
  expect(each(await finish(tab), 'done')).toEqual([true, true, true, true]);

  await click(tab, LESSONS.repair.title);
  await expect.poll(() => page.url()).toContain('sample=farm&propagation=neighbours&view=contradictions');
  await tab.reload();
  expect(each(await finish(tab), 'tiles')).toEqual(await inNode('farm', { propagation: 'neighbours' }));
  await page.getByText(LESSONS.repair.opening.sentence).waitFor();
  await page.getByRole('radio', { name: 'Backtrack' }).check();
  await page.getByText(LESSONS.repair.opening.sentence).waitFor({ state: 'detached' });

  await tab.go('compare?seed=7&sample=islands&size=128x128');
  await page.getByText('128×128 is too large').waitFor();
  expect(await tab.snapshot()).toMatchObject({ sample: 'islands', width: 32, height: 48 });
});

test('100 seeds are charted, can be cancelled, and outlive a crashed worker', async () => {
  const tab = await open('compare?seed=7&sample=dungeon&size=96x96');
  const { page } = tab;
  const survey = async () => (await tab.snapshot()).survey;
  await click(tab, 'Run 100 seeds');
  await page.getByText(/^[1-9]\d? of 100 seeds/).waitFor();
  await click(tab, 'Cancel');
  await page.getByText(/Stopped after \d+ of 100 seeds/).waitFor();
  expect((await survey()).status).toBe('cancelled');

  await click(tab, 'Run again');
  await page.getByText(/^[1-9]\d? of 100 seeds/).waitFor();
  await page
    .workers()
    .at(-1)
    .evaluate(() => setTimeout(() => reportError(new Error('on purpose'))));
  await page.getByRole('alert').getByText('the worker crashed').waitFor();

  await click(tab, 'Close');
  await click(tab, LESSONS.stuck.title);
  await click(tab, 'Run 100 seeds');
  await page.getByText('Measured just now').waitFor();
  await page
    .getByRole('img', { name: 'Finish rate: Horizontal 100%, Vertical 100%, Random 0%, Shannon 100%' })
    .waitFor();
  expect((await survey()).traversals.map(({ shareError }) => shareError > 0.1)).toEqual([true, true, false, true]);
  expect(await tab.axe()).toEqual([]);
  tab.forgive(/on purpose/);
});

test('on a phone, a pinch in one panel zooms the one camera, and a lesson folds the sheet away', async () => {
  const tab = await open('compare?seed=7&sample=realm', { device: 'phone' });
  const { page } = tab;
  await tab.step(1);
  const before = await cameraOf(tab);
  const { x, y, width } = await page.locator('.compare-opening').last().boundingBox();
  const middle = x + width / 2;
  await tab.swipe([middle - 10, y + 30, middle - 40, y + 30], [middle + 10, y + 30, middle + 40, y + 30]);
  await tab.step(1);
  const zoomed = await cameraOf(tab);
  expect(zoomed.zoom).toBeGreaterThan(2 * before.zoom);
  expect(zoomed.y).toBeLessThan(before.y);
  await click(tab, 'Show everything');
  await tab.step(0);
  expect(await cameraOf(tab)).toMatchObject({ zoom: before.zoom, y: before.y });

  await click(tab, 'Lessons and settings');
  await click(tab, LESSONS.propagation.title);
  await page
    .getByRole('region', { name: 'The four traversals' })
    .getByText(LESSONS.propagation.opening.sentence)
    .waitFor();
  expect(await page.getByRole('button', { name: 'Lessons and settings' }).getAttribute('aria-expanded')).toBe('false');
  await expect.poll(() => tab.snapshot()).toMatchObject({ sample: 'dungeon' });
});

test('the charts load in a browser whose language is no valid tag', async () => {
  const speakPosix = () => Object.defineProperty(Navigator.prototype, 'language', { value: 'en-US@posix' });
  const tab = await open('compare?seed=7', { prepare: (page) => page.addInitScript(speakPosix) });
  expect((await tab.snapshot()).panels).toHaveLength(4);
});
