import { InputError, modelFor } from 'collapse-arcade';
import { costOfReading, isQuickToLearn, type ModelView, type PackedModel, unpackModel } from '../shared/model-view.ts';
import { type Material, materialOf, type Sample } from '../shared/samples.ts';
import type { Recipe } from './jobs.ts';
import { modelKeyOf, settingsFrom, type Values } from './values.ts';

/** Every change of a model's option learns it again. This bounds the wait, in pixels read, to about a second. */
const MOST_READ = 2 ** 25;

function requireLightWork({ material, settings }: Recipe): void {
  if (material.kind !== 'picture' || costOfReading(material, settings) <= MOST_READ) return;
  const { width, height } = material.picture;
  throw new InputError(
    `a sample of ${width}×${height} pixels is too large to read this way in the page; use a smaller one, larger blocks side by side, or the command line`,
  );
}

/** Makes recipes and their models, and repeats no reading or learning that it did for the one before. */
export class Learner {
  private read?: { sample?: Sample; serial: number; material: Promise<Material> };
  private learned?: { key: string; model: ModelView };

  constructor(private readonly readSample = materialOf) {}

  async recipeFor(sample: Sample, values: Values): Promise<Recipe> {
    if (this.read?.sample !== sample)
      this.read = { sample, serial: (this.read?.serial ?? 0) + 1, material: this.readSample(sample) };
    const modelKey = `${this.read.serial} ${modelKeyOf(values)}`;
    // A reading that failed, as when the worker crashed, is not remembered.
    const material = await this.read.material.catch((error) => {
      this.read = this.read && { ...this.read, sample: undefined };
      throw error;
    });
    const recipe = { material, modelKey, settings: settingsFrom(values), edits: values.edits };
    requireLightWork(recipe);
    return recipe;
  }

  /** A whole model if it is quick to learn, and otherwise the view of one that `learnElsewhere` sends. */
  async modelFor(recipe: Recipe, learnElsewhere: () => Promise<PackedModel>): Promise<ModelView> {
    const { material, settings, modelKey } = recipe;
    if (this.learned?.key === modelKey) return this.learned.model;
    const model = isQuickToLearn(material, settings)
      ? modelFor(material, settings)
      : unpackModel(await learnElsewhere());
    this.learned = { key: modelKey, model };
    return model;
  }
}
