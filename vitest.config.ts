import { defineConfig } from 'vitest/config';
import { alias } from './vite.config.ts';

const BROWSER_TESTS = 'test/browser/**/*.test.ts';

export default defineConfig({
  cacheDir: '.cache/vitest',
  resolve: { alias },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['test/**/*.test.ts'], exclude: [BROWSER_TESTS] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [BROWSER_TESTS],
          globalSetup: 'test/browser/global-setup.ts',
          expect: { poll: { timeout: 20_000 } },
          // Each file has a Chromium of its own, which draws without a GPU.
          maxWorkers: 2,
          // Scripted touches and expiring notices run on the browser's own clock. A retry shows in the report.
          retry: 1,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
