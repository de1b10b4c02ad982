import { batch, signal } from '@preact/signals';
import { JobClient, lab } from 'collapse-arcade';
import { findSample } from '../shared/library.ts';
import { Pacer } from '../shared/pacer.ts';
import { until } from '../shared/until.ts';
import { messageOf, notify } from '../shell/index.ts';
import type { jobs, Order } from './jobs.ts';
import type { LabSettings } from './settings.ts';

/** The `sample` setting while it means the files that the visitor opened here. */
export const OPENED = 'opened';
/** Small points arrive faster than a chart is worth drawing. */
const SHOW_EVERY_MS = 250;

function describeMachine(): lab.Report['machine'] {
  const { userAgent, hardwareConcurrency, deviceMemory } = navigator as Navigator & { deviceMemory?: number };
  return {
    browser: userAgent,
    processor: `${hardwareConcurrency} logical cores`,
    // Browsers that tell it at all round it, and some stop at 8.
    memory: deviceMemory ? `about ${deviceMemory} GB or more` : 'memory not disclosed',
  };
}

/** Runs the chosen experiment in a worker, and holds what has been measured. */
export class Bench {
  /** The last experiment's stays until the next has something to show. */
  readonly report = signal<lab.Report | undefined>(undefined);
  /** Whether the report is still that of an earlier start. */
  readonly isStale = signal(false);
  readonly state = signal<'starting' | 'running' | 'done' | 'cancelled' | 'failed'>('starting');
  readonly problem = signal<string | undefined>(undefined);
  readonly opened = signal<File[] | undefined>(undefined);
  /** Settles once the first experiment has its charts to show, or never will. */
  readonly hasBegun = until(() => this.state.value !== 'starting');

  private readonly client = new JobClient<typeof jobs>(
    () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  );
  private current?: AbortController;
  private pacer?: Pacer<lab.Report>;

  constructor(private readonly settings: LabSettings) {}

  get isBusy(): boolean {
    return this.state.value === 'starting' || this.state.value === 'running';
  }

  /** Resolves once there is a first point to show, or never will be. */
  start(): Promise<void> {
    this.stop();
    this.current = new AbortController();
    const { signal } = this.current;
    this.problem.value = undefined;
    this.isStale.value = true;
    this.state.value = 'starting';
    return new Promise((resolve) => {
      this.measure(signal, resolve)
        .catch((error) => {
          if (signal.aborted) return;
          this.problem.value = messageOf(error);
          this.state.value = 'failed';
        })
        .finally(resolve);
    });
  }

  cancel(): void {
    this.stop();
    if (this.isBusy) this.state.value = 'cancelled';
  }

  /** Takes a picture, or a tile set with its art, as the sample. */
  open(files: File[]): void {
    if (files.length === 0) return;
    const { experiment, sample } = this.settings;
    batch(() => {
      if (!lab.EXPERIMENTS[experiment.value].takesSample) experiment.value = 'traversals';
      this.opened.value = files;
      sample.value = OPENED;
    });
  }

  /** Ends the worker too: that stops it in mid-run, and no experiment inherits another's compiled code or garbage. */
  private stop(): void {
    this.pacer?.flush();
    this.current?.abort();
    this.client.dispose();
  }

  private async measure(signal: AbortSignal, onPoint: () => void): Promise<void> {
    const { experiment, seed, repeats, cap } = this.settings;
    const order: Order = {
      ...{ experiment: experiment.value, seed: seed.value, repeats: repeats.value, cap: cap.value },
      machine: describeMachine(),
      sample: await this.findSample(signal),
    };
    const pacer = new Pacer(SHOW_EVERY_MS, (report: lab.Report) => {
      this.report.value = report;
      this.isStale.value = false;
      this.state.value = 'running';
      if (report.series[0].points.length > 0) onPoint();
    });
    this.pacer = pacer;
    const onProgress = (report: lab.Report) => pacer.offer(report);
    this.report.value = await this.client.run('measure', order, { signal, onProgress }).finally(() => pacer.flush());
    this.state.value = 'done';
  }

  private async findSample(signal: AbortSignal): Promise<Order['sample']> {
    const { experiment, sample } = this.settings;
    if (sample.value === '' || !lab.EXPERIMENTS[experiment.value].takesSample) return undefined;
    const found = sample.value === OPENED ? this.opened.value : await findSample(sample.value);
    if (found || signal.aborted) return found;
    notify("The link's sample is not in this browser. Using the experiment's own tiles.", 'problem');
    sample.value = '';
    return undefined;
  }
}
