// Remakes the manual's pictures from the built site: npm run screenshots
import { mkdirSync } from 'node:fs';
import { launchArcade } from '../test/browser/driver.ts';

/** Per picture, its link and how many updates to run first. */
const SHOTS = {
  compare: ['compare?seed=7', 170],
  dino: ['dino?seed=7', 215],
  field: ['field?seed=7', 200],
  runner: ['runner?seed=7&autopilot=1', 700],
  strategy: ['strategy?seed=7', 600],
  galaxy: ['galaxy?seed=7', 120],
  blocks: ['blocks?seed=7', 900],
  graphs: ['graphs?seed=7', 120],
  lab: ['lab?seed=7', 60],
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHOTS);
mkdirSync('docs/pictures', { recursive: true });
const arcade = await launchArcade();
try {
  for (const name of wanted) {
    const [link, updates] = SHOTS[name];
    const tab = await arcade.open(link);
    await tab.step(updates);
    if (name === 'lab')
      await tab.page.waitForFunction(() => window.arcade.snapshot().state === 'done', 0, { polling: 500 });
    await tab.step(1);
    await tab.screenshot(`docs/pictures/${name}.png`);
    if (tab.problems.length > 0) throw new Error(`${name}: ${tab.problems.join('\n')}`);
    await tab.close();
  }
} finally {
  await arcade.close();
}
