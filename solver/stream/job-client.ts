import { type Endpoint, type Remote, releaseProxy, wrap } from 'comlink';
import { InputError } from '../core/errors.ts';
import type { JobContext, JobServer, Jobs, ProgressMessage } from './jobs.ts';

/** A browser's `Worker`, or one from `node:worker_threads`. */
export type AnyWorker = { postMessage(message: unknown, transfer?: never): void; terminate(): unknown } & (
  | { addEventListener(type: 'message' | 'error', listener: (event: object) => void): void }
  | { on(type: 'message' | 'error' | 'exit', listener: (value: unknown) => void): unknown }
);

export interface JobOptions<Progress> {
  /** Aborting it rejects the job at once, with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

type ProgressOf<Job> = Job extends (input: never, context: JobContext<infer Progress>) => unknown ? Progress : never;

/** A cancelled job that is still going after this long is stopped along with its worker. */
const GRACE_MS = 250;

interface Connection {
  worker: AnyWorker;
  server: Remote<JobServer>;
  /** The jobs that somebody still waits for. */
  waiting: Map<number, { fail(reason: unknown): void; report(progress: unknown): void }>;
}

/** Runs the jobs of a `serveJobs` worker. It starts the worker when first needed, and again after a crash. */
export class JobClient<Offered extends Jobs> {
  readonly #startWorker: () => AnyWorker;
  #connection?: Connection;
  #nextId = 0;

  constructor(startWorker: () => AnyWorker) {
    this.#startWorker = startWorker;
  }

  run<Name extends keyof Offered & string>(
    name: Name,
    input: Parameters<Offered[Name]>[0],
    { signal, onProgress }: JobOptions<ProgressOf<Offered[Name]>> = {},
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      this.#connection ??= this.#connect();
      const connection = this.#connection;
      const id = this.#nextId++;
      let grace: ReturnType<typeof setTimeout> | undefined;

      const stopWaiting = () => {
        connection.waiting.delete(id);
        signal?.removeEventListener('abort', cancel);
      };
      const fail = (reason: unknown) => {
        stopWaiting();
        reject(reason);
      };
      const cancel = () => {
        fail(signal?.reason);
        void connection.server.cancel(id);
        grace = setTimeout(() => connection.waiting.size === 0 && this.#drop(connection, signal?.reason), GRACE_MS);
      };
      const report = (progress: unknown) => onProgress?.(progress as ProgressOf<Offered[Name]>);

      connection.waiting.set(id, { fail, report });
      signal?.addEventListener('abort', cancel);
      connection.server
        .run(id, name, input)
        .finally(() => {
          clearTimeout(grace);
          stopWaiting();
        })
        .then(
          (result) => resolve(result as Awaited<ReturnType<Offered[Name]>>),
          // Errors lose their class on the way between threads.
          (error) => reject(error?.name === 'InputError' ? new InputError(error.message) : error),
        );
    });
  }

  /** Stops the worker, and rejects its jobs with an `AbortError`. */
  dispose(): void {
    if (this.#connection) this.#drop(this.#connection, new DOMException('the worker was stopped', 'AbortError'));
  }

  #connect(): Connection {
    const worker = this.#startWorker();
    const endpoint = endpointOf(worker);
    const connection: Connection = { worker, server: wrap(endpoint), waiting: new Map() };
    endpoint.addEventListener('message', (event) => {
      const message = (event as MessageEvent<ProgressMessage | undefined>).data;
      if (message) connection.waiting.get(message.progressOf)?.report(message.progress);
    });
    const crash = (cause: unknown) => {
      const detail = (cause as { message?: string }).message;
      this.#drop(connection, new Error(`the worker crashed${detail ? `: ${detail}` : ''}`));
    };
    if ('on' in worker) for (const type of ['error', 'exit'] as const) worker.on(type, crash);
    else worker.addEventListener('error', crash);
    return connection;
  }

  #drop(connection: Connection, reason: unknown): void {
    if (this.#connection !== connection) return;
    this.#connection = undefined;
    connection.worker.terminate();
    // Comlink holds the worker until its proxy is gone, and the worker's listeners hold the proxy.
    connection.server[releaseProxy]();
    for (const { fail } of [...connection.waiting.values()]) fail(reason);
  }
}

function endpointOf(worker: AnyWorker): Endpoint {
  if (!('on' in worker)) return worker as unknown as Endpoint;
  const events = new EventTarget();
  worker.on('message', (data) => events.dispatchEvent(new MessageEvent('message', { data })));
  return Object.assign(events, { postMessage: worker.postMessage.bind(worker) }) as Endpoint;
}
