import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const manifest = createRequire(import.meta.url).resolve('collapse-arcade/package.json');

/** A path within this package, wherever it is installed. */
export const inPackage = (path: string): string => join(dirname(manifest), path);

export const packageVersion = (): string => JSON.parse(readFileSync(manifest, 'utf8')).version;
