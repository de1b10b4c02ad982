import { readFileSync } from 'node:fs';
import { readPicture } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { useArcade } from './harness.ts';

const open = useArcade();

const reaching = (tab, state) => expect.poll(async () => (await tab.snapshot()).state, { timeout: 60_000 }).toBe(state);
const press = (tab, name) => tab.page.getByRole('button', { name }).click();

async function saved(tab, format) {
  const [download] = await Promise.all([tab.page.waitForEvent('download'), press(tab, format)]);
  return readFileSync(await download.path());
}

async function choose(tab, name, buffer) {
  const [chooser] = await Promise.all([tab.page.waitForEvent('filechooser'), press(tab, 'Time your own sample')]);
  await chooser.setFiles({ name, buffer, mimeType: 'image/png' });
}

test('it opens on the ladder already running; a cancel keeps what was measured, and that can be saved', async () => {
  const tab = await open('lab?seed=7&cap=60');
  await tab.step(1);
  expect(await tab.snapshot()).toMatchObject({ state: 'running', report: { experiment: 'ladder' } });
  await press(tab, 'Cancel');
  await expect.poll(() => tab.page.workers().length, { timeout: 20_000 }).toBe(0);
  const { state, report } = await tab.snapshot();
  expect([state, report.series[0].points[0].size]).toEqual(['cancelled', '30×30']);

  const browser = await tab.page.evaluate(() => navigator.userAgent);
  const { reports } = JSON.parse(await saved(tab, 'JSON'));
  expect(reports).toMatchObject([{ machine: { browser }, series: JSON.parse(JSON.stringify(report.series)) }]);
  expect(String(await saved(tab, 'CSV')).split('\r\n')[1]).toContain(browser);
  const picture = await readPicture(await saved(tab, 'PNG'), 'saved.png');
  expect(new Set(new Uint32Array(picture.data.slice().buffer)).size).toBeGreaterThan(50);
});

test("it runs to the end and answers; a bad file loses nothing, and a good one's name stays text", async () => {
  const tab = await open('lab?seed=7&experiment=runner&cap=0.05&repeats=1');
  await reaching(tab, 'done');
  const { report } = await tab.snapshot();
  const { fits } = report.series[report.featured];
  const answers = await tab.page.locator('.lab-answer strong').allTextContents();
  expect(answers).toEqual([fits.frame, fits.second].map((fit) => fit?.size ?? 'Unknown'));

  await choose(tab, 'broken.png', Buffer.from('no picture'));
  await reaching(tab, 'failed');
  expect(await tab.page.locator('.lab [role=alert]').textContent()).toContain('broken.png');
  expect((await tab.snapshot()).report).toEqual(report);
  expect(await tab.page.locator('.lab').textContent()).toContain('Measured earlier: Runner chunks');

  await choose(tab, '<img src=x>.png', readFileSync(new URL('../../assets/built/samples/maze.png', import.meta.url)));
  await reaching(tab, 'done');
  expect(await tab.page.locator('.lab-answers').textContent()).toContain('<img src=x>.png');
  await tab.page.getByText('Every measurement').click();
  expect(await tab.axe()).toEqual([]);
});

test('a crashed worker is explained, and Run again starts another', async () => {
  const tab = await open('lab?seed=7&cap=60');
  await tab.step(1);
  await tab.page.workers()[0].evaluate(() => void setTimeout(() => reportError(new Error('on purpose'))));
  await reaching(tab, 'failed');
  expect(await tab.page.locator('.lab [role=alert]').textContent()).toContain('the worker crashed');
  tab.forgive(/on purpose/);
  await press(tab, 'Run again');
  await reaching(tab, 'running');
});
