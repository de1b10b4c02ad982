import type { BlocksModel, GenerationSettings, Model } from 'collapse-arcade';
import type { Material } from './samples.ts';

/** As much of a model as the page shows. A whole one is needed only where the runs are. */
export type ModelView = Pick<Model, 'kind' | 'rules' | 'pictureOf'> & Partial<Pick<BlocksModel, 'possibleBlocks'>>;

/** A model's view as plain data, with its pictures end to end. */
export type PackedModel = Omit<ModelView, 'pictureOf'> & { width: number; height: number; pictures: Uint8Array };

/** What finding a window costs besides its pixels. */
const COST_PER_WINDOW = 16;
/** Up to this much, in pixels read, learning takes a few milliseconds even if no two windows are alike. */
const QUICK_READING = 2 ** 15;

/** The work of reading each of a picture's windows once, in pixels. A tile set has none. */
export function costOfReading(material: Material, settings: GenerationSettings): number {
  if (material.kind !== 'picture') return 0;
  const { model = 'overlap', n = 3, block = [1, 1], sliding } = settings;
  const area = model === 'overlap' ? n * n : block[0] * block[1];
  const windows = (material.picture.width * material.picture.height) / (model === 'overlap' || sliding ? 1 : area);
  return windows * (area + COST_PER_WINDOW);
}

/** Whether a model may be learned on the page. A worker learns any other, and sends it packed. */
export function isQuickToLearn(material: Material, settings: GenerationSettings): boolean {
  const forms = settings.model === 'blocks' ? 1 : (settings.symmetry ?? 8);
  return costOfReading(material, settings) * forms <= QUICK_READING;
}

export const isWhole = (model: ModelView): model is Model => 'plan' in model;

export function packModel({ kind, rules, possibleBlocks, pictureOf }: ModelView): PackedModel {
  const { width, height, data } = pictureOf(0);
  const pictures = new Uint8Array(rules.tileCount * data.length);
  for (let tile = 0; tile < rules.tileCount; tile++) pictures.set(pictureOf(tile).data, tile * data.length);
  return { kind, rules, possibleBlocks, width, height, pictures };
}

export function unpackModel({ width, height, pictures, ...view }: PackedModel): ModelView {
  const bytes = 4 * width * height;
  return {
    ...view,
    pictureOf: (tile) => ({ width, height, data: pictures.subarray(tile * bytes, (tile + 1) * bytes) }),
  };
}
