import { batch, signal } from '@preact/signals';
import type { Model } from 'collapse-arcade';
import { type DataOf, playSound, type Scope, type World } from '../../engine/index.ts';
import { Layout } from '../shared/layout.ts';
import { isQuickToRun, LocalPlayback } from '../shared/local-playback.ts';
import { isWhole, type ModelView, type PackedModel } from '../shared/model-view.ts';
import { type Remote, RemotePlayback } from '../shared/remote-playback.ts';
import { materialOf } from '../shared/samples.ts';
import { until } from '../shared/until.ts';
import { messageOf, notifyError } from '../shell/index.ts';
import type { Choices } from './choices.ts';
import { createWorker } from './client.ts';
import { ERASE, type Mark, requireFewMarks } from './edits.ts';
import { Gardener } from './groundwork.ts';
import { Ended, Growth, jumpTo } from './growth.ts';
import { prepareRecipe, type Recipe, type Sowing } from './jobs.ts';
import { Learner } from './learner.ts';
import { type CellOutput, isWatchable, type Output, type SimpleOutput } from './output.ts';

const PATIENCE_MS = 1000;

/** Turns the visitor's choices into an output. If they cannot be met it says why, and the last output stays. */
export class Studio {
  readonly output = signal<Output | undefined>(undefined);
  /** The rules of the present choices. They are ready before the output is, and even if there can be none. */
  readonly learned = signal<{ recipe: Recipe; model: ModelView } | undefined>(undefined);
  readonly problem = signal('');
  /** The share that the worker has decided, while it generates. */
  readonly progress = signal<number | undefined>(undefined);
  readonly worker = createWorker();
  readonly growth: DataOf<typeof Growth>;
  /** Settles once there is something to show: an output, a progress bar or a problem. */
  readonly started = until(() => this.output.value || this.problem.value || this.progress.value !== undefined);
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
    const model = await this.learner.modelFor(recipe, () => this.learn(recipe, signal));
    signal.throwIfAborted();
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
      heard: 0,
    });
    if (atOnce && !staysPaused) jumpTo(growth, Infinity);
    batch(() => {
      this.giveUp('');
      this.output.value = output;
    });
    former?.dispose();
    if (output.mode === 'simple') this.world.emit(Ended, { done: output.result.status === 'done' });
  }

  /** Only learning that drags on gets a progress bar, which would otherwise flash up at every change. */
  private async learn(recipe: Recipe, signal: AbortSignal): Promise<PackedModel> {
    const patience = setTimeout(() => (this.progress.value = 0), PATIENCE_MS);
    return this.worker.run('learn', recipe, { signal }).finally(() => clearTimeout(patience));
  }

  private async sow(recipe: Recipe, model: ModelView, signal: AbortSignal): Promise<Bare<CellOutput>> {
    const [columns, rows] = recipe.settings.size ?? [];
    const isQuick = isWhole(model) && isQuickToRun(columns * rows, model.rules.tileCount);
    const sown = await (isQuick ? this.sowHere(recipe, model, signal) : this.sowInWorker(recipe, model, signal));
    const { pixelWidth, pixelHeight, topology } = sown.extent;
    const sizes = { width: topology.width, height: topology.height, pixelWidth, pixelHeight };
    return { mode: 'cell', ...sown, layout: new Layout(model, sown.extent), ...sizes };
  }

  private async sowHere(recipe: Recipe, model: Model, signal: AbortSignal) {
    const prepared = prepareRecipe(recipe, model);
    const gardener = new Gardener(prepared);
    const groundwork =
      recipe.edits.length > 0 ? await this.worker.run('groundwork', recipe, { signal }) : gardener.untouched;
    return { groundwork, extent: prepared.plan, playback: new LocalPlayback(...gardener.setUp(groundwork)) };
  }

  private async sowInWorker(recipe: Recipe, { rules }: ModelView, signal: AbortSignal) {
    const groundwork = await this.worker.run('groundwork', recipe, { signal });
    const remote: Remote<Sowing> = {
      ask: (request) => this.worker.run('play', request),
      waitFor: (move) => this.world.waitFor(move),
      fail: (error) => this.giveUp(messageOf(error)),
    };
    const playback = await RemotePlayback.open(remote, { recipe, groundwork }, rules);
    return { groundwork, extent: playback.extent, playback };
  }

  private async generate(recipe: Recipe, { kind }: ModelView, signal: AbortSignal): Promise<Bare<SimpleOutput>> {
    const onProgress = (share: number) => {
      this.progress.value = share;
    };
    this.problem.value = '';
    onProgress(0);
    const { shown, ...made } = await this.worker.run('generate', recipe, { signal, onProgress });
    const { width, height } = shown.extent.topology;
    const layout = new Layout({ kind, pictureOf: () => shown.firstTile }, shown.extent);
    return { mode: 'simple', ...made, width, height, picture: shown.picture, layout };
  }
}

type Bare<Kind extends Output> = Omit<Kind, 'sample' | 'recipe' | 'model'>;
