import { InputError } from '../../core/errors.ts';
import { choosePalette } from './palette.ts';
import { longestSide, type Voxels, voxLimits } from './voxels.ts';

/** A copy of a model, with its lowest corner in the north-west at x, y, z. */
export interface Copy {
  model: number;
  x: number;
  y: number;
  z: number;
}

/** A number is written as four bytes, and a string as its length and its ASCII letters. */
type Value = number | string | Uint8Array;

const VERSION = 150;
const NO_ATTRIBUTES = 0;
const NONE = -1;

/** One model as a MagicaVoxel file. Past 255 colours, the rarest become their nearest. */
export const writeVox = (model: Voxels): Uint8Array => writeVoxScene([model], []);

/** Stores each model once, and a scene of the copies if there are any. */
export function writeVoxScene(models: readonly Voxels[], copies: readonly Copy[]): Uint8Array {
  const { palette, indexes } = choosePalette(models);
  const rgba = new Uint32Array(256);
  rgba.set(palette);
  const children = pack([
    ...models.flatMap((model) => modelChunks(model, indexes)),
    ...(copies.length > 0 ? sceneChunks(models, copies) : []),
    chunk('RGBA', [new Uint8Array(rgba.buffer)]),
  ]);
  return pack([letters('VOX '), VERSION, letters('MAIN'), 0, children.length, children]);
}

function modelChunks(model: Voxels, indexes: Map<number, number>): Uint8Array[] {
  const { width, height, depth, colours } = model;
  if (longestSide(model) > voxLimits.modelSide) {
    throw new InputError(`a .vox model is at most ${voxLimits.modelSide} a side, not ${width}x${height}x${depth}`);
  }
  const voxels = new Uint32Array(colours.reduce((count, colour) => count + (colour ? 1 : 0), 0));
  for (let z = 0, at = 0, next = 0; z < depth; z++) {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        if (colours[at])
          voxels[next++] = x | ((depth - 1 - z) << 8) | (y << 16) | (Number(indexes.get(colours[at])) << 24);
      }
    }
  }
  return [chunk('SIZE', [width, depth, height]), chunk('XYZI', [voxels.length, new Uint8Array(voxels.buffer)])];
}

function sceneChunks(models: readonly Voxels[], copies: readonly Copy[]): Uint8Array[] {
  const transform = (id: number, layer: number, frame: Value[]) =>
    chunk('nTRN', [id, NO_ATTRIBUTES, id + 1, NONE, layer, 1, ...frame]);
  const ids = copies.map((_, index) => 2 + 2 * index);
  return [
    transform(0, NONE, [NO_ATTRIBUTES]),
    chunk('nGRP', [1, NO_ATTRIBUTES, ids.length, pack(ids)]),
    ...copies.flatMap(({ model, x, y, z }, index) => {
      const { width, height, depth } = models[model];
      const middle = [x + (width >> 1), (depth >> 1) - z - depth, y + (height >> 1)];
      return [
        transform(ids[index], 0, [1, '_t', middle.join(' ')]),
        chunk('nSHP', [ids[index] + 1, NO_ATTRIBUTES, 1, model, NO_ATTRIBUTES]),
      ];
    }),
    chunk('LAYR', [0, NO_ATTRIBUTES, NONE]),
  ];
}

const letters = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

function chunk(id: string, values: Value[]): Uint8Array {
  const content = pack(values);
  return pack([letters(id), content.length, 0, content]);
}

function pack(values: Value[]): Uint8Array {
  const parts = values.flatMap((value) => (typeof value === 'string' ? [value.length, letters(value)] : [value]));
  const lengthOf = (part: number | Uint8Array) => (typeof part === 'number' ? 4 : part.length);
  const bytes = new Uint8Array(parts.reduce((sum: number, part) => sum + lengthOf(part), 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(typeof part === 'number' ? [part, part >> 8, part >> 16, part >> 24] : part, at);
    at += lengthOf(part);
  }
  return bytes;
}
