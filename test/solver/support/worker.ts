import { parentPort } from 'node:worker_threads';
import { grid, InputError, serveJobs, solveAsync } from 'collapse-arcade';

let wasCancelled = false;

serveJobs(
  {
    solve: ({ rules, size, options }, { signal, report }) =>
      solveAsync(
        { rules, topology: grid({ width: size, height: size }) },
        { ...options, signal, sliceMs: 0, onProgress: (run) => report(run.progress) },
      ),
    async waitForCancel(_, { report, pause }) {
      report('started');
      try {
        for (;;) await pause();
      } finally {
        wasCancelled = true;
      }
    },
    wasCancelled: () => wasCancelled,
    hang(_, { report }) {
      report('started');
      for (;;);
    },
    refuse() {
      throw new InputError('that will not do');
    },
    crash: () => process.exit(1),
  },
  parentPort,
);
