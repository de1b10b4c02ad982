import { fileURLToPath } from 'node:url';
import { buildAll } from './pipeline/build-all.ts';

await buildAll(fileURLToPath(new URL('.', import.meta.url)));
