import {
  type BlocksModel,
  exportFiles,
  fileLimits,
  type GenerationSettings,
  InputError,
  type JobContext,
  type Model,
  modelFor,
  type Outcome,
  type OutputFile,
  type Picture,
  type PictureSource,
  prepare,
  reviewPicture,
  sampleFor,
  shrink,
  solveAsync,
  tiledModel,
  writePng,
} from 'collapse-arcade';
import { extentOf } from '../shared/layout.ts';
import { packModel } from '../shared/model-view.ts';
import { growsPlants } from '../shared/plants.ts';
import { playbackJob } from '../shared/playback-job.ts';
import { type Material, materialOf, readMaterial, type Sample } from '../shared/samples.ts';
import { type Edit, formatEdits } from './edits.ts';
import { Gardener, type Groundwork, type Prepared } from './groundwork.ts';

/** All that makes one output. Plain data. */
export interface Recipe {
  material: Material;
  settings: GenerationSettings;
  edits: readonly Edit[];
  /** The same for any two recipes with the same model. */
  modelKey: string;
}

/** All that a run starts from. */
export interface Sowing {
  recipe: Recipe;
  groundwork: Groundwork;
}

export const prepareRecipe = ({ material, settings }: Recipe, model: Model) =>
  prepare(material, settings, model) as Prepared;

/** The longest side of a texture that every graphics card takes. */
export const LARGEST_TEXTURE = 4096;
const PREVIEW_SIDE = 256;
const REMEMBERED_EDITS = 64;

/** How to make a picture a better sample. The steps are the command line's options of these names. */
export type Remedy = Pick<GenerationSettings, 'scaleDown' | 'shrink' | 'colours'>;

/** The result as one picture, with smaller tiles if that is what it takes to fit a texture. */
function overview({ model, plan }: Prepared, tiles: Int32Array) {
  const { width, height } = plan.topology;
  if (Math.max(plan.pixelWidth, plan.pixelHeight) > LARGEST_TEXTURE) {
    const side = Math.floor(LARGEST_TEXTURE / (Math.max(width, height) + 1));
    model = tiledModel(
      model.rules,
      model.rules.names.map((_, tile) => shrink(model.pictureOf(tile), side)),
    );
    plan = model.plan({ width, height });
  }
  return { picture: plan.render(tiles), extent: extentOf(plan), firstTile: model.pictureOf(0) };
}

async function packed(name: string, files: readonly OutputFile[]): Promise<OutputFile> {
  if (files.length === 1) return files[0];
  const { zipSync } = await import('fflate');
  return { name: `${name}.zip`, bytes: zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes]))) };
}

/** The studio's work that could keep a page waiting. */
export function createJobs() {
  let learned: { key: string; model: Model } | undefined;
  let opened: PictureSource | undefined;
  const groundworks = new Map<string, Groundwork>();

  function learn({ material, settings, modelKey }: Recipe): Model {
    if (learned?.key !== modelKey) learned = { key: modelKey, model: modelFor(material, settings) };
    return learned.model;
  }

  const prepared = (recipe: Recipe) => prepareRecipe(recipe, learn(recipe));

  /** Goes on from the longest beginning of the edits that it has seen, so that one more costs only itself. */
  async function layGroundwork(
    recipe: Recipe,
    gardener: Gardener,
    { pause }: Pick<JobContext, 'pause'>,
  ): Promise<Groundwork> {
    const { edits } = recipe;
    const keyOf = (count: number) =>
      JSON.stringify([recipe.modelKey, recipe.settings, formatEdits(edits.slice(0, count))]);
    let done = edits.length;
    while (done > 0 && !groundworks.has(keyOf(done))) done--;
    let groundwork = groundworks.get(keyOf(done)) ?? gardener.untouched;
    for (const edit of edits.slice(done)) {
      await pause();
      groundwork = gardener.edit(groundwork, edit, ++done);
      groundworks.set(keyOf(done), groundwork);
    }
    for (const key of [...groundworks.keys()].slice(0, -REMEMBERED_EDITS)) groundworks.delete(key);
    return groundwork;
  }

  return {
    learn: (recipe: Recipe) => packModel(learn(recipe)),

    /** All that a meadow's model is made of, or `undefined` if its tiles are not plants. */
    learnMeadow(recipe: Recipe) {
      const model = learn(recipe);
      if (model.kind !== 'blocks' || !growsPlants(model)) return undefined;
      const { rules, possibleBlocks, sample, sightings } = model as BlocksModel;
      return {
        rules,
        possibleBlocks,
        sample,
        sightings,
        pictures: rules.names.map((_, tile) => model.pictureOf(tile)),
      };
    },

    /** Cell mode, for runs too heavy for the page. It keeps the one on show and the one that is to replace it. */
    play: playbackJob(2, ({ recipe, groundwork }: Sowing) => {
      const generation = prepared(recipe);
      const [problem, options] = new Gardener(generation).setUp(groundwork);
      return { plan: generation.plan, problem, options };
    }),

    groundwork: (recipe: Recipe, context: JobContext) => layGroundwork(recipe, new Gardener(prepared(recipe)), context),

    /** Simple mode: the whole run, reporting the share that is decided. */
    async generate(recipe: Recipe, context: JobContext<number>) {
      const generation = prepared(recipe);
      const gardener = new Gardener(generation);
      const groundwork = await layGroundwork(recipe, gardener, context);
      const [problem, options] = gardener.setUp(groundwork);
      const onProgress = ({ progress }: { progress: number }) => context.report(progress);
      const result = await solveAsync(problem, { ...options, signal: context.signal, onProgress });
      context.signal.throwIfAborted();
      const { pixelWidth, pixelHeight } = generation.plan;
      return { result, groundwork, pixelWidth, pixelHeight, shown: overview(generation, result.tiles) };
    },

    /** A Tiled map comes with its tile sheet, so the two are saved as one zip. */
    async save({ recipe, outcome, name }: { recipe: Recipe; outcome: Outcome; name: string }) {
      return packed(name.replace(/\.\w+$/, ''), await exportFiles(prepared(recipe), outcome, name));
    },

    savePins: ({ recipe, groundwork }: Sowing) => writePng(new Gardener(prepared(recipe)).pinsPicture(groundwork)),

    savePicture: (picture: Picture) => writePng(picture),

    read: (sample: Sample) => materialOf(sample),

    pack: ({ name, files }: { name: string; files: OutputFile[] }) => packed(name, files),

    /** Reads the visitor's files: one by its content, several as a folder. */
    async open(chosen: File[]) {
      const megabytes = fileLimits.bytes / 2 ** 20;
      if (chosen.reduce((sum, { size }) => sum + size, 0) > fileLimits.bytes) {
        throw new InputError(`${chosen.length === 1 ? chosen[0].name : 'That'} is over the limit of ${megabytes} MB`);
      }
      const entries = chosen.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())] as const);
      const files = Object.fromEntries(await Promise.all(entries));
      const main = chosen.length === 1 ? chosen[0].name : '';
      const material = await readMaterial(files, main);
      if (material.kind === 'tiles') return { name: material.name, files, main };
      const { name, picture } = material;
      opened = material;
      const { width, height } = picture;
      return { name, width, height, review: reviewPicture(picture), preview: shrink(picture, PREVIEW_SIDE) };
    },

    /** The picture that was opened last, after a remedy. It stays here, as a photo is too large to pass about. */
    mend(remedy: Remedy): Picture {
      if (!opened) throw new InputError('the picture is no longer open; please open it again');
      return sampleFor(opened, remedy);
    },
  };
}

export type StudioJobs = ReturnType<typeof createJobs>;
