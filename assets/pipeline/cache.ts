import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import type { Files } from './kinds.ts';

const BUILDERS = fileURLToPath(new URL('./kinds.ts', import.meta.url));
const RELATIVE_PATH = /(?<=['"])\.\.?\/[^'"\n]*\.\w+(?=['"])/g;

/** A hash of a source, the builders, and every file that they name by a relative path, however indirectly. */
function fingerprint(source: string): string {
  const hash = createHash('sha256');
  const paths = new Set([source, BUILDERS]);
  for (const path of paths) {
    if (!existsSync(path)) continue;
    if (statSync(path).isDirectory()) {
      for (const name of readdirSync(path).sort()) paths.add(join(path, name));
      continue;
    }
    const content = readFileSync(path);
    hash.update(path).update(content);
    for (const named of content.toString().match(RELATIVE_PATH) ?? []) paths.add(join(dirname(path), named));
  }
  return hash.digest('hex');
}

/** What `build` made of this source last time, kept in `file`, unless anything that went into it has changed. */
export async function cached(file: string, source: string, build: () => Promise<Files>): Promise<Files> {
  const key = fingerprint(source);
  const last: { key: string; files: Files } | undefined = existsSync(file)
    ? deserialize(readFileSync(file))
    : undefined;
  if (last?.key === key) return last.files;
  const files = await build();
  mkdirSync(dirname(file), { recursive: true });
  // An interrupted build must not leave half a file.
  writeFileSync(`${file}.${process.pid}`, serialize({ key, files }));
  renameSync(`${file}.${process.pid}`, file);
  return files;
}
