import { type Endpoint, expose } from 'comlink';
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
  run(id: number, name: string, input: unknown): Promise<unknown>;
  cancel(id: number): void;
}

/** @internal Posted beside Comlink's messages, as a proxied callback's port would outlive a terminated worker. */
export interface ProgressMessage {
  progressOf: number;
  progress: unknown;
}

/** Call in a worker, to offer `jobs` to a `JobClient`. In Node, pass `parentPort`. */
export function serveJobs(jobs: Jobs, port: object = globalThis): void {
  const endpoint = port as Endpoint;
  const running = new Map<number, AbortController>();
  const server: JobServer = {
    async run(id, name, input) {
      const controller = new AbortController();
      const { signal } = controller;
      running.set(id, controller);
      try {
        if (!Object.hasOwn(jobs, name)) throw new Error(`the worker has no job named "${name}"`);
        const pause = () => yieldToEvents().then(() => signal.throwIfAborted());
        const report = (progress: unknown) =>
          endpoint.postMessage({ progressOf: id, progress } satisfies ProgressMessage);
        return await jobs[name](input as never, { signal, pause, report });
      } finally {
        running.delete(id);
      }
    },
    cancel: (id) => running.get(id)?.abort(),
  };
  expose(server, endpoint);
}
