import { InputError } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import type { Plan } from '../../models/model.ts';
import type { Generation } from '../generation/prepare.ts';
import { writePng } from '../pictures/read.ts';
import type { OutputFormat } from './format.ts';

export function requirePlan({ plan }: Generation): Plan {
  if (!plan) throw new InputError('a graph has no picture; save it as .json or .txt');
  return plan;
}

export const png: OutputFormat = {
  check(generation) {
    const { pixelWidth, pixelHeight } = requirePlan(generation);
    if (pixelWidth * pixelHeight <= limits.outputPixels) return;
    throw new InputError(
      `a picture of ${pixelWidth}x${pixelHeight} is over the limit of ${limits.outputPixels} pixels; save it as .tmj or .json`,
    );
  },
  write: async (generation, { tiles }, name) => [
    { name, bytes: await writePng(requirePlan(generation).render(tiles)) },
  ],
};
