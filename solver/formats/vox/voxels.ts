import { InputError } from '../../core/errors.ts';

/** A box of coloured voxels. As in a 3D grid, x runs east, y up and z south. */
export interface Voxels {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** Voxel `x + width * (y + height * z)` as 0xffBBGGRR, which is RGBA in memory, or 0 where it is empty. */
  readonly colours: Uint32Array;
}

export type Extent = Pick<Voxels, 'width' | 'height' | 'depth'>;

export const voxLimits = {
  fileBytes: 2 ** 27,
  /** The format keeps a coordinate in one byte. */
  modelSide: 256,
  /** The box around everything in a file that is read. */
  volume: 2 ** 24,
  /** Nodes of a file's scene, counted each time they are reached. */
  nodes: 2 ** 20,
  /** Larger models are scaled down to this when they become blocks. */
  blockSide: 64,
  /** All the blocks of a set together, with their turned and mirrored forms. */
  blockVoxels: 2 ** 26,
  /** An isometric picture. */
  picturePixels: 2 ** 26,
} as const;

export const voxelColour = (red: number, green: number, blue: number): number =>
  (0xff000000 | (blue << 16) | (green << 8) | red) >>> 0;

export const channelsOf = (colour: number): number[] => [colour & 255, (colour >>> 8) & 255, (colour >>> 16) & 255];

export function blankVoxels({ width, height, depth }: Extent): Voxels {
  if (width * height * depth > voxLimits.volume) {
    throw new InputError(`a model of ${width}x${height}x${depth} is over the limit of ${voxLimits.volume} voxels`);
  }
  return { width, height, depth, colours: new Uint32Array(width * height * depth) };
}

/** Asks `colourAt` about each voxel of a box. */
export function makeVoxels(extent: Extent, colourAt: (x: number, y: number, z: number) => number): Voxels {
  const model = blankVoxels(extent);
  const { width, height, depth, colours } = model;
  for (let z = 0, at = 0; z < depth; z++) {
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) colours[at++] = colourAt(x, y, z);
  }
  return model;
}

export const cubeOf = (side: number): Extent => ({ width: side, height: side, depth: side });

/** 0 outside the box. */
export function voxelAt({ width, height, depth, colours }: Voxels, x: number, y: number, z: number): number {
  const isInside = x >= 0 && x < width && y >= 0 && y < height && z >= 0 && z < depth;
  return isInside ? colours[x + width * (y + height * z)] : 0;
}

/** Quarter turns clockwise as seen from above, so that what faced north faces east. */
export function turnVoxels(model: Voxels, turns: number): Voxels {
  if (turns % 4 === 0) return model;
  const { width, height, depth } = model;
  const turned = makeVoxels({ width: depth, height, depth: width }, (x, y, z) => voxelAt(model, z, y, depth - 1 - x));
  return turnVoxels(turned, (turns - 1) & 3);
}

/** Swaps east and west. */
export const mirrorVoxels = (model: Voxels): Voxels =>
  makeVoxels(model, (x, y, z) => voxelAt(model, model.width - 1 - x, y, z));

export const longestSide = ({ width, height, depth }: Extent): number => Math.max(width, height, depth);

/** Stands a model in the middle of the floor of the smallest cube that holds it, and scales that cube to `side`. */
export function fitVoxels(model: Voxels, side: number): Voxels {
  const { width, height, depth } = model;
  if (width === side && height === side && depth === side) return model;
  const own = longestSide(model);
  const source = (at: number) => Math.floor(((at + 0.5) * own) / side);
  const [left, back] = [(own - width) >> 1, (own - depth) >> 1];
  return makeVoxels(cubeOf(side), (x, y, z) => voxelAt(model, source(x) - left, source(y), source(z) - back));
}
