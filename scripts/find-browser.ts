import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';

/** The last line of this package that runs on Node 20. It holds a Chromium for Linux on x64. */
const PACKAGED_CHROMIUM = '@sparticuz/chromium@138.0.2';
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

function installedBrowser(): string | undefined {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  const windowsFolders = [PROGRAMFILES, programFiles32, LOCALAPPDATA].filter((folder) => folder !== undefined);
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    ...windowsFolders.map((folder) => join(folder, 'Microsoft/Edge/Application/msedge.exe')),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

async function packagedBrowser(): Promise<string> {
  const folder = fileURLToPath(new URL('../.cache/browser', import.meta.url));
  const manifest = join(folder, 'package.json');
  if (!existsSync(join(folder, 'node_modules/@sparticuz/chromium'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(manifest, '{ "private": true }');
    execSync(`npm install --prefix . --no-audit --no-fund ${PACKAGED_CHROMIUM}`, { cwd: folder, stdio: 'inherit' });
  }
  const packaged = createRequire(manifest)('@sparticuz/chromium');
  const browser: string = await (packaged.default ?? packaged).executablePath();
  return spawnSync(browser, ['--version']).status === 0 ? browser : withOwnLibraries(browser, folder);
}

/** A bare system lacks NSS, which the package also holds. Gives a script that starts the browser with it. */
function withOwnLibraries(browser: string, folder: string): string {
  const archive = readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
  execSync('tar -x', { cwd: folder, input: brotliDecompressSync(archive) });
  const launcher = join(folder, 'chromium.sh');
  writeFileSync(launcher, `#!/bin/sh\nLD_LIBRARY_PATH="$(dirname "$0")/lib" exec '${browser}' "$@"\n`, { mode: 0o755 });
  return launcher;
}

function downloadedBrowser(): string {
  execSync('npx playwright-core install --no-shell chromium', { stdio: 'inherit' });
  return chromium.executablePath();
}

/** The browser named by `CHROME_PATH`, or else an installed one, or else one obtained now. */
export async function findBrowser(): Promise<string> {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, but there is no such file.`);
  const found = chosen || installedBrowser();
  if (found) return found;
  console.error('No Chrome or Chromium is installed. Obtaining one for the browser tests…');
  try {
    return process.platform === 'linux' && process.arch === 'x64' ? await packagedBrowser() : downloadedBrowser();
  } catch (cause) {
    throw new Error('No browser could be obtained. Install Chrome or Chromium, or set CHROME_PATH.', { cause });
  }
}
