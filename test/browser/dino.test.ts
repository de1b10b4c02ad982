import { expect, test } from 'vitest';
import { useArcade } from './harness.ts';
import { SMALL_WINDOW, setHidden, thumbnail } from './scenes.ts';

const open = useArcade();

/** Runs on until the next obstacle is this far away. */
async function approach(tab, gap) {
  const { obstacles, speed } = await tab.stepUntil((now) => now.obstacles.length > 0);
  await tab.step(Math.floor((60 * (obstacles[0].x - gap)) / speed));
  return obstacles[0];
}

test('jumping one spike and running into the next enters its scene, and the best score is there on coming back', async () => {
  const tab = await open('dino?seed=7', { context: SMALL_WINDOW });
  expect(new Set(await thumbnail(tab)).size).toBeGreaterThan(20);
  await approach(tab, 55);
  await tab.page.keyboard.press('Space');
  await tab.step(45);
  expect(await tab.snapshot()).toMatchObject({ state: 'running', height: 0 });
  const second = await approach(tab, 0);
  const { state, score } = await tab.snapshot();
  expect(state).toBe('entering');
  await tab.step(30);
  await tab.arrival(second.scene);

  await tab.page.goBack();
  await tab.arrival('dino');
  await tab.reload();
  expect(await tab.snapshot()).toMatchObject({ score: 0, best: score });
});

test('on a phone a tap jumps, the Duck button drops and ducks, and the picture has the screen’s density', async () => {
  const tab = await open('dino?seed=7', { device: 'phone' });
  await tab.page.touchscreen.tap(200, 400);
  await tab.step(5);
  expect((await tab.snapshot()).height).toBeGreaterThan(15);
  const { x, y } = await tab.page.getByRole('button', { name: 'Duck' }).boundingBox();
  await tab.devTools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 20, y: y + 20 }] });
  await tab.step(12);
  expect(await tab.snapshot()).toMatchObject({ height: 0, ducking: true });
  expect(await tab.page.evaluate(() => document.querySelector('canvas').width)).toBe(780);
});

test('on the real clock a gamepad jumps and resumes, music plays, and a hidden tab pauses in silence', async () => {
  const connectPad = () => {
    window.pad = { axes: [0, 0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) };
    navigator.getGamepads = () => [null, window.pad];
  };
  const prepare = (page) => page.addInitScript(connectPad);
  const tab = await open('dino?seed=7', { clock: 'real', context: { viewport: { width: 320, height: 400 } }, prepare });
  const { page } = tab;
  const holdA = (pressed) => page.evaluate((down) => Object.assign(window.pad.buttons[0], { pressed: down }), pressed);
  // In one go, as the dinosaur is running towards a spike until the tab is hidden.
  await page.evaluate(async () => {
    window.pad.buttons[0].pressed = true;
    while (window.arcade.snapshot().height <= 0) await new Promise(requestAnimationFrame);
    window.pad.buttons[0].pressed = false;
  });
  await setHidden(tab, true);
  await page.keyboard.press('x');
  expect(await tab.snapshot()).toMatchObject({ paused: true });
  await page.waitForFunction(() => window.Howler._howls.some((howl) => howl.duration() > 5 && howl.playing()));
  expect(await page.evaluate(() => window.Howler._muted)).toBe(true);
  await setHidden(tab, false);
  await holdA(true);
  await page.waitForFunction(() => !window.arcade.snapshot().paused && !window.Howler._muted);
});
