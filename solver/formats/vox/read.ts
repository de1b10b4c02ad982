import { InputError, requireWholeNumber } from '../../core/errors.ts';
import { within } from '../findings.ts';
import { Cursor } from './cursor.ts';
import { defaultPalette, PALETTE_COLOURS } from './palette.ts';
import { AT_REST, type Placement, Scene } from './scene.ts';
import { blankVoxels, type Voxels, voxelColour, voxLimits } from './voxels.ts';

/** A model as the file has it: z is up, and each voxel is four bytes, x, y, z and a colour's index. */
interface StoredModel {
  size: number[];
  voxels: Uint8Array;
}

/** Models may overlap, so a small box can still ask for a great deal of painting. */
const MOST_PAINTED = 4 * voxLimits.volume;

export const isVox = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 4)) === 'VOX ';

/** Reads a MagicaVoxel file as one box: all that its scene shows or, where it has no scene, its first model. */
export function readVox(bytes: Uint8Array, file?: string): Voxels {
  return within({ file }, () => {
    const { models, palette, scene } = readChunks(bytes);
    return assemble(scene.isEmpty ? [{ model: 0, pose: AT_REST }] : scene.placements(), models, palette);
  });
}

function readChunks(bytes: Uint8Array) {
  if (!isVox(bytes)) throw new InputError('it does not start with "VOX ", so it is not a MagicaVoxel model');
  if (bytes.length > voxLimits.fileBytes) throw new InputError(`it is over the limit of ${voxLimits.fileBytes} bytes`);
  const main = new Cursor(bytes.subarray(8), 'the file').chunk();
  if (main.id !== 'MAIN') throw new InputError('it has no MAIN chunk');
  const models: StoredModel[] = [];
  const scene = new Scene();
  let palette = defaultPalette();
  let size: number[] | undefined;
  for (let chunks = 0; !main.children.isAtEnd; chunks++) {
    if (chunks > voxLimits.nodes) throw new InputError(`it is over the limit of ${voxLimits.nodes} chunks`);
    const { id, content } = main.children.chunk();
    if (id === 'SIZE') {
      size = [content.integer(), content.integer(), content.integer()];
      for (const side of size) requireWholeNumber("a model's side", side, 1, voxLimits.modelSide);
    } else if (id === 'XYZI') {
      if (!size) throw new InputError('an XYZI chunk has no SIZE chunk before it');
      models.push({ size, voxels: content.bytes(4 * content.integer()) });
      size = undefined;
    } else if (id === 'RGBA') {
      const rgba = content.bytes(4 * PALETTE_COLOURS);
      palette = palette.map((_, index) => voxelColour(rgba[4 * index], rgba[4 * index + 1], rgba[4 * index + 2]));
    } else scene.read(id, content);
  }
  if (models.length === 0) throw new InputError('it holds no model');
  return { models, palette, scene };
}

function assemble(placements: Placement[], models: StoredModel[], palette: number[]): Voxels {
  if (placements.length === 0) throw new InputError('every model in it is hidden');
  const [low, high] = [Infinity, -Infinity].map((start) => [start, start, start]);
  let painted = 0;
  const parts = placements.map(({ model, pose: { axes, signs, shift } }) => {
    if (!models[model]) throw new InputError(`the scene shows model ${model}, but there are ${models.length}`);
    const { size, voxels } = models[model];
    painted += voxels.length / 4;
    // Where voxel 0 lands. A model turns about the corner of its middle voxel.
    const origin = axes.map((from, axis) => shift[axis] + Math.floor(signs[axis] * (0.5 - (size[from] >> 1))));
    origin.forEach((start, axis) => {
      const end = start + signs[axis] * (size[axes[axis]] - 1);
      low[axis] = Math.min(low[axis], start, end);
      high[axis] = Math.max(high[axis], start, end);
    });
    return { size, voxels, axes, signs, origin };
  });
  if (painted > MOST_PAINTED) throw new InputError(`its scene is over the limit of ${MOST_PAINTED} voxels`);

  const [width, depth, height] = high.map((end, axis) => end - low[axis] + 1);
  const box = blankVoxels({ width, height, depth });
  for (const { size, voxels, axes, signs, origin } of parts) {
    const along = (axis: number, at: number) => origin[axis] - low[axis] + signs[axis] * voxels[at + axes[axis]];
    for (let at = 0; at < voxels.length; at += 4) {
      if (voxels[at] >= size[0] || voxels[at + 1] >= size[1] || voxels[at + 2] >= size[2]) {
        const position = voxels.subarray(at, at + 3).join(', ');
        throw new InputError(`the voxel at ${position} lies outside its model of ${size.join('x')}`);
      }
      const voxel = along(0, at) + width * (along(2, at) + height * (depth - 1 - along(1, at)));
      if (voxels[at + 3] > 0) box.colours[voxel] = palette[voxels[at + 3] - 1];
    }
  }
  return box;
}
