import { fileURLToPath } from 'node:url';
import { buildAll } from './pipeline/build-all.ts';

const folder = (path: string) => fileURLToPath(new URL(path, import.meta.url));

await buildAll(folder('.'), folder('../.cache/assets'));
