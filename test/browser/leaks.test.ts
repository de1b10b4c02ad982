import { expect, test } from 'vitest';
import { useArcade } from './harness.ts';
import { SCENES, SMALL_WINDOW } from './scenes.ts';

const open = useArcade();

/** Runs in the page. Each uPlot chart has one listener, which goes when the chart is collected. */
function watchCharts() {
  window.charts = [];
  const { addEventListener } = EventTarget.prototype;
  HTMLDivElement.prototype.addEventListener = function (...parameters) {
    if (this.matches('.u-wrap')) window.charts.push(new WeakRef(this));
    addEventListener.apply(this, parameters);
  };
}

test('fifty scene changes leak no textures, sounds, workers or listeners', { timeout: 400_000 }, async () => {
  const tab = await open('menu', { context: SMALL_WINDOW, prepare: (page) => page.addInitScript(watchCharts) });
  // Sounds load only after a gesture.
  await tab.page.keyboard.press('x');
  const tour = async (changes) => {
    for (let change = 0; change < changes; change++) {
      await tab.go(`${SCENES[change % SCENES.length]}?seed=${change}`);
      await tab.step(1);
    }
    await tab.go('menu');
  };
  const held = async () => {
    // One collection leaves the last scene's DOM behind, and that slack in the first count would hide a small leak.
    for (let pass = 0; pass < 3; pass++) {
      await tab.page.waitForTimeout(100);
      await tab.devTools('HeapProfiler.collectGarbage');
    }
    const { jsEventListeners } = await tab.devTools('Memory.getDOMCounters');
    const { textures, sounds } = await tab.page.evaluate(() => window.arcade.resources());
    // At a moment of its own choosing, V8 keeps one chart as the pattern for the rest. A second would be a leak.
    const pattern = await tab.page.evaluate(() => Number(window.charts.some((chart) => chart.deref())));
    return { textures, sounds, workers: tab.page.workers().length, listeners: jsEventListeners - pattern };
  };
  // The first tour loads each scene's code, and fills PixiJS's own pools.
  await tour(SCENES.length);
  const before = await held();
  await tour(50);
  const grown = async () =>
    Object.entries(await held()).filter(([name, count]) => count > (name === 'workers' ? 0 : before[name]));
  await expect.poll(grown, { message: JSON.stringify(before) }).toEqual([]);
});
