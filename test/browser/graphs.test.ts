import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { breachesOf } from '../games/graphs-schools.ts';
import { countSolutions, gridOf, HARD_PUZZLES, solves } from '../solver/sudoku-puzzles.ts';
import { useArcade } from './harness.ts';
import { crashWorkersOnRequest, setCrashing } from './scenes.ts';

const open = useArcade();

async function arrive(route, options = {}) {
  const tab = await open(route, options);
  await tab.step(1);
  const button = (name) => tab.page.getByRole('button', { name, exact: true });
  /** The snapshot, once the worker has answered. */
  const settled = () => tab.step(1).then(() => tab.snapshot());
  /** How many edges of each label are drawn over a board. */
  const edges = (board) =>
    tab.page
      .locator(`${board} [data-label]`)
      .evaluateAll((groups) => Object.fromEntries(groups.map(({ dataset }) => [dataset.label, Number(dataset.edges)])));
  return { tab, page: tab.page, button, settled, edges };
}

test('a Sudoku is played by mouse and keyboard, and survives a reload and a visit from the menu', async () => {
  const { tab, page, button, settled, edges } = await arrive('graphs?seed=7&level=easy');
  const { givens } = await settled();
  expect(countSolutions(givens)).toBe(1);
  const blank = givens.indexOf(0, 9);
  await page.locator(`[data-cell="${blank}"]`).click();
  await expect.poll(() => edges('.sudoku-board')).toEqual({ 'same row': 8, 'same column': 8, 'same box': 8 });
  for (const key of ['Shift+Digit2', 'Shift+Digit7']) await page.keyboard.press(key);
  await page.keyboard.press('ArrowUp');
  expect(await page.evaluate(() => document.activeElement.dataset.cell)).toBe(String(blank - 9));
  await page.locator(`[data-cell="${givens.lastIndexOf(0)}"]`).click();
  await button('Write 4').click();
  const played = await settled();
  expect([played.marks[blank], played.board[givens.lastIndexOf(0)]]).toEqual([[2, 7], 4]);

  await tab.reload();
  expect(await settled()).toEqual(played);
  await tab.go('menu');
  await tab.go('graphs');
  expect(await settled()).toEqual(played);
  await button('New puzzle').click();
  expect((await settled()).givens).not.toEqual(givens);
  await button('Go back to it').click();
  expect(await settled()).toEqual(played);

  for (let presses = 2 * givens.filter((digit) => !digit).length + 2; presses > 0; presses--)
    await page.keyboard.press('h');
  expect(solves(givens, (await settled()).board)).toBe(true);
  expect(await page.getByRole('heading', { name: 'Solved!' }).count()).toBe(1);
});

test('a pasted Sudoku is solved, and one that clashes is explained', async () => {
  const { tab, page, button, settled } = await arrive('graphs?seed=7');
  const line = HARD_PUZZLES['Inkala 2012'];
  await button('Paste one').click();
  await page.getByRole('textbox', { name: 'Puzzle' }).fill(`88${line.slice(2)}`);
  await button('Solve it').click();
  await page.getByText('8 is in row 1 twice').waitFor();
  await page.getByRole('textbox', { name: 'Puzzle' }).fill(line.replaceAll('0', '.'));
  await button('Solve it').click();
  expect(solves(gridOf(line), (await settled()).solverBoard)).toBe(true);

  await tab.reload();
  await button('Step').click();
  expect(await settled()).toMatchObject({ givens: gridOf(line), remark: expect.stringMatching(/guesses/) });
  await page.getByRole('radio', { name: 'Easy' }).click();
  expect((await settled()).givens.filter(Boolean).length).toBeGreaterThan(35);
});

test('an expedition is walked to its end by touch, across a reload', async () => {
  const { tab, page, button, settled, edges } = await arrive('graphs?tab=expedition&length=short&seed=3', {
    device: 'phone',
  });
  await page.locator('.expedition-world > button').nth(4).tap();
  await expect.poll(() => edges('.expedition-world')).toEqual({ 'leads to': 4, 'same fork': 2 });
  await page.locator('.expedition-world > .way').last().tap();
  const underWay = await settled();
  expect(underWay).toMatchObject({ path: [0, 2], phase: 'encounter' });
  expect(await tab.axe()).toEqual([]);

  await tab.reload();
  await button('Step').tap();
  expect((await settled()).remark).toMatch(/The solver puts/);
  await button('Back to my journey').tap();
  expect(await settled()).toMatchObject({ stops: underWay.stops, path: [0, 2], phase: 'encounter' });
  while (!['won', 'lost'].includes((await tab.snapshot()).phase))
    await page.locator('.expedition-offers button:enabled').last().tap();
  await page.getByRole('button', { name: 'This one again' }).tap();
  await page.keyboard.press('1');
  expect(await settled()).toMatchObject({ path: [0, 1], health: 10 });
});

test('a teacher pins, drags and edits, and is told what cannot be met', async () => {
  const { tab, page, button, settled, edges } = await arrive('graphs?tab=timetable&seed=7');
  const slot = (cell) => page.locator(`.timetable-week [data-cell="${cell}"]`);
  await slot(1).hover();
  await expect.poll(() => edges('.timetable-overview')).toEqual({ 'same time': 7, 'next period': 2, 'same day': 7 });
  await slot(1).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Drama/ })
    .click();
  await settled();
  await slot(1).dragTo(slot(10));
  await settled();
  await page.getByLabel('History: hours').selectOption('4');
  const edited = await settled();
  expect(edited.school.pins).toEqual([{ class: 1, day: 1, period: 2, subject: 10 }]);
  expect(edited.lessons.slice(0, 40).filter(({ subject }) => subject === 5)).toHaveLength(4);
  expect(breachesOf(edited.school, edited.lessons)).toEqual([]);

  await page.getByText('Teachers', { exact: true }).click();
  for (const day of ['Mon', 'Tue']) await button(day).click();
  await page.getByRole('alert').getByText('Ms Owl has 24 hours to teach, but is in for only 20.').waitFor();
  expect(await tab.axe()).toEqual([]);
  for (const _ of [1, 2]) await button('Undo').click();
  await settled();
  await tab.reload();
  expect(await settled()).toEqual(edited);

  await page.getByText('Files', { exact: true }).click();
  const [saved] = await Promise.all([page.waitForEvent('download'), button('Save the school').click()]);
  await button('Back to the example').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open a school').click()]);
  await chooser.setFiles({
    name: 'school.json',
    mimeType: 'application/json',
    buffer: readFileSync(await saved.path()),
  });
  await expect.poll(settled, { timeout: 30_000 }).toEqual(edited);
});

test('a crashed worker is explained, and the next puzzle or plan starts another', async () => {
  const prepare = (page) => page.addInitScript(crashWorkersOnRequest);
  const { tab, page, button, settled } = await arrive('graphs?seed=7&level=easy', { prepare });
  const { givens } = await settled();
  await setCrashing(tab, true);
  await button('New puzzle').click();
  await page.getByText('No puzzle could be made: the worker crashed').first().waitFor();
  await setCrashing(tab, false);
  await button('Try again').click();
  const next = await settled();
  expect(next.givens).not.toEqual(givens);
  expect(countSolutions(next.givens)).toBe(1);

  await setCrashing(tab, true);
  await tab.go('graphs?tab=timetable&seed=7');
  await page.getByText('Planning failed: the worker crashed').waitFor();
  await setCrashing(tab, false);
  await page.getByLabel('History: hours').selectOption('4');
  expect(await settled()).toMatchObject({ status: 'done' });
});
