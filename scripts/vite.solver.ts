import { existsSync, rmSync } from 'node:fs';
import { defineConfig } from 'vite';

for (const folder of ['dist/solver', 'dist/cli', 'dist/types'])
  if (existsSync(folder)) rmSync(folder, { recursive: true });

/** Builds the library and the command. Dependencies stay outside the bundle. */
export default defineConfig({
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'es2022',
    outDir: 'dist',
    emptyOutDir: false,
    rollupOptions: {
      input: { 'solver/index': 'solver/index.ts' },
      output: { chunkFileNames: 'solver/[name]-[hash].js' },
    },
  },
});
