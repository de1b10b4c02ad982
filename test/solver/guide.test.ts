import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

// Inside the package, its own name resolves to the built library, just as it does for a user.
const folder = fromRoot('.cache/guide');
const sample = fromRoot('assets/built/samples/islands.png');
const GIVEN = `import assert from 'node:assert/strict';
const bytesOfPng = (await import('node:fs')).readFileSync(${JSON.stringify(sample)});\n`;

const blocks = ['docs/solver.md', 'README.md'].flatMap((page) =>
  [...readFileSync(fromRoot(page), 'utf8').matchAll(/```js(?: (\S+))?\n(.*?)```/gs)].map(([, file, code]) => ({
    page,
    file,
    code,
  })),
);
const examples = blocks
  .filter(({ file }) => !file)
  .map((example, index) => ({ ...example, name: `example-${index}.js` }));

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/islands.png`, readFileSync(sample));
  for (const { file, code } of blocks) if (file) writeFileSync(`${folder}/${file}`, code);
});

test('the guide has examples', () => {
  expect(examples.length).toBeGreaterThan(10);
});

test.each(examples)('$name of $page runs', async ({ name, code }) => {
  writeFileSync(`${folder}/${name}`, GIVEN + code);
  const { stderr } = await promisify(execFile)(process.execPath, [name], { cwd: folder });
  expect(stderr).toBe('');
});
