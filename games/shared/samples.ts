import {
  type BlocksOptions,
  filesFrom,
  type GenerationSettings,
  InputError,
  loadSource,
  type Model,
  modelFor,
  type OverlapOptions,
  type Picture,
  type PictureSource,
  type TileSource,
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
  /** Without a `main` file, the files are read as a folder. */
  | { readonly model: 'tiles'; readonly main: string; readonly files: Readonly<Record<string, Uint8Array>> }
);

export type Material = PictureSource | TileSource;

/** Decodes what is not PNG, in a page or a worker. */
async function decodeOther(bytes: Uint8Array): Promise<Picture> {
  const bitmap = await createImageBitmap(new Blob([bytes as BlobPart]), { colorSpaceConversion: 'none' });
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context?.drawImage(bitmap, 0, 0);
  bitmap.close();
  if (!context) throw new InputError('this browser has no canvas large enough for it');
  return { width, height, data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer) };
}

/** Reads a picture or a tile set as the command line does, and JPEG, GIF, WebP and BMP as the browser does. */
export async function readMaterial(files: Readonly<Record<string, Uint8Array>>, main: string): Promise<Material> {
  const source = await loadSource(filesFrom(files), main, { decodeOther });
  if (source.kind === 'graph') throw new InputError(`${source.name} is a graph; open it in the Graphs scene`);
  if (source.kind === 'tiles' && source.rules.labels.includes('up')) {
    throw new InputError(`${source.name} is a set of 3D blocks; open it in the Blocks scene`);
  }
  return source;
}

/** A title as the start of a file's name. */
export const fileNameOf = ({ title }: Pick<Sample, 'title'>) =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-') ?? 'sample';

export async function materialOf(sample: Sample): Promise<Material> {
  if (sample.model === 'tiles') return readMaterial(sample.files, sample.main);
  return { kind: 'picture', name: `${fileNameOf(sample)}.png`, picture: sample.picture };
}

/** The settings that suit a sample, as the command line would be given them. */
export function settingsOf(sample: Sample): GenerationSettings {
  const output = { size: [sample.size.width, sample.size.height], wrap: sample.wrap };
  if (sample.model === 'tiles') return output;
  if (sample.model === 'overlap') return { ...output, model: 'overlap', ...sample.options };
  const { blockWidth = 1, blockHeight = 1, ...options } = sample.options;
  return { ...output, model: 'blocks', block: [blockWidth, blockHeight], ...options };
}

/** The model that a sample's own settings give. */
export async function modelOf(sample: Sample): Promise<Model> {
  return withPlantNames(modelFor(await materialOf(sample), settingsOf(sample)));
}
