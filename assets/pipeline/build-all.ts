import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cached } from './cache.ts';
import { type Files, kinds } from './kinds.ts';

/** Unchanged files are left alone, so that a running Vite reloads only what changed. */
function synchronise(folder: string, files: Files): void {
  mkdirSync(folder, { recursive: true });
  const wanted = new Map(Object.entries(files).map(([file, content]) => [join(folder, file), Buffer.from(content)]));
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, file);
    if (!wanted.has(path) && statSync(path).isFile()) rmSync(path);
  }
  for (const [path, content] of wanted) {
    if (existsSync(path) && content.equals(readFileSync(path))) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** Builds every source under `root` into `root/built`. Nothing is written unless all of them build. */
export async function buildAll(root: string, cache: string): Promise<void> {
  const files: Files = {};
  for (const [kind, build] of Object.entries(kinds)) {
    const folder = join(root, kind);
    for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
      if (!entry.isDirectory() && !entry.name.endsWith('.ts')) continue;
      const [name, source] = [basename(entry.name, '.ts'), join(folder, entry.name)];
      try {
        Object.assign(files, await cached(join(cache, kind, name), source, () => build(name, source)));
      } catch (cause) {
        throw new Error(`${kind}/${entry.name}: ${cause instanceof Error ? cause.message : cause}`, { cause });
      }
    }
  }
  synchronise(join(root, 'built'), files);
}
