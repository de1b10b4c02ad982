import { rmSync } from 'node:fs';
import { defineConfig } from 'vite';

rmSync('dist/types', { recursive: true, force: true });

const shared = { ssr: true, target: 'es2022', emptyOutDir: true, copyPublicDir: false };

export default defineConfig({
  logLevel: 'warn',
  builder: {
    async buildApp(builder) {
      await Promise.all([builder.build(builder.environments.library), builder.build(builder.environments.command)]);
    },
  },
  environments: {
    // The library keeps its modules apart and its dependencies outside, so that bundlers can drop what is not used.
    library: {
      consumer: 'server',
      build: {
        ...shared,
        outDir: 'dist/solver',
        rollupOptions: { input: 'solver/index.ts', output: { preserveModules: true, preserveModulesRoot: 'solver' } },
      },
    },
    // The command takes what it uses of its dependencies inside, since finding and loading their files is slow.
    command: {
      consumer: 'server',
      resolve: { noExternal: true },
      build: {
        ...shared,
        outDir: 'dist/cli',
        license: { fileName: 'LICENSES.md' },
        rollupOptions: {
          input: ['solver/cli/collapse.ts', 'solver/cli/batch/batch-worker.ts'],
          output: {
            chunkFileNames: '[name]-[hash].js',
            codeSplitting: { groups: [{ name: 'core', tags: ['$initial'], minShareCount: 2 }] },
          },
        },
      },
    },
  },
  plugins: [
    {
      name: 'leaner-builds-for-node',
      enforce: 'pre',
      applyToEnvironment: (environment) => environment.name === 'command',
      resolveId(id, importer) {
        // pngjs is quicker on Node's own zlib, and fflate starts sooner without Node's workers.
        const leaner = { 'pngjs/browser.js': 'pngjs', fflate: 'fflate/browser' }[id];
        return leaner && this.resolve(leaner, importer);
      },
    },
  ],
});
