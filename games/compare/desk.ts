import { batch, computed, signal } from '@preact/signals';
import type { JobClient } from 'collapse-arcade';
import type { World } from '../../engine/index.ts';
import { DEFAULT_SAMPLE } from '../shared/library.ts';
import { messageOf, notify, type SceneContext } from '../shell/index.ts';
import type { Figures } from './figures.ts';
import { Comparison } from './game.ts';
import type { jobs } from './jobs.ts';
import { type Case, caseOf, type Lesson } from './lessons.ts';
import { choicesOf, type Link, namesIn, PER_SAMPLE, READING, type SETTINGS } from './settings.ts';
import { Starter } from './starter.ts';
import type { Timeline } from './timeline.ts';

/** Figures that changed on every frame could not be read. */
const TICKS_BETWEEN_FIGURES = 10;

/** Keeps the timeline in line with the link, and tells the page what there is to show. */
export class Desk {
  readonly link: Link;
  readonly timeline = signal<Timeline | undefined>(undefined);
  readonly figures = signal<readonly Figures[]>([]);
  /** The lesson whose setting this is, however it was come by. */
  readonly lesson = computed(() => caseOf(this.link.sample.value, this.choices.value));
  private readonly choices = computed(() => choicesOf(this.link));
  private readonly starter: Starter;
  private latestRequest = 0;
  private timing = new AbortController();
  private published = { version: '', tick: -Infinity };

  constructor(
    private readonly context: SceneContext<typeof SETTINGS>,
    private readonly world: World,
    private readonly client: JobClient<typeof jobs>,
    runner: JobClient<typeof jobs>,
  ) {
    const { settings, onChange, scope, fail } = context;
    this.link = settings;
    this.starter = new Starter(runner, { waitFor: (move) => world.waitFor(move), fail }, scope.signal);
    onChange([settings.sample, this.choices], () => void world.waitFor(this.follow().catch(fail)));
    scope.onLeave(() => this.timeline.value?.dispose());
  }

  /** Whether the runs are playing in real time, when a frame has little to spare. */
  get isLive(): boolean {
    return !this.context.manualClock && this.timeline.peek()?.isPlaying === true;
  }

  /** Sets the link's problem going. One that cannot be set is explained, and the link falls back to a plainer one. */
  async follow(): Promise<void> {
    const request = ++this.latestRequest;
    const isWanted = () => request === this.latestRequest && !this.context.scope.left;
    try {
      const id = this.link.sample.value;
      const key = JSON.stringify([id, namesIn(READING).map((name) => this.link[name].value)]);
      const timeline = await this.starter.start(id, this.choices.value, key);
      if (isWanted()) this.show(timeline);
      else timeline.dispose();
    } catch (error) {
      if (!isWanted()) return;
      if (!this.retreat()) throw error;
      notify(`That cannot be compared: ${messageOf(error)}`, 'problem');
      await this.follow();
    }
  }

  chooseSample(id: string): void {
    batch(() => {
      this.link.sample.value = id;
      for (const name of namesIn(PER_SAMPLE)) this.link[name].value = undefined;
    });
  }

  teach(lesson: Lesson, { switches }: Case): void {
    const { link } = this;
    batch(() => {
      this.chooseSample(lesson.sample);
      link.view.value = lesson.view;
      link.propagation.value = switches.propagation;
      link['on-stuck'].value = switches.onStuck;
      link['match-shares'].value = switches.matchShares;
    });
    this.replay();
  }

  replay(): void {
    this.timeline.value?.jumpTo(0);
    this.timeline.value?.playOrPause();
  }

  /** A `render` system. */
  readonly publishFigures = (): void => {
    const timeline = this.timeline.value;
    if (!timeline || timeline.isJumping) return;
    const version = `${timeline.playbacks.map(({ version }) => version)} ${timeline.timings?.length}`;
    const tick = this.world.time.ticks;
    const isTooSoon = this.isLive && tick - this.published.tick < TICKS_BETWEEN_FIGURES;
    if (version === this.published.version || isTooSoon) return;
    this.published = { version, tick };
    this.figures.value = timeline.figures;
  };

  /** Gives up the sample's own settings, or failing that the sample. False if there is nothing left to give up. */
  private retreat(): boolean {
    const { link } = this;
    const isAdjusted = namesIn(PER_SAMPLE).some((name) => link[name].value !== undefined);
    if (!isAdjusted && link.sample.value === DEFAULT_SAMPLE.id) return false;
    this.chooseSample(isAdjusted ? link.sample.value : DEFAULT_SAMPLE.id);
    return true;
  }

  private show(timeline: Timeline): void {
    const former = this.timeline.value;
    this.world.single(Comparison).timeline = timeline;
    this.published = { version: '', tick: this.world.time.ticks };
    batch(() => {
      this.timeline.value = timeline;
      this.figures.value = timeline.figures;
    });
    former?.dispose();
    this.world.waitFor(this.time(timeline));
  }

  /** Should the worker fail, the panels show the time that their own steps take. */
  private async time(timeline: Timeline): Promise<void> {
    const { sample, choices } = timeline.recipe;
    this.timing.abort();
    this.timing = new AbortController();
    timeline.timings = await this.client
      .run('time', { sample, choices }, { signal: this.timing.signal })
      .catch(() => []);
  }
}
