import { InputError, type Model, modelFor } from 'collapse-arcade';
import { type Material, materialOf, type Sample } from '../shared/samples.ts';
import type { Recipe } from './jobs.ts';
import { modelKeyOf, settingsFrom, type Values } from './values.ts';

/** Learning happens on the page, which shows the tiles. This bounds it, in pixels read, to a fraction of a second. */
const MOST_READ = 2 ** 25;
/** What finding a window costs besides its pixels. */
const COST_PER_WINDOW = 16;

function requireLightWork(material: Material, { model, n, block, sliding }: Values): void {
  if (material.kind !== 'picture') return;
  const { width, height } = material.picture;
  const area = model === 'overlap' ? n * n : block.width * block.height;
  const windows = (width * height) / (model === 'overlap' || sliding ? 1 : area);
  if (windows * (area + COST_PER_WINDOW) <= MOST_READ) return;
  throw new InputError(
    `a sample of ${width}×${height} pixels is too large to read this way in the page; use a smaller one, larger blocks side by side, or the command line`,
  );
}

/** Makes recipes and their models, and repeats no reading or learning that it did for the one before. */
export class Learner {
  private read?: { sample?: Sample; serial: number; material: Promise<Material> };
  private learned?: { key: string; model: Model };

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
    requireLightWork(material, values);
    return { material, modelKey, settings: settingsFrom(values), edits: values.edits };
  }

  modelFor({ material, settings, modelKey }: Recipe): Model {
    if (this.learned?.key !== modelKey) this.learned = { key: modelKey, model: modelFor(material, settings) };
    return this.learned.model;
  }
}
