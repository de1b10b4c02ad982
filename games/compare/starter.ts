import { InputError, type JobClient } from 'collapse-arcade';
import { findSample } from '../shared/library.ts';
import { isQuickToRun } from '../shared/local-playback.ts';
import { isQuickToLearn, unpackModel } from '../shared/model-view.ts';
import { type Remote, RemotePlayback } from '../shared/remote-playback.ts';
import { materialOf } from '../shared/samples.ts';
import type { jobs, RunOrder } from './jobs.ts';
import {
  type Brief,
  briefFor,
  type Choices,
  COMPARED,
  type Learned,
  learn,
  recipeFor,
  settingsFor,
  sizeFor,
} from './recipe.ts';
import { playHere, Timeline } from './timeline.ts';

/** A whole model if it was learned on the page, and otherwise its view. */
type Known = Learned | Pick<Brief, 'sample' | 'model'>;

/** Starts the four runs: on the page where that is quick, and otherwise in a worker. */
export class Starter {
  private latest?: { key: string; known: Known };

  constructor(
    private readonly client: JobClient<typeof jobs>,
    private readonly watcher: Omit<Remote<RunOrder>, 'ask'>,
    private readonly signal: AbortSignal,
  ) {}

  /** `key` is the same whenever the sample and the way it is read are. */
  async start(id: string, choices: Choices, key: string): Promise<Timeline> {
    const known = this.latest?.key === key ? this.latest.known : await this.learn(id, choices, key);
    this.latest = { key, known };
    const { sample, model } = known;
    const { width, height } = sizeFor(known, choices);
    if ('material' in known && isQuickToRun(width * height, model.rules.tileCount)) {
      return playHere(recipeFor(known, choices));
    }
    const { client, watcher, signal } = this;
    const remote: Remote<RunOrder> = { ...watcher, ask: (request) => client.run('play', request, { signal }) };
    const playbacks = await Promise.all(
      COMPARED.map((traversal) => RemotePlayback.open(remote, { sample, choices, key, traversal }, model.rules)),
    );
    return new Timeline(briefFor(known, choices, playbacks[0].extent), playbacks);
  }

  private async learn(id: string, choices: Choices, key: string): Promise<Known> {
    const sample = await findSample(id);
    if (!sample) throw new InputError(`there is no sample "${id.slice(0, 24)}" in this browser`);
    // A tile set's files would have to be parsed and decoded.
    const isQuick = sample.model !== 'tiles' && isQuickToLearn(await materialOf(sample), settingsFor(sample, choices));
    if (isQuick) return learn(sample, choices);
    const packed = await this.client.run('learn', { sample, choices, key }, { signal: this.signal });
    return { sample, model: unpackModel(packed) };
  }
}
