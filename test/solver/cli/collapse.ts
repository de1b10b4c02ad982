import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const command = fileURLToPath(new URL('../../../dist/cli/collapse.js', import.meta.url));
if (!existsSync(command)) throw new Error('The command is not built. Run `npm run build:solver`.');

/** A folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'collapse-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs the built command in `cwd`. A string is split at its spaces. */
export function collapse(cwd, words) {
  const args = typeof words === 'string' ? words.split(' ') : words;
  return spawnSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8' });
}
