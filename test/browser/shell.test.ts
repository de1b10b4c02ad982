import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { useArcade } from './harness.ts';
import { SCENES, SMALL_WINDOW } from './scenes.ts';

const open = useArcade();
const small = { context: SMALL_WINDOW };

const button = (tab, name) => tab.page.getByRole('button', { name, exact: true });

test('a bare address loads the dinosaur in under 350 kB gzipped', async () => {
  const bodies = [];
  const prepare = (page) => page.on('response', (response) => bodies.push(response.body()));
  const tab = await open('', { ...small, prepare });
  await tab.page.waitForLoadState('networkidle');
  expect(tab.page.url()).toMatch(/#\/dino\?seed=\d+/);
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThan(350_000);
});

test('the menu pictures every scene, works by keyboard alone, and is not a trap for Back', async () => {
  const tab = await open('no-such-scene?size=3', small);
  const { page } = tab;
  expect(await page.getByRole('status').textContent()).toContain('no scene called "no-such-scene"');
  await page.getByRole('link', { name: 'Menu' }).click();
  await tab.arrival('menu');
  const { scenes } = await tab.snapshot();
  expect([...scenes, 'menu'].sort()).toEqual(SCENES);
  const widths = () =>
    page.locator('.menu-picture img').evaluateAll((images) => images.map((image) => image.naturalWidth));
  await expect.poll(widths).toEqual(scenes.map(() => 160));

  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await tab.arrival(scenes[1]);
  for (const key of ['Escape', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await tab.arrival('dino');
  for (const scene of [scenes[1], 'menu', 'dino']) {
    await page.goBack();
    await tab.arrival(scene);
  }
});

test('a changed setting rewrites the link, without loading the scene again or adding to the history', async () => {
  const tab = await open('menu?seed=1', small);
  const unchanged = await tab.page.evaluate(async () => {
    const [{ game, settings }, { length }] = [window.arcade, history];
    for (let seed = 0; seed < 500; seed++) settings.seed.value = `a&b #${seed}`;
    await new Promise((resolve) => setTimeout(resolve));
    return window.arcade.game === game && history.length === length;
  });
  expect(unchanged).toBe(true);
  await expect.poll(() => tab.page.url()).toContain('499');
  await tab.reload();
  expect(await tab.page.evaluate(() => window.arcade.settings.seed.value)).toBe('a&b #499');
});

test('each of several quick changes is in the link at once, so that no reload can lose one', async () => {
  const tab = await open('menu?seed=1', small);
  const seeds = ['a', 'b', 'c', 'd', 'e'];
  const linked = await tab.page.evaluate(
    (values) =>
      values.map((value) => {
        window.arcade.settings.seed.value = value;
        return new URLSearchParams(location.hash.split('?')[1]).get('seed');
      }),
    seeds,
  );
  expect(linked).toEqual(seeds);
});

test('the pause menu stops time, lists the controls, remembers the sound settings, and restarts', async () => {
  const tab = await open('dino?seed=7', small);
  const { page } = tab;
  await tab.step(60);
  await button(tab, 'Pause menu').click();
  const paused = await tab.snapshot();
  await tab.step(60);
  expect(await tab.snapshot()).toEqual(paused);
  for (const section of ['Controls', 'Sound']) await page.getByText(section, { exact: true }).click();
  expect(await page.getByRole('dialog').innerText()).toMatch(/Jump.*\s+Space/);
  await page.getByLabel('Volume').fill('0.25');
  await page.getByRole('checkbox', { name: 'Mute' }).check();
  expect(await tab.axe()).toEqual([]);
  await button(tab, 'Restart').click();
  expect(await tab.snapshot()).toMatchObject({ paused: false, score: 0, best: paused.score });

  await tab.reload();
  await page.keyboard.press('x');
  expect(await page.evaluate(() => window.Howler.volume())).toBe(0.25);
  expect(await button(tab, 'Unmute').count()).toBe(1);
});

test('the inspector shows the hierarchy, live values and time per system, and steps one tick at a time', async () => {
  const tab = await open('dino?seed=7', small);
  const inspector = tab.page.getByRole('complementary', { name: 'Inspector' });
  const figure = (name) => inspector.locator('dt', { hasText: name }).locator('+ dd').innerText();
  await tab.page.keyboard.press('F2');
  await button(tab, 'Run').click();
  await button(tab, 'Pause').click();
  await tab.step(30);
  for (let step = 0; step < 2; step++) await button(tab, 'Single step').click();
  await expect.poll(() => figure('stateTicks')).toBe('2');
  expect(await tab.axe()).toEqual([]);
  await inspector.getByRole('tab', { name: 'Systems' }).click();
  expect(await figure('steerDinosaur')).toMatch(/^\d+\.\d+ ms$/);
  await tab.page.keyboard.press('F2');
  await expect.poll(() => tab.snapshot()).toMatchObject({ paused: false });
});

describe('trouble', () => {
  const withoutWebGl = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  };
  const withoutSimd = () => Object.assign(WebAssembly, { validate: () => false });

  test.each([
    ['WebGL', withoutWebGl],
    ['WebAssembly SIMD', withoutSimd],
  ])('a browser without %s is told so', async (feature, script) => {
    const tab = await open('dino', { ...small, wait: false, prepare: (page) => page.addInitScript(script) });
    expect(await tab.page.getByRole('alert').innerText()).toContain(`This browser has no ${feature}`);
  });

  test('a scene that fails, in loading or in play, says why and leaves a way out', async () => {
    const prepare = (page) => page.route(/\/dino[^/]*\.png$/, (route) => route.fulfill({ body: 'no picture' }));
    const tab = await open('dino', { ...small, wait: false, prepare });
    expect(await tab.page.getByRole('alert').innerText()).toMatch(
      /Dino has stopped\s+The picture .* could not be loaded/,
    );
    await tab.page.getByRole('link', { name: 'Main menu' }).click();
    await tab.page.getByRole('alert').waitFor({ state: 'detached' });
    await tab.arrival('menu');
    await tab.page.evaluate(() => window.arcade.game.addSystems({ update: [() => JSON.parse('{')] }));
    await expect(tab.step(1)).rejects.toThrow('JSON');
    expect(await tab.page.getByRole('alert').innerText()).toContain('Main menu has stopped');
    expect(tab.forgive(/could not be loaded|JSON/)).toHaveLength(2);
  });
});
