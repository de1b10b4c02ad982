import { batch, effect, signal } from '@preact/signals';
import { JobClient, type Model } from 'collapse-arcade';
import { type DataOf, playSound, type Scope, type World } from '../../engine/index.ts';
import { Layout } from '../shared/layout.ts';
import { Playback } from '../shared/playback.ts';
import { materialOf } from '../shared/samples.ts';
import { messageOf, notifyError } from '../shell/index.ts';
import type { Choices } from './choices.ts';
import { ERASE, type Mark, requireFewMarks } from './edits.ts';
import { Gardener } from './groundwork.ts';
import { Ended, Growth, jumpTo } from './growth.ts';
import { prepareRecipe, type Recipe, type StudioJobs } from './jobs.ts';
import { Learner } from './learner.ts';
import { type CellOutput, isWatchable, type Output, type SimpleOutput } from './output.ts';

/** Turns the visitor's choices into an output. If they cannot be met it says why, and the last output stays. */
export class Studio {
  readonly output = signal<Output | undefined>(undefined);
  /** The rules of the present choices. They are ready before the output is, and even if there can be none. */
  readonly learned = signal<{ recipe: Recipe; model: Model } | undefined>(undefined);
  readonly problem = signal('');
  /** The share that the worker has decided, while it generates. */
  readonly progress = signal<number | undefined>(undefined);
  readonly worker = new JobClient<StudioJobs>(
    () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  );
  readonly growth: DataOf<typeof Growth>;
  /** Settles once there is something to show: an output, a progress bar or a problem. */
  readonly started = new Promise<void>((resolve) => {
    const stop = effect(() => {
      if (this.output.value || this.problem.value || this.progress.value !== undefined)
        resolve(queueMicrotask(() => stop()));
    });
  });
  /** Whether an edit is on its way through the worker. */
  isEditing = false;
  private readonly learner = new Learner((sample) =>
    sample.model === 'tiles' ? this.worker.run('read', sample) : materialOf(sample),
  );
  private building = new AbortController();
  /** Settles once the output has caught up with the choices and the edits. */
  private built: Promise<unknown> = Promise.resolve();
  private edited: Promise<void> = Promise.resolve();

  constructor(
    readonly choices: Choices,
    private readonly world: World,
    scope: Scope,
  ) {
    this.growth = world.single(Growth);
    scope.onLeave(() => {
      this.building.abort();
      this.worker.dispose();
      this.growth.playback?.dispose();
    });
  }

  get cells(): CellOutput | undefined {
    const output = this.output.value;
    return output?.mode === 'cell' ? output : undefined;
  }

  /** Generates from the present choices, in place of whatever was being generated. Gives what went wrong. */
  rebuild(): Promise<unknown> {
    this.building.abort();
    this.building = new AbortController();
    const { signal } = this.building;
    this.built = this.build(signal).catch((error) => {
      if (!signal.aborted) this.giveUp(messageOf(error));
      return error;
    });
    this.world.waitFor(this.built);
    return this.built;
  }

  cancel(): void {
    this.building.abort();
    this.giveUp('the run was cancelled');
  }

  /** Pins or erases, and grows again what has to change. Marks that cannot hold are refused, and change nothing. */
  edit(marks: Mark[]): void {
    this.edited = this.edited.then(async () => {
      await this.built;
      const { cells, choices } = this;
      if (!cells || marks.length === 0 || this.problem.value) return;
      const edits = [...cells.recipe.edits, { after: cells.playback.position, marks }];
      const values = choices.values.value;
      this.isEditing = true;
      try {
        requireFewMarks(edits);
        await this.worker.run('groundwork', { ...cells.recipe, edits });
        if (choices.values.value !== values) return;
        playSound(this.world, marks[0].paint === ERASE ? 'field/erase' : 'field/pin');
        choices.change({ edits });
        await this.built;
      } catch (error) {
        notifyError(error);
      } finally {
        this.isEditing = false;
      }
    });
    this.world.waitFor(this.edited);
  }

  private giveUp(problem: string): void {
    this.problem.value = problem;
    this.progress.value = undefined;
  }

  private async build(signal: AbortSignal): Promise<void> {
    const { link, values } = this.choices;
    const sample = this.choices.sample.value;
    const atOnce = this.choices.atOnce || !link.animate.value;
    this.choices.atOnce = false;
    const recipe = await this.learner.recipeFor(sample, values.value);
    signal.throwIfAborted();
    const model = this.learner.modelFor(recipe);
    this.learned.value = { recipe, model };
    const isWatched = link.mode.value === 'cell' && isWatchable(model, recipe.settings.size);
    const made = await (isWatched ? this.sow(recipe, model, signal) : this.generate(recipe, model, signal));
    if (signal.aborted) return made.mode === 'cell' ? made.playback.dispose() : undefined;
    this.present({ ...made, sample, recipe, model }, atOnce);
  }

  private present(output: Output, atOnce: boolean): void {
    const { growth } = this;
    const former = growth.playback;
    // Whoever pins while stepping through a run wants to see what the pin alone does.
    const staysPaused = this.isEditing && former?.isOver === false && !growth.playing;
    Object.assign(growth, {
      playback: output.mode === 'cell' ? output.playback : undefined,
      playing: !staysPaused,
      due: 0,
    });
    if (atOnce && !staysPaused) jumpTo(growth, Infinity);
    batch(() => {
      this.giveUp('');
      this.output.value = output;
    });
    former?.dispose();
    if (output.mode === 'simple') this.world.emit(Ended, { done: output.result.status === 'done' });
  }

  private async sow(recipe: Recipe, model: Model, signal: AbortSignal): Promise<Bare<CellOutput>> {
    const prepared = prepareRecipe(recipe, model);
    const gardener = new Gardener(prepared);
    const groundwork =
      recipe.edits.length > 0 ? await this.worker.run('groundwork', recipe, { signal }) : gardener.untouched;
    const { plan } = prepared;
    const { pixelWidth, pixelHeight, topology } = plan;
    const playback = new Playback(...gardener.setUp(groundwork));
    const sizes = { width: topology.width, height: topology.height, pixelWidth, pixelHeight };
    return { mode: 'cell', groundwork, plan, playback, layout: new Layout(model, plan), ...sizes };
  }

  private async generate(recipe: Recipe, { kind }: Model, signal: AbortSignal): Promise<Bare<SimpleOutput>> {
    const onProgress = (share: number) => {
      this.progress.value = share;
    };
    this.problem.value = '';
    onProgress(0);
    const { shown, ...made } = await this.worker.run('generate', recipe, { signal, onProgress });
    const layout = new Layout({ kind, pictureOf: () => shown.firstTile }, shown.extent);
    return { mode: 'simple', ...made, ...shown.extent.topology, picture: shown.picture, layout };
  }
}

type Bare<Kind extends Output> = Omit<Kind, 'sample' | 'recipe' | 'model'>;
