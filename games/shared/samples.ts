import {
  type BlocksOptions,
  blocksModel,
  InputError,
  type Model,
  type OverlapOptions,
  overlapModel,
  type Picture,
} from 'collapse-arcade';
import { withPlantNames } from './plants.ts';

/** Something to learn from, with the settings that suit it. Plain data, so it can be stored or posted to a worker. */
export type Sample = {
  readonly id: string;
  readonly title: string;
  readonly line: string;
  readonly size: { readonly width: number; readonly height: number };
  readonly wrap?: boolean;
} & (
  | { readonly model: 'overlap'; readonly picture: Picture; readonly options: OverlapOptions }
  | { readonly model: 'blocks'; readonly picture: Picture; readonly options: BlocksOptions }
  | { readonly model: 'tiles'; readonly main: string; readonly files: Readonly<Record<string, Uint8Array>> }
);

/** The model that a sample's own settings give. */
export async function modelOf(sample: Sample): Promise<Model> {
  if (sample.model === 'tiles') throw new InputError(`${sample.title} is a tile set, and only pictures can be learned`);
  const { model, picture, options } = sample;
  return model === 'overlap' ? overlapModel(picture, options) : withPlantNames(blocksModel(picture, options));
}
