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
  // Scenes load on demand, and a dependency that is found late would reload the page.
  optimizeDeps: { entries: ['index.html', '*/scene.{ts,tsx}', '**/*worker.ts'] },
  build: {
    outDir: fromRoot('dist/site'),
    emptyOutDir: true,
    target: 'es2022',
    // Inlined pictures and sounds would all load with the first page.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    // The inspector lists systems by their functions' names.
    rolldownOptions: { output: { keepNames: true } },
  },
});
