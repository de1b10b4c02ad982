import { InputError, requireOneOf, requireWholeNumber } from '../../core/errors.ts';
import { blocksModel } from '../../models/blocks.ts';
import type { Model } from '../../models/model.ts';
import { overlapModel } from '../../models/overlap.ts';
import type { Picture } from '../../models/picture.ts';
import { tiledModel } from '../../models/tiled.ts';
import { fileLimits } from '../limits.ts';
import { reduceColours } from '../pictures/reduce.ts';
import { scaleDown, shrink } from '../pictures/review.ts';
import type { PictureSource, TileSource } from '../sources/source.ts';
import type { GenerationSettings } from './settings.ts';
import { subsetOf } from './subset.ts';

/** The picture as a model gets it: scaled down, shrunk and reduced, in that order, as far as the settings ask. */
export function sampleFor({ picture }: PictureSource, settings: GenerationSettings): Picture {
  const steps = [
    ['the factor to scale down by', settings.scaleDown, Math.max(picture.width, picture.height), scaleDown],
    ['the size to shrink to', settings.shrink, fileLimits.pixels, shrink],
    ['the number of colours', settings.colours, 256, reduceColours],
  ] as const;
  return steps.reduce((sample, [what, amount, most, apply]) => {
    if (amount === undefined) return sample;
    requireWholeNumber(what, amount, 1, most);
    return apply(sample, amount);
  }, picture);
}

/** Learns or looks up the rules. This is the slow part of `prepare`, and can be done once for many runs. */
export function modelFor(source: PictureSource | TileSource, settings: GenerationSettings = {}): Model {
  if (source.kind === 'tiles') {
    const { rules, pictures } = subsetOf(source, settings.subset);
    return tiledModel(rules, pictures);
  }
  const { model = 'overlap', block = [1, 1] } = settings;
  requireOneOf('the model', model, ['overlap', 'blocks']);
  const sample = sampleFor(source, settings);
  const { width, height } = sample;
  const windows = (width * height) / (model === 'overlap' || settings.sliding ? 1 : block[0] * block[1]);
  if (windows > fileLimits.samplePixels) {
    throw new InputError(
      `a sample of ${width}x${height} is over the limit of ${fileLimits.samplePixels} pixels; use a smaller one`,
    );
  }
  if (model === 'overlap') return overlapModel(sample, settings);
  if (block.length !== 2) throw new InputError(`a block has a width and a height, unlike ${block.join('x')}`);
  return blocksModel(sample, { ...settings, blockWidth: block[0], blockHeight: block[1] });
}
