// Brings a checkout up to date. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) {
    console.error(`Set-up failed at: ${command}`);
    process.exit(1);
  }
}

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Asks the installed packages themselves, so that it also holds in the middle of `npm install`. */
function dependenciesAreInstalled() {
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

function hashFiles(path, skipped, hash) {
  if (path === skipped) return;
  if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  else for (const name of readdirSync(path).sort()) hashFiles(join(path, name), skipped, hash);
}

function buildWhenStale({ name, sources, output, script }) {
  const hash = createHash('sha256');
  for (const source of [...sources, script]) hashFiles(source, join(output), hash);
  const fingerprint = hash.digest('hex');
  const stamp = join('.cache', `${name}.stamp`);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  console.error(`Building the ${name}…`);
  run(`node --import tsx ${script}`);
  mkdirSync('.cache', { recursive: true });
  writeFileSync(stamp, fingerprint);
}

if (!dependenciesAreInstalled()) run('npm ci --ignore-scripts --include=dev');

const builds = [
  {
    name: 'kernel',
    sources: ['solver/kernel/assembly'],
    output: 'solver/kernel/built',
    script: 'scripts/build-kernel.ts',
  },
  { name: 'assets', sources: ['assets'], output: 'assets/built', script: 'assets/build.ts' },
];
for (const build of builds) buildWhenStale(build);
