import { signal } from '@preact/signals';
import type { JobClient } from 'collapse-arcade';
import { messageOf } from '../shell/index.ts';
import type { jobs } from './jobs.ts';
import type { Brief } from './recipe.ts';
import type { Round } from './survey.ts';

/** Rounds can arrive faster than a chart is worth drawing. */
const SHOW_EVERY_MS = 100;

export interface Survey {
  recipe: Brief;
  rounds: readonly Round[];
  status: 'running' | 'done' | 'cancelled' | 'failed';
  /** Why it failed. */
  problem?: string;
}

/** Runs many seeds in a worker, one survey at a time. */
export class Surveyor {
  /** The survey on show, if there is one. */
  readonly survey = signal<Survey | undefined>(undefined);
  private controller = new AbortController();

  constructor(private readonly client: JobClient<typeof jobs>) {}

  async start(recipe: Brief): Promise<void> {
    this.cancel();
    this.controller = new AbortController();
    const { signal } = this.controller;
    const rounds: Round[] = [];
    let shownAt = -Infinity;
    const show = (change: Partial<Survey>) => {
      this.survey.value = { recipe, rounds: [...rounds], status: 'running', ...change };
    };
    const onProgress = (round: Round) => {
      rounds.push(round);
      if (performance.now() - shownAt < SHOW_EVERY_MS) return;
      shownAt = performance.now();
      show({});
    };
    show({});
    try {
      const { sample, choices } = recipe;
      show({ rounds: await this.client.run('survey', { sample, choices }, { signal, onProgress }), status: 'done' });
    } catch (error) {
      if (!signal.aborted) show({ status: 'failed', problem: messageOf(error) });
    }
  }

  /** Keeps what has been measured so far. */
  cancel(): void {
    const survey = this.survey.value;
    this.controller.abort();
    if (survey?.status === 'running') this.survey.value = { ...survey, status: 'cancelled' };
  }

  close(): void {
    this.cancel();
    this.survey.value = undefined;
  }
}
