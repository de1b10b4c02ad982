import { describe, expect, test } from 'vitest';
import { useArcade } from './harness.ts';
import { SCENES, SMALL_WINDOW, setHidden, thumbnail } from './scenes.ts';

const open = useArcade();

/** These show themselves in HTML, over a canvas that may be plain. */
const PAGES = ['graphs', 'lab', 'menu'];

const GARBAGE = '%E0%A4%A<img/src=x>-1e999';

function blockStorage() {
  for (const name of ['localStorage', 'indexedDB']) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  }
}

async function loseAndRestoreContext() {
  const canvas = document.querySelector('canvas');
  const next = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
  const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
  extension.loseContext();
  await next('webglcontextlost');
  await window.arcade.step(0);
  extension.restoreContext();
  await next('webglcontextrestored');
}

/** The controls and panels that stick out of the screen, other than within something that scrolls. */
function offScreen() {
  const scrolls = (element) =>
    element && (/auto|scroll/.test(getComputedStyle(element).overflowX) || scrolls(element.parentElement));
  return [...document.querySelectorAll('#shell > *, a, button, input, select')]
    .filter((element) => {
      const { left, right, bottom } = element.getBoundingClientRect();
      return (left < -1 || right > innerWidth + 1 || bottom > innerHeight + 1) && !scrolls(element.parentElement);
    })
    .map((element) => element.outerHTML.slice(0, 120));
}

describe.each(SCENES)('%s', (scene) => {
  test('passes axe, pauses, and survives a lost context, a resize and a hidden tab', async () => {
    const tab = await open(`${scene}?seed=7`);
    const { page } = tab;
    await tab.step(20);
    expect(await page.evaluate(() => window.arcade.scene)).toBe(scene);
    expect(await tab.axe()).toEqual([]);

    await page.setViewportSize(SMALL_WINDOW.viewport);
    await expect.poll(() => page.evaluate(() => document.querySelector('canvas').width)).toBe(760);
    expect(await page.evaluate(offScreen)).toEqual([]);

    await page.keyboard.press('Escape');
    expect(await tab.snapshot()).toMatchObject({ paused: true });
    const before = await thumbnail(tab);
    if (!PAGES.includes(scene)) expect(new Set(before).size).toBeGreaterThan(3);
    await page.evaluate(loseAndRestoreContext);
    const unchanged = (await thumbnail(tab)).filter((pixel, index) => pixel === before[index]);
    // A worker may have moved the picture on a little.
    expect(unchanged.length / before.length).toBeGreaterThan(0.9);

    await setHidden(tab, true);
    await setHidden(tab, false);
    await page.keyboard.press('Escape');
    await expect.poll(() => tab.snapshot()).toMatchObject({ paused: false });
    await tab.step(5);
  });

  test('works on a phone at its density, with storage blocked, and from a mangled link', async () => {
    const tab = await open(`${scene}?seed=7`, { device: 'phone', prepare: (page) => page.addInitScript(blockStorage) });
    const { page } = tab;
    const settings = await page.evaluate(() => Object.keys(window.arcade.settings));
    await tab.go(`${scene}?${[...settings, 'nonsense'].map((name) => `${name}=${GARBAGE}`).join('&')}`);
    expect(await page.locator('#shell > .notices').textContent()).toContain('"nonsense" is not a setting');
    expect(await page.locator('img[src=x]').count()).toBe(0);

    const view = await page.evaluate(() => window.arcade.game.camera.view);
    expect(view.width).toBe(390);
    expect(view.height).toBeGreaterThan(844 / 3);
    if (scene !== 'menu') await tab.swipe([180, view.y + 150, 220, view.y + 190]);
    await tab.step(5);
    expect(await page.evaluate(() => document.querySelector('canvas').width)).toBe(2 * 390);
    if (!PAGES.includes(scene)) expect(new Set(await thumbnail(tab)).size).toBeGreaterThan(1);
    await page.evaluate(() => document.querySelector('.panel-handle[aria-expanded=false]')?.click());
    expect(await page.evaluate(offScreen)).toEqual([]);
    expect(await tab.axe()).toEqual([]);
  });
});
