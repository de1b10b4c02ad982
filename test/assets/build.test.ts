import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { PNG } from 'pngjs';
import { expect, it, onTestFinished } from 'vitest';
import { buildAll } from '../../assets/pipeline/build-all.ts';
import { cached } from '../../assets/pipeline/cache.ts';

const toolkit = `import { Pixels, tone } from ${JSON.stringify(resolve('assets/toolkit/index.ts'))};\n`;

function project(sources) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'assets-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(sources)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), file.endsWith('.ts') ? toolkit + text : text);
  }
  return root;
}

const build = (root) => buildAll(root, join(root, 'cache'));
const built = async (root, file) => (await import(/* @vite-ignore */ join(root, 'built', file))).default;
const readPng = (url) => PNG.sync.read(readFileSync(new URL(url)));

it('packs every frame whole, with its edge repeated around it', async () => {
  const root = project({
    'art/boxes/index.ts': `export default Object.fromEntries(
      [1, 2, 3, 4, 5, 30].map((size) => [size, new Pixels(size, 31 - size, size * 256 + 255)]));`,
  });
  await build(root);
  const { image, frames } = await built(root, 'art/boxes.ts');
  const sheet = readPng(image);
  expect(Object.keys(frames)).toHaveLength(6);
  for (const [size, { x, y, w, h }] of Object.entries(frames)) {
    const blues = new Set();
    for (let row = y - 1; row <= y + h; row++) {
      for (let column = x - 1; column <= x + w; column++) blues.add(sheet.data[(row * sheet.width + column) * 4 + 2]);
    }
    expect([w, h, ...blues]).toEqual([+size, 31 - size, +size]);
  }
});

it('builds pictures, sounds, samples and tile sets into modules that lead to their files', async () => {
  const root = project({
    'art/pond.ts': `export const pictures = { menu: new Pixels(3, 2, 'red') };`,
    'sound/pond.ts': `export default { plop: tone('C4', 0.1) };`,
    'samples/pond.ts': `export default new Pixels(2, 1, 'water');`,
    'tilesets/pond/pond.toml': 'name = "pond"',
    'tilesets/pond/sheet.ts': `export default new Pixels(4, 1, 'sky');`,
  });
  await build(root);
  expect(readPng((await built(root, 'pictures/pond.ts')).menu).width).toBe(3);
  expect(readFileSync(new URL((await built(root, 'sound/pond.ts')).plop)).toString('ascii', 8, 12)).toBe('WAVE');
  const sample = await built(root, 'samples/pond.ts');
  expect([...sample.picture.data]).toEqual([...readPng(sample.url).data]);
  const { main, text, files } = await built(root, 'tilesets/pond/index.ts');
  expect([text, readFileSync(new URL(files[main]), 'utf8')]).toEqual(['name = "pond"', 'name = "pond"']);
  expect(readPng(files['sheet.png']).width).toBe(4);
});

it('builds a source again only when it, or a file that it leads to, has changed', async () => {
  const root = project({
    'art/pond.ts': `import '../reeds.ts';`,
    'reeds.ts': `read('./depths.toml')`,
    'depths.toml': '1',
    'other.ts': '',
  });
  let builds = 0;
  const buildPond = () =>
    cached(join(root, 'cache'), join(root, 'art/pond.ts'), async () => ({ count: `${++builds}` }));
  await buildPond();
  writeFileSync(join(root, 'other.ts'), 'changed');
  expect(await buildPond()).toEqual({ count: '1' });
  writeFileSync(join(root, 'depths.toml'), '2');
  expect(await buildPond()).toEqual({ count: '2' });
});

it('removes what no source makes any more', async () => {
  const root = project({ 'built/art/old.png': '' });
  await build(root);
  expect(existsSync(join(root, 'built/art/old.png'))).toBe(false);
});

it('names a broken source, and keeps the last build', async () => {
  const root = project({ 'art/bad.ts': 'export default { dot: new Pixels(0, 1) };', 'built/art/old.png': '' });
  await expect(build(root)).rejects.toThrow('art/bad.ts: a picture cannot be 0x1 pixels');
  expect(existsSync(join(root, 'built/art/old.png'))).toBe(true);
});
