import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readVox, writeVox } from 'collapse-arcade';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { misfits } from '../games/blocks-checks.ts';
import { collapse, folderWith } from '../solver/cli/collapse.ts';
import { useArcade } from './harness.ts';
import { crashWorkersOnRequest, setCrashing } from './scenes.ts';

const open = useArcade();

/** A small window, as the software renderer's time goes with its area. */
const SMALL = { context: { viewport: { width: 1100, height: 560 } } };
const post = Buffer.from(writeVox({ width: 1, height: 4, depth: 1, colours: new Uint32Array(4).fill(0xff2040c0) }));

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const built = (tab) => tab.stepUntil(({ done, painted }) => done && painted, { stride: 90, most: 900 });

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return { name: download.suggestedFilename(), mimeType: '', buffer: readFileSync(await download.path()) };
}

async function upload(page, button, file) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, button)]);
  await chooser.setFiles({ ...file, mimeType: 'application/octet-stream' });
}

async function enter(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

test('a set of three blocks is built from nothing, generated, saved and opened again', async () => {
  const tab = await open('blocks?view=rules&set=starter&size=6x4x5&seed=7', SMALL);
  const { page } = tab;
  const face = (name) => page.getByRole('list', { name: 'Its faces' }).getByRole('button', { name }).click();
  const rule = (name) => page.getByRole('checkbox', { name, exact: true });
  const newRule = (name) => enter(page.getByRole('textbox', { name: 'New rule on this face' }), name);
  const fits = () => page.getByRole('list', { name: 'What fits this face' }).getByRole('button').allTextContents();
  const warnings = page.getByRole('list', { name: 'Warnings' }).getByRole('button');
  async function add(name, chooseLook) {
    await press(page, 'Add a block');
    await chooseLook();
    await enter(page.getByRole('textbox', { name: 'Name', exact: true }), name);
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }

  await press(page, 'New');
  await add('ground', () => press(page, 'cube'));
  expect(await warnings.allTextContents()).toEqual([expect.stringContaining('"ground" can never appear')]);
  await newRule('any');
  await press(page, 'Same on all six faces');
  await face('Top');
  await newRule('solid');
  await face('Bottom');
  await rule('any').uncheck();
  await rule('solid').check();
  await enter(page.getByRole('spinbutton', { name: 'Weight' }), '2.5');

  await add('<b>air', () => page.getByRole('radio', { name: 'Nothing (air)' }).check());
  await rule('any').check();
  await press(page, 'Same on all six faces');
  expect(await fits()).toEqual(['ground', '<b>air']);

  await add('post', async () => {
    await page.getByRole('radio', { name: 'A .vox file' }).check();
    await upload(page, 'Choose a file', { name: 'broken.vox', buffer: post.subarray(0, 30) });
    await page.getByText('broken.vox: the file is cut short').waitFor();
    expect(await tab.axe()).toEqual([]);
    await upload(page, 'Choose a file', { name: 'Post.vox', buffer: post });
    await page.getByRole('button', { name: 'Replace Post.vox' }).waitFor();
  });
  await rule('solid').check();
  await face('Top');
  await rule('any').check();
  await face('East');
  await rule('any').check();
  await newRule('lonely');
  await press(page, 'Same on all four sides');
  expect(await fits()).toEqual(['ground', '<b>air', 'post']);
  await rule('lonely is exclusive').check();
  expect([await fits(), await warnings.count()]).toEqual([['ground', '<b>air'], 0]);

  await press(page, 'Duplicate');
  await press(page, 'Make 3 copies');
  expect((await tab.snapshot()).blocks.slice(2)).toEqual(['post', 'post 90°', 'post 180°', 'post 270°']);
  await page.keyboard.press('Control+z');
  await press(page, 'Delete');
  await press(page, 'Undo');
  await press(page, 'Redo');
  expect((await tab.snapshot()).blocks).toEqual(['ground', '<b>air']);
  await press(page, 'Undo');
  expect(await tab.axe()).toEqual([]);

  const saved = await downloaded(page, 'Save');
  const files = unzipSync(saved.buffer);
  expect(Object.keys(files).sort()).toEqual(['my-blocks.toml', 'post.vox']);
  await press(page, 'Generate');
  const world = await built(tab);
  const names = world.tiles.map((tile) => world.blocks[tile]);
  expect(new Set(names)).toEqual(new Set(['ground', '<b>air', 'post']));
  expect(misfits(strFromU8(files['my-blocks.toml']), world, names)).toEqual([]);
  const json = await downloaded(page, '.json');
  expect(readVox((await downloaded(page, '.vox')).buffer)).toMatchObject({ width: 48, height: 32, depth: 40 });

  const folder = folderWith({ [saved.name]: saved.buffer });
  expect(collapse(folder, `generate ${saved.name} --size 6x4x5 --seed 7 -o world.json`).status).toBe(0);
  expect(readFileSync(join(folder, 'world.json'), 'utf8')).toBe(String(json.buffer));
  expect(JSON.parse(json.buffer).tiles).toEqual(world.tiles);

  await tab.reload();
  expect(await built(tab)).toMatchObject({ set: 'My blocks', tiles: world.tiles });

  const stranger = await open('blocks?view=rules&set=starter&size=6x4x5&seed=7', SMALL);
  await upload(stranger.page, 'Open', saved);
  await expect.poll(() => stranger.snapshot()).toMatchObject({ set: 'My blocks', blocks: world.blocks });
  expect((await built(stranger)).tiles).toEqual(world.tiles);
});

test('the town goes up, turns, is sliced and cleared, and outlives a crashed worker', async () => {
  const tab = await open('blocks?seed=7&size=14x8x13&first-cell=60,1,3', {
    ...SMALL,
    prepare: (page) => page.addInitScript(crashWorkersOnRequest),
  });
  const { page } = tab;
  await tab.step(40);
  const early = await tab.snapshot();
  const town = await built(tab);
  expect(early).toMatchObject({ set: 'Castle town', done: false });
  expect(early.laid).toBeGreaterThan(0);
  expect(town.laid).toBeGreaterThan(2 * early.laid);

  const pictures = [(await downloaded(page, '.png')).buffer];
  for (const key of ['KeyQ', 'PageDown']) {
    await page.keyboard.press(key);
    await tab.step(4);
    pictures.push((await downloaded(page, '.png')).buffer);
  }
  expect(await tab.snapshot()).toMatchObject({ turn: 1, layers: 7, tiles: town.tiles });
  expect(new Set(pictures.map((bytes) => bytes.toString('hex'))).size).toBe(3);

  await press(page, 'Clear');
  expect(await tab.snapshot()).toMatchObject({ laid: 0, done: false });
  await setCrashing(tab, true);
  await press(page, 'Generate');
  await page.getByText('the worker crashed: out of memory').waitFor();
  await setCrashing(tab, false);
  await press(page, 'Generate');
  expect((await built(tab)).done).toBe(true);
});

test('editing a built-in set makes a copy, impossible rules are explained, and a damaged set is set aside', async () => {
  const tab = await open('blocks?view=rules&set=starter&size=3x3x3&seed=7', { device: 'phone' });
  const { page } = tab;
  await press(page, 'Delete the rule side');
  await press(page, 'Generate');
  await tab.step(2);
  expect(await tab.snapshot()).toMatchObject({
    set: 'Two blocks (mine)',
    trouble: expect.stringContaining('no solution'),
  });

  await page.evaluate(async () => {
    const finished = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await finished(indexedDB.open('keyval-store'));
    const store = () => database.transaction('keyval', 'readwrite').objectStore('keyval');
    const key = 'collapse-arcade:blocks.set/my-0';
    // The scene's own set and the damaged one must both be committed before the reload.
    while ((await finished(store().count())) === 0);
    const { transaction } = store().put({ version: 1, data: { toml: '[[', models: new Map() } }, key);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await tab.reload();
  await page.getByText('Your saved block set is damaged').waitFor();
  expect(await tab.snapshot()).toMatchObject({ set: 'Two blocks (mine)' });
  await tab.go('blocks?set=starter&size=3x3x3&seed=7');
  expect(await built(tab)).toMatchObject({ set: 'Two blocks' });
});
