import { type Endpoint, expose, type Remote, releaseProxy } from 'comlink';
import { yieldToEvents } from '../core/solve.ts';

export interface JobContext<Progress = unknown> {
  /** Aborted when the job is cancelled. A job only notices while it awaits, as `solveAsync` and `pause` do. */
  readonly signal: AbortSignal;
  report(progress: Progress): void;
  /** Lets a cancellation through, and throws if there was one. */
  pause(): Promise<void>;
}

/** Named functions whose input, progress and result can all be posted between threads. */
export type Jobs = Record<string, (input: never, context: JobContext) => unknown>;

/** @internal What a worker offers its client. */
export interface JobServer {
  run(id: number, name: string, input: unknown, report: (progress: unknown) => void): Promise<unknown>;
  cancel(id: number): void;
}

/** Call in a worker, to offer `jobs` to a `JobClient`. In Node, pass `parentPort`. */
export function serveJobs(jobs: Jobs, port: object = globalThis): void {
  const running = new Map<number, AbortController>();
  const server: JobServer = {
    async run(id, name, input, report) {
      const controller = new AbortController();
      const { signal } = controller;
      running.set(id, controller);
      try {
        if (!Object.hasOwn(jobs, name)) throw new Error(`the worker has no job named "${name}"`);
        const pause = () => yieldToEvents().then(() => signal.throwIfAborted());
        return await jobs[name](input as never, { signal, pause, report: (progress) => void report(progress) });
      } finally {
        running.delete(id);
        (report as Remote<typeof report>)[releaseProxy]();
      }
    },
    cancel: (id) => running.get(id)?.abort(),
  };
  expose(server, port as Endpoint);
}
