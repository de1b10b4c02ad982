import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const project = mkdtempSync(join(tmpdir(), 'collapse-user-'));
const installed = join(project, 'node_modules/collapse-arcade');
const command = join(installed, manifest.bin.collapse);
const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });

/** Installs the packed package without a network: only its declared dependencies are linked in, so PixiJS is absent. */
beforeAll(() => {
  // Packing the checkout itself would rebuild dist/ under the other tests.
  const copy = join(project, 'checkout');
  for (const path of ['dist', 'docs', 'assets/built', '.gitignore'])
    cpSync(join(root, path), join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = execFileSync('npm', ['pack', '--silent', '--offline'], { cwd: copy, encoding: 'utf8' }).trim();
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(copy, tarball), '-C', installed, '--strip-components=1']);
  for (const name of Object.keys(manifest.dependencies))
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

test('the command generates from the samples and tile sets that come with it', () => {
  expect(readFileSync(command, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  for (const input of ['samples/meadow.png', 'tilesets/coast']) {
    const { status, stdout } = node(
      command,
      'generate',
      join(installed, 'assets/built', input),
      '-o',
      'a.png',
      '--seed',
      '1',
      '--stats',
    );
    expect([status, JSON.parse(stdout).status]).toEqual([0, 'done']);
  }
});

const PROGRAM = `
import { exportFiles, filesFrom, loadSource, prepare, type Result, solve } from 'collapse-arcade';

const source = await loadSource(filesFrom({ 'set.toml': 'version = 1\\ntiles = [{ name = "a", sides = "x" }]' }));
const generation = prepare(source, { size: [2, 2] });
const result: Result = solve(generation.problem, generation.options);
const [{ bytes }] = await exportFiles(generation, result, 'a.png');
console.log(result.status, (await loadSource(filesFrom({ 'a.png': bytes }))).kind);

// @ts-expect-error There is no such traversal, which only real types can tell.
export const mistake = () => solve(generation.problem, { traversal: 'diagonal' });
`;

test('the library type-checks in a strict project, and runs there without PixiJS', () => {
  writeFileSync(join(project, 'main.ts'), PROGRAM);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  expect(node(join(root, 'node_modules/typescript/bin/tsc'))).toMatchObject({ status: 0, stdout: '' });
  expect(node('main.js')).toMatchObject({ stderr: '', stdout: 'done picture\n' });
  expect(node('--input-type=module', '-e', 'import "pixi.js"').stderr).toContain('ERR_MODULE_NOT_FOUND');
});

test.each([
  ['solve, overlapModel, prepare', []],
  ['loadSource, exportFiles', []],
  ['parseTileSet', ['smol-toml', 'valibot']],
])('a page that imports %s starts with only these of our dependencies: %j', async (names, expected) => {
  writeFileSync(join(project, 'page.js'), `import { ${names} } from 'collapse-arcade'; console.log(${names});`);
  const options = { write: false, minify: false, rollupOptions: { input: join(project, 'page.js') } };
  const { output } = await build({ root: project, configFile: false, logLevel: 'error', build: options });
  const atStart = new Set(output.filter((chunk) => chunk.isEntry));
  for (const chunk of atStart)
    for (const name of chunk.imports) atStart.add(output.find((other) => other.fileName === name));
  const modules = [...atStart].flatMap((chunk) => chunk.moduleIds);
  expect(
    Object.keys(manifest.dependencies).filter((name) => modules.some((id) => id.includes(`/node_modules/${name}/`))),
  ).toEqual(expected);
});

test('play serves the built site on loopback, and nothing else', async () => {
  const server = spawn(process.execPath, [command, 'play', '--port', '0'], { cwd: project });
  onTestFinished(() => void server.kill());
  const { hostname, port } = new URL(String((await once(server.stdout, 'data'))[0]));
  expect(hostname).toBe('127.0.0.1');
  async function ask(path) {
    const [response] = await once(get({ hostname, port, path, agent: false }), 'response');
    return [response.resume().statusCode, response.headers['content-type']?.split(';')[0]];
  }
  const script = readdirSync(join(installed, 'dist/site/assets')).find((name) => name.endsWith('.js'));
  for (const path of [
    '/../cli/collapse.js',
    '/%2e%2e/%2e%2e/package.json',
    '/..%5c..%5cpackage.json',
    '/%',
    '/constructor',
    '/__proto__',
  ]) {
    expect((await ask(path))[0], path).toBe(404);
  }
  expect([await ask('/'), await ask(`/assets/${script}`)]).toEqual([
    [200, 'text/html'],
    [200, 'text/javascript'],
  ]);
  expect(node(command, 'play', '--port', port)).toMatchObject({
    status: 2,
    stderr: `error: port ${port} is in use; try another --port\n`,
  });
});
