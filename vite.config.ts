import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const alias = { 'collapse-arcade': fromRoot('solver/index.ts') };

export default defineConfig({
  root: fromRoot('games'),
  // Relative addresses let the site work from any sub-path of a static host.
  base: './',
  cacheDir: fromRoot('.cache/vite'),
  resolve: { alias },
  worker: { format: 'es' },
  build: { outDir: fromRoot('dist/site'), emptyOutDir: true, target: 'es2022' },
});
