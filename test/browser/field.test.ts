import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksModel, overlapModel, solve } from 'collapse-arcade';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { samples } from '../../assets/gallery.ts';
import { collapse, folderWith } from '../solver/cli/collapse.ts';
import { useArcade } from './harness.ts';
import { crashWorkersOnRequest, setCrashing } from './scenes.ts';

const openArcade = useArcade();
const [meadow] = samples;
const dungeon = samples.find(({ id }) => id === 'dungeon');
const inNode = (model, size, options = {}) => [...solve(model.plan(size), { seed: 7, ...options }).tiles];
const meadowInNode = (options) => inNode(blocksModel(meadow.picture), meadow.size, options);

/** A small window, as every pixel is drawn without a graphics card. */
async function open(query, prepare?) {
  const context = { viewport: { width: 860, height: 560 }, permissions: ['clipboard-read', 'clipboard-write'] };
  const tab = await openArcade(`field?${query}`, { context, prepare });
  const { page } = tab;
  const folder = folderWith();
  const press = (name) => page.getByRole('button', { name, exact: true }).first().dispatchEvent('click');
  return Object.assign(tab, {
    folder,
    press,
    turnTo: (name) => page.getByRole('tab', { name }).dispatchEvent('click'),
    finished: () => tab.stepUntil(({ done, stuck }) => done || stuck, { stride: 2000 }),
    plantAt: (x, y) => tab.onScreen({ x: 16 * x + 8, y: 16 * y + 8 }),
    type: (name, text) =>
      page
        .getByLabel(name, { exact: true })
        .fill(text)
        .then(() => page.keyboard.press('Tab')),
    async upload(name, buffer) {
      const chooser = page.waitForEvent('filechooser');
      await press('Open…');
      await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer });
    },
    async save(button) {
      const [download] = await Promise.all([page.waitForEvent('download'), press(button)]);
      const path = join(folder, download.suggestedFilename());
      await download.saveAs(path);
      return readFileSync(path);
    },
    async copy(button) {
      await press(button);
      await page.getByText(`${/link/.test(button) ? 'Link' : 'Command'} copied`).waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },
    chose: (id) => expect.poll(async () => (await tab.snapshot()).sample).not.toBe(id),
  });
}

function pngOf({ width, height, data }, enlargement = 1) {
  const png = new PNG({ width: width * enlargement, height: height * enlargement });
  for (let at = 0; at < png.width * png.height; at++) {
    const [x, y] = [at % png.width, at / png.width].map((place) => Math.floor(place / enlargement));
    png.data.set(data.subarray(4 * (x + y * width), 4 * (x + y * width + 1)), 4 * at);
  }
  return PNG.sync.write(png);
}

test('the meadow grows in each order to the tiles that Node gives for the seed', async () => {
  const tab = await open('seed=7');
  const grown = new Set();
  for (const order of ['Horizontal', 'Vertical', 'Random', 'Shannon']) {
    await tab.page.getByRole('radio', { name: order }).dispatchEvent('click');
    const { done, width, height, tiles } = await tab.finished();
    expect({ done, width, height }).toEqual({ done: true, width: 25, height: 25 });
    expect(tiles).toEqual(meadowInNode({ traversal: order.toLowerCase() }));
    grown.add(String(tiles));
  }
  expect(grown.size).toBe(4);
});

test('a run can be paused, stepped both ways and finished, and a stuck one is explained', async () => {
  const tab = await open('seed=7&traversal=random&propagation=neighbours&on-stuck=stop&speed=60');
  const stepAfter = async (button) => {
    await tab.press(button);
    await tab.step(3);
    return (await tab.snapshot()).step;
  };
  await tab.step(10);
  const paused = await stepAfter('Pause');
  expect(paused).toBeGreaterThan(5);
  expect([await stepAfter('One step on'), await stepAfter('One step back')]).toEqual([paused + 1, paused]);
  await stepAfter('Finish at once');
  expect(await tab.snapshot()).toMatchObject({ done: false, stuck: true });
  expect(await tab.page.getByRole('alert').textContent()).toMatch(/nothing fits at cell.*flower/);
  await tab.press('Let it repair');
  expect((await tab.finished()).done).toBe(true);
});

test('choosing a sample, its model and its weights; and the same tiles from the worker', async () => {
  const tab = await open('seed=7&traversal=random&propagation=neighbours');
  await tab.turnTo('Tiles');
  await tab.type('Weight', '-1');
  await tab.step(1);
  const wild = await tab.finished();
  expect(wild.tiles).toEqual(meadowInNode({ traversal: 'random', propagation: 'neighbours', wildcard: 0 }));
  await tab.page.getByText(`It fills ${wild.wildcards.length} of the cells`).waitFor();

  await tab.page.getByText('Model options').dispatchEvent('click');
  await tab.type('Block width', '3');
  await tab.page.getByText('A block width of 3 does not divide 10').waitFor();
  expect(await tab.axe()).toEqual([]);
  expect((await tab.snapshot()).tiles).toEqual(wild.tiles);
  await tab.press('5');
  await tab.page.getByText('Possible blocks20').waitFor();

  await tab.go('field?seed=7&mode=simple');
  await tab.turnTo('Sample');
  await tab.press('Dungeon');
  await tab.chose('meadow');
  await tab.step(1);
  const tiles = inNode(overlapModel(dungeon.picture, dungeon.options), dungeon.size);
  expect(await tab.finished()).toMatchObject({ mode: 'simple', tiles });
  await tab.press('Realm');
  await tab.chose('dungeon');
  await tab.step(1);
  expect(await tab.finished()).toMatchObject({ sample: 'realm', done: true });
});

test('a long run in the worker shows progress, and can be cancelled', async () => {
  const tab = await open('seed=7&sample=islands&size=2048x2048');
  await tab.page.getByRole('progressbar').waitFor();
  await tab.press('Cancel');
  await tab.type('Size height', '9');
  await tab.step(1);
  expect(await tab.finished()).toMatchObject({ done: true, width: 2046, height: 7, problem: null });
});

test('a crashed worker is explained, and Try again starts another', async () => {
  const tab = await open('seed=7&mode=simple', (page) => page.addInitScript(crashWorkersOnRequest));
  await tab.finished();
  await setCrashing(tab, true);
  await tab.page.getByRole('radio', { name: 'Vertical' }).dispatchEvent('click');
  await tab.page.getByText('The worker crashed: out of memory').waitFor();
  await setCrashing(tab, false);
  await tab.press('Try again');
  await tab.step(1);
  expect(await tab.finished()).toMatchObject({ problem: null, tiles: meadowInNode({ traversal: 'vertical' }) });
});

test('pins and erasures can be undone, exported, and grown again from the link and the command line', async () => {
  const tab = await open('seed=7');
  const { mouse } = tab.page;
  await tab.step(20);
  const cell = (await tab.snapshot()).tiles.lastIndexOf(-1);
  const corner = await tab.plantAt(cell % 25, Math.floor(cell / 25));
  await mouse.click(corner.x, corner.y);
  await tab.step(1);
  await tab.press('red flower');
  const picked = await tab.finished();
  const red = picked.tiles[cell];
  expect([picked.names[red], picked.pins.length]).toEqual(['#db4343', 1]);

  async function drag(tool, from, to) {
    await tab.press(tool);
    const [start, end] = [await tab.plantAt(...from), await tab.plantAt(...to)];
    await mouse.move(start.x, start.y);
    await mouse.down();
    await mouse.move(end.x, end.y);
    await mouse.up();
    await tab.step(2);
    return tab.finished();
  }
  const pinned = await drag('Pin', [12, 3], [17, 3]);
  expect(pinned.tiles.slice(3 * 25 + 12, 3 * 25 + 18)).toEqual(Array(6).fill(0));
  const erased = await drag('Erase', [12, 12], [20, 12]);
  expect(erased.tiles).not.toEqual(pinned.tiles);
  expect(erased.tiles.slice(0, 10 * 25)).toEqual(pinned.tiles.slice(0, 10 * 25));
  for (const [button, { tiles }] of [
    ['Undo', pinned],
    ['Redo', erased],
  ]) {
    await tab.press(button);
    await tab.step(1);
    expect((await tab.finished()).tiles).toEqual(tiles);
  }

  await tab.turnTo('Save');
  const json = await tab.save('JSON');
  expect(JSON.parse(json).tiles).toEqual(erased.tiles);
  expect(Object.keys(unzipSync(await tab.save('Tiled')))).toEqual([
    expect.stringMatching(/\.tmj$/),
    expect.stringMatching(/\.png$/),
  ]);
  const flowers = PNG.sync.read(await tab.save('Picture with flowers'));
  expect([flowers.width, flowers.height]).toEqual([400, 400]);
  expect(new Set(new Uint32Array(new Uint8Array(flowers.data).buffer)).size).toBeGreaterThan(10);
  const png = await tab.save('PNG');
  for (const input of ['Its sample', 'Its pins']) await tab.save(input);
  const words = (await tab.copy('Copy the command')).split(' ');
  expect(collapse(tab.folder, [...words.slice(1, -1), 'again.png']).status).toBe(0);
  expect(PNG.sync.read(readFileSync(join(tab.folder, 'again.png'))).data).toEqual(PNG.sync.read(png).data);

  const elsewhere = await open((await tab.copy('Copy the link')).split('?')[1]);
  expect((await elsewhere.finished()).tiles).toEqual(erased.tiles);
});

test('an uploaded picture is scaled down on request, survives a reload, and outlasts bad files', async () => {
  const tab = await open('seed=7');
  await tab.turnTo('Sample');
  await tab.upload('<b>rooms.jpg', pngOf(dungeon.picture, 4));
  await tab.page.getByText('<b>rooms.jpg looks like pixel art enlarged 4 times').waitFor();
  await tab.press('Scale it down');
  await tab.chose('meadow');
  await tab.step(1);
  const { sample, tiles } = await tab.finished();
  expect(tiles).toEqual(inNode(overlapModel(dungeon.picture), { width: 48, height: 48 }));

  const huge = pngOf(meadow.picture);
  for (const at of [16, 20]) huge.writeUInt32BE(40_000, at);
  for (const [name, bytes, cause] of [
    ['cut.png', pngOf(dungeon.picture).subarray(0, 90), /cut\.png.*damaged/],
    ['huge.png', huge, /huge\.png.*40000x40000.*limit/],
    ['notes.png', Buffer.from('just words'), /notes\.png.*not a PNG/],
  ]) {
    await tab.upload(name, bytes);
    await tab.page.getByText(cause).waitFor();
  }
  expect(await tab.snapshot()).toMatchObject({ sample, tiles });

  await expect.poll(() => tab.page.url()).toContain(sample);
  await tab.reload();
  expect(await tab.finished()).toMatchObject({ sample, tiles });
});

test('JPEG, WebP, GIF and BMP open through the browser, and a photo is offered a remedy', async () => {
  const tab = await open('seed=7&speed=1');
  const paste = (bytes) =>
    tab.page.evaluate(
      (content) => {
        const clipboardData = new DataTransfer();
        clipboardData.items.add(new File([Uint8Array.from(content)], 'pasted'));
        dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
      },
      [...bytes],
    );
  const photo = (type) =>
    tab.page.evaluate(async (type) => {
      const canvas = new OffscreenCanvas(300, 200);
      const image = new ImageData(300, 200);
      for (let at = 0; at < 60_000; at++) image.data.set([at % 300, at / 300, 90, 255], 4 * at);
      canvas.getContext('2d').putImageData(image, 0, 0);
      return [...new Uint8Array(await (await canvas.convertToBlob({ type })).arrayBuffer())];
    }, type);
  const gif = '47494638396102000100800000ff00000000ff2c0000000002000100000202440a003b';
  const bmp = '424d22000000000000001a0000000c00000001000200010018000000ff00ff000000';
  await tab.turnTo('Tiles');
  for (const [bytes, size] of [
    [await photo('image/jpeg'), '40×27'],
    [Buffer.from(gif, 'hex'), '2×1'],
    [await photo('image/webp'), '40×27'],
    [Buffer.from(bmp, 'hex'), '1×2'],
  ]) {
    await paste(bytes);
    if (size === '40×27') await tab.press('Shrink and reduce');
    await tab.page.getByText(`Picture${size} pixels`).waitFor();
  }
});

test('a tile set can be dropped with its folder of pictures', async () => {
  const tab = await open('seed=7');
  const xml = `<set><tiles><tile name="a" symmetry="X"/><tile name="b" symmetry="X"/></tiles>
    <neighbors><neighbor left="a" right="b"/></neighbors></set>`;
  const tile = (red) => pngOf({ width: 1, height: 1, data: Uint8Array.of(red, 0, 0, 255) }, 4);
  const folder = folderWith({ 'Board.xml': xml, 'Board/a.png': tile(0), 'Board/b.png': tile(255) });
  const data = { items: [], files: [join(folder, 'Board.xml'), join(folder, 'Board')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await tab.devTools('Input.dispatchDragEvent', { type, x: 300, y: 200, data });
  await tab.chose('meadow');
  await tab.step(1);
  const { tiles, width } = await tab.finished();
  expect(tiles).toEqual(tiles.map((_, at) => (tiles[0] + at + Math.floor(at / width)) % 2));
});

test('the output follows a drawing, which a link carries to another browser', async () => {
  const tab = await open('seed=7');
  await tab.turnTo('Sample');
  await tab.press('Draw');
  await tab.press('Start blank');
  await tab.press('blue flower');
  await tab.page.getByRole('application').focus();
  for (const key of ['ArrowRight', 'Space', 'ArrowRight', 'Space']) await tab.page.keyboard.press(key);
  await tab.step(2);
  const { names, tiles, done } = await tab.snapshot();
  expect([names, new Set(tiles).size, done]).toEqual([['#55a04c', '#3f9bd8'], 2, true]);
  expect(await tab.axe()).toEqual([]);

  await tab.turnTo('Save');
  const elsewhere = await open((await tab.copy('Copy the link')).split('?')[1]);
  expect(await elsewhere.finished()).toMatchObject({ names, tiles });
});

test('a link that cannot be followed still shows its sample; and from there the bee flies and returns', async () => {
  const tab = await open('seed=7&block=3x3');
  await tab.page.getByText(/cannot be followed: a block width of 3/).waitFor();
  expect((await tab.finished()).tiles).toEqual(meadowInNode());

  await tab.press('Walk');
  await tab.page.getByText('0 honey').waitFor();
  await tab.page.keyboard.down('ArrowDown');
  await tab.step(300);
  expect((await tab.snapshot()).bee.y).toBeGreaterThan(500);
  await tab.page.getByRole('link', { name: 'Studio' }).click();
  await tab.page.getByRole('tab', { name: 'Grow' }).waitFor();
  expect((await tab.finished()).tiles).toEqual(meadowInNode());
});

test('a run in the worker can be stepped back, outlives a crash, and grows the tiles that Node makes', async () => {
  const tab = await open('sample=dungeon&size=30x30&seed=7');
  await tab.step(5);
  const { step, tiles } = await tab.snapshot();
  await tab.press('One step on');
  await tab.step(1);
  await tab.page.workers()[0].evaluate(() => setTimeout(() => reportError(new Error('on purpose'))));
  await expect.poll(() => tab.page.workers().length).toBe(0);
  await tab.press('One step back');
  await tab.step(1);
  expect(await tab.snapshot()).toMatchObject({ mode: 'cell', step, tiles, done: false });
  await tab.press('Finish at once');
  await tab.step(1);
  const model = overlapModel(dungeon.picture, dungeon.options);
  expect(await tab.snapshot()).toMatchObject({
    problem: null,
    done: true,
    tiles: inNode(model, { width: 30, height: 30 }),
  });
  tab.forgive(/on purpose/);
});
