import { batch, computed, type Signal, signal } from '@preact/signals';
import { randomSeed } from 'collapse-arcade';
import { ownSamples } from '../shared/library.ts';
import type { Sample } from '../shared/samples.ts';
import { type Binding, bind, type Settings } from '../shell/index.ts';
import { History } from './history.ts';
import { isOwn } from './own-samples.ts';
import type { SETTINGS } from './settings.ts';
import { changed, defaultsOf, USUAL, type Values, withoutTileNumbers } from './values.ts';

const NAMES = Object.keys(USUAL) as (keyof typeof USUAL)[];

interface State {
  sample: Sample;
  values: Values;
}

export interface ChangeOptions {
  /** Skips the animation, for changes whose effect is what the visitor wants to see. */
  atOnce?: boolean;
  /** Changes in a row with one gesture are one step to undo. */
  gesture?: unknown;
}

/** What the visitor has chosen: a sample and the link's values. Every change can be undone. */
export class Choices {
  readonly sample: Signal<Sample>;
  readonly values = computed<Values>(() => {
    const given = NAMES.map((name) => [name, this.link[name].value]).filter(([, value]) => value !== undefined);
    return { ...defaultsOf(this.sample.value), ...Object.fromEntries(given), seed: this.link.seed.value };
  });
  /** The visitor's samples, in the order in which they were made. */
  readonly own = signal<readonly Sample[]>([]);
  readonly history = new History<State>();
  /** Whether the latest change asked to skip the animation. */
  atOnce = false;

  constructor(
    readonly link: Settings<typeof SETTINGS>,
    sample: Sample,
  ) {
    this.sample = signal(sample);
    link.sample.value = sample.id;
  }

  change(change: Partial<Values>, options?: ChangeOptions): void {
    this.enter({ sample: this.sample.value, values: changed(this.values.value, change) }, options);
  }

  /** Lets a control edit one value. */
  bind<Name extends keyof Values>(name: Name, options?: ChangeOptions): Binding<Values[Name]> {
    return bind(this.values.value[name], (value) => this.change({ [name]: value }, options));
  }

  /** Takes up a sample with the settings that suit it. How the solver goes about it stays as it was. */
  choose(sample: Sample): void {
    const { seed, traversal, propagation, 'on-stuck': onStuck } = withoutTileNumbers(this.values.value);
    this.enter({ sample, values: { ...defaultsOf(sample), seed, traversal, propagation, 'on-stuck': onStuck } });
  }

  /** Puts a changed picture in the sample's place, and keeps the settings. */
  redraw(sample: Sample, gesture?: unknown): void {
    this.enter({ sample, values: withoutTileNumbers(this.values.value) }, { atOnce: true, gesture });
  }

  rename(title: string): void {
    this.enter({ ...this.state, sample: { ...this.sample.value, title } }, { atOnce: true });
  }

  reseed(): void {
    this.change({ seed: randomSeed() });
  }

  undo(): void {
    this.restore(this.history.undo(this.state));
  }

  redo(): void {
    this.restore(this.history.redo(this.state));
  }

  /** Lists what earlier visits stored, before whatever this one has made already. */
  remember(stored: readonly Sample[]): void {
    this.own.value = [...new Map([...stored, ...this.own.value].map((sample) => [sample.id, sample])).values()];
  }

  /** Stores a sample of the visitor's own. */
  private keep(sample: Sample): void {
    const { value: own } = this.own;
    if (own.includes(sample)) return;
    const at = own.findIndex(({ id }) => id === sample.id);
    this.own.value = at < 0 ? [...own, sample] : own.with(at, sample);
    void ownSamples.write(sample.id, sample);
  }

  discard({ id }: Sample): void {
    this.own.value = this.own.value.filter((sample) => sample.id !== id);
    void ownSamples.write(id, undefined);
  }

  private get state(): State {
    return { sample: this.sample.value, values: this.values.value };
  }

  private enter(state: State, { atOnce = false, gesture }: ChangeOptions = {}): void {
    this.history.remember(this.state, gesture);
    this.restore(state, atOnce);
  }

  /** Writes a state to the link, which leaves out whatever suits the sample anyway. */
  private restore(state: State | undefined, atOnce = true): void {
    if (!state) return;
    const { sample, values } = state;
    const defaults = defaultsOf(sample);
    this.atOnce = atOnce;
    batch(() => {
      if (isOwn(sample) && sample !== this.sample.value) this.keep(sample);
      this.sample.value = sample;
      this.link.sample.value = sample.id;
      this.link.seed.value = values.seed;
      for (const name of NAMES) {
        const isUsual = JSON.stringify(values[name]) === JSON.stringify(defaults[name]);
        (this.link[name] as Signal<unknown>).value = isUsual ? undefined : values[name];
      }
    });
  }
}
