import {
  type GenerationSettings,
  InputError,
  type Model,
  modelFor,
  type OnStuck,
  type Plan,
  type Problem,
  type Propagation,
  prepare,
  type SolveOptions,
} from 'collapse-arcade';
import { type Extent, pixelsPerCell } from '../shared/layout.ts';
import type { ModelView } from '../shared/model-view.ts';
import { growsPlants, withPlantNames } from '../shared/plants.ts';
import { type Material, materialOf, type Sample, settingsOf } from '../shared/samples.ts';
import { commonestTiles, sharesOfWeights } from './shares.ts';

export const COMPARED = ['horizontal', 'vertical', 'random', 'shannon'] as const;
export type Compared = (typeof COMPARED)[number];

/** Beyond these, four runs at once would make the page stutter. */
const MOST = { tiles: 2000, cellsTimesTiles: 4_000_000, pixelsAcross: 2048 };
/** Some runs would go on for ever. Counting steps, unlike a clock, ends them alike on every machine. */
const STEPS_PER_CELL = 20;
const FEWEST_STEPS = 5000;

/** What a visitor can set. The rest is whatever suits the sample. */
export interface Choices extends GenerationSettings {
  propagation: Propagation;
  onStuck: OnStuck;
}

/** A sample with its rules learned. */
export interface Learned {
  sample: Sample;
  material: Material;
  model: Model;
}

/** What the page shows of the one problem that all four traversals are set. */
export interface Brief {
  sample: Sample;
  model: ModelView;
  choices: Choices;
  size: { width: number; height: number };
  plan: Extent;
  /** Each tile's share of the sample. */
  shares: Float64Array;
  /** A run that has not ended after this many steps gives up. */
  stepLimit: number;
}

/** The problem itself. */
export interface Recipe extends Brief {
  plan: Plan;
  problem: Problem;
  options: SolveOptions;
}

export function settingsFor(sample: Sample, choices: GenerationSettings): GenerationSettings {
  const given = Object.entries(choices).filter(([, value]) => value !== undefined);
  return { ...settingsOf(sample), size: undefined, ...Object.fromEntries(given) };
}

export async function learn(sample: Sample, choices: GenerationSettings = {}): Promise<Learned> {
  const material = await materialOf(sample);
  const model = withPlantNames(modelFor(material, settingsFor(sample, choices)));
  const { tileCount } = model.rules;
  if (tileCount > MOST.tiles) {
    throw new InputError(`${sample.title} gives ${tileCount} tiles, and at most ${MOST.tiles} can be compared`);
  }
  return { sample, material, model };
}

/** Upright, so that four stand side by side, and with cells large enough to make out. */
function usualSize(model: ModelView): readonly number[] {
  if (growsPlants(model)) return [20, 30];
  return pixelsPerCell(model).width === 1 ? [32, 48] : [14, 21];
}

/** Throws if it is too large. */
export function sizeFor({ sample, model }: Pick<Brief, 'sample' | 'model'>, choices: Choices): Brief['size'] {
  const [width, height] = choices.size ?? usualSize(model);
  const cell = pixelsPerCell(model);
  if (
    width * height * model.rules.tileCount > MOST.cellsTimesTiles ||
    Math.max(width * cell.width, height * cell.height) > MOST.pixelsAcross
  ) {
    throw new InputError(`${width}×${height} is too large to grow four times over from ${sample.title}`);
  }
  return { width, height };
}

export function briefFor({ sample, model }: Pick<Brief, 'sample' | 'model'>, choices: Choices, plan: Extent): Brief {
  const stepLimit = Math.max(FEWEST_STEPS, STEPS_PER_CELL * plan.topology.width * plan.topology.height);
  const shares = sharesOfWeights(model.rules.weights);
  return { sample, model, choices, plan, shares, stepLimit, size: sizeFor({ sample, model }, choices) };
}

export function recipeFor(learned: Learned, choices: Choices): Recipe {
  const { sample, material, model } = learned;
  const { wildcard, ...settings } = settingsFor(sample, choices);
  const { width, height } = sizeFor(learned, choices);
  const filler = choices.onStuck === 'wildcard' ? (wildcard ?? commonestTiles(model.rules.weights, 1)[0]) : undefined;
  const { plan, problem, options } = prepare(material, { ...settings, size: [width, height], wildcard: filler }, model);
  return { ...briefFor(learned, choices, plan as Plan), plan: plan as Plan, problem, options };
}
