import type { Model } from 'collapse-arcade';
import { palette } from '../../assets/palette.ts';
import type { ModelView } from './model-view.ts';
import { pixelFrom, readPixels } from './pixels.ts';

/** What the meadow's four colours stand for. A plant is an index into this list. */
export const PLANTS = [
  { frame: 'grass', name: 'grass', colour: palette.grass },
  { frame: 'yellow', name: 'yellow flower', colour: palette.gold },
  { frame: 'blue', name: 'blue flower', colour: palette.water },
  { frame: 'red', name: 'red flower', colour: palette.red },
] as const;

export const GRASS = 0;

/** A plant's width and height, in art pixels. */
export const PLANT_SIZE = 16;

const PIXELS = PLANTS.map(({ colour }) => pixelFrom(colour));

/** -1 for any other colour. */
export const plantOf = (pixel: number) => PIXELS.indexOf(pixel);

/** Whether each pixel of a model's output is a plant: true of the meadow, and of anything drawn in its colours. */
export function growsPlants(model: ModelView): boolean {
  const { width, height } = model.pictureOf(0);
  if (model.kind === 'tiles' || (model.kind === 'blocks' && width * height > 1)) return false;
  return model.rules.names.every((_, tile) => readPixels(model.pictureOf(tile)).every((pixel) => plantOf(pixel) >= 0));
}

/** The tiles' names, with "grass" and "red flower" in place of colour codes where they are plants. */
export function plainNamesOf(model: ModelView): readonly string[] {
  const { names } = model.rules;
  if (model.kind !== 'blocks' || !growsPlants(model)) return names;
  return names.map((_, tile) => PLANTS[plantOf(readPixels(model.pictureOf(tile))[0])].name);
}

/** The model with those names. */
export function withPlantNames<Learned extends Model>(model: Learned): Learned {
  const names = plainNamesOf(model);
  if (names === model.rules.names) return model;
  const rules = { ...model.rules, names };
  return { ...model, rules, plan: (output) => ({ ...model.plan(output), rules }) };
}
