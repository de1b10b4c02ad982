import type { Model } from 'collapse-arcade';
import { palette } from '../../assets/palette.ts';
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
export function growsPlants(model: Model): boolean {
  const { width, height } = model.pictureOf(0);
  if (model.kind === 'tiles' || (model.kind === 'blocks' && width * height > 1)) return false;
  return model.rules.names.every((_, tile) => readPixels(model.pictureOf(tile)).every((pixel) => plantOf(pixel) >= 0));
}

/** The model with "grass" and "red flower" for names in place of colour codes, where its tiles are plants. */
export function withPlantNames<Learned extends Model>(model: Learned): Learned {
  if (model.kind !== 'blocks' || !growsPlants(model)) return model;
  const names = model.rules.names.map((_, tile) => PLANTS[plantOf(readPixels(model.pictureOf(tile))[0])].name);
  const rules = { ...model.rules, names };
  return { ...model, rules, plan: (output) => ({ ...model.plan(output), rules }) };
}
