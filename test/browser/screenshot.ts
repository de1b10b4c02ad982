// npx tsx test/browser/screenshot.ts 'field?seed=7' field.png [--steps 120] [--phone]
import { parseArgs } from 'node:util';
import { launchArcade } from './driver.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { steps: { type: 'string', default: '1' }, phone: { type: 'boolean' } },
});
const [route = 'dino', path = 'screenshot.png'] = positionals;

const arcade = await launchArcade();
try {
  const tab = await arcade.open(route, { device: values.phone ? 'phone' : 'desktop' });
  await tab.step(Number(values.steps));
  await tab.screenshot(path);
  for (const problem of tab.problems) console.error(problem);
} finally {
  await arcade.close();
}
