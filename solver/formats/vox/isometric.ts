import { InputError } from '../../core/errors.ts';
import { blankPicture, type Picture, pixelsOf } from '../../models/picture.ts';
import { LEFT, Light, RIGHT, TOP, tinted } from './light.ts';
import { type Extent, type Voxels, voxelAt, voxLimits } from './voxels.ts';
import { forEachBlock, type VoxelWorld } from './world.ts';

// A voxel is twelve pixels. A step east moves it by (2, 1), a step south by (-2, 1) and a step up by (0, -2).
//
//   . T T .
//   L T T R
//   L L R R
//   . L R .
//
// Each face is two upright pairs of pixels, and another voxel hides either all of a pair or none of it.

/** Per face, the column and row of the upper pixel of each pair. */
const PAIRS = [
  [1, 0, 2, 0],
  [0, 1, 1, 2],
  [2, 2, 3, 1],
];

/** What lies at least this much behind its neighbour in the picture is darkened, which outlines what is in front. */
const OUTLINE_GAP = 7;

/** x, y, z, face and colour. */
const FACE_FIELDS = 5;

/** The width and height of a world's picture. Throws if that is too large. */
export function isometricSize({ width, height, depth }: Extent, side: number): [number, number] {
  const [across, down] = [2 * side * (width + depth), side * (width + depth + 2 * height)];
  if (across * down <= voxLimits.picturePixels) return [across, down];
  throw new InputError(
    `a picture of ${across}x${down} is over the limit of ${voxLimits.picturePixels} pixels; save it as .vox or .json`,
  );
}

/** A world seen from above its south-east corner, lit from the left, on a clear background. */
export function drawIsometric(world: VoxelWorld): Picture {
  const { height, depth, side } = world;
  const picture = blankPicture(...isometricSize(world, side));
  const pixels = pixelsOf(picture);
  const stride = picture.width;
  const nearness = new Int32Array(pixels.length);
  const pairs = PAIRS.flatMap(([x, y, nextX, nextY]) => [x + stride * y, nextX + stride * nextY]);
  const origin = 2 * side * depth - 2 + stride * (2 * side * height - 2);
  const light = new Light(world);
  const facesByTile = world.blocks.map((block) => block && facesOf(block));

  function drawBlock(faces: Int32Array, left: number, bottom: number, back: number): void {
    for (let at = 0; at < faces.length; at += FACE_FIELDS) {
      const x = left + faces[at];
      const y = bottom + faces[at + 1];
      const z = back + faces[at + 2];
      const face = faces[at + 3];
      const corner = origin + 2 * (x - z) + stride * (x + z - 2 * y);
      let colour = 0;
      for (let pair = 0; pair < 2; pair++) {
        const pixel = corner + pairs[2 * face + pair];
        if (pixels[pixel]) continue;
        colour ||= light.shade(faces[at + 4], face, x, y, z);
        pixels[pixel] = pixels[pixel + stride] = colour;
        nearness[pixel] = nearness[pixel + stride] = x + y + z;
      }
    }
  }

  // Drawing from front to back shades only what is seen.
  const placed: [tile: number, x: number, y: number, z: number][] = [];
  forEachBlock(world, (...block) => placed.push(block));
  for (const [tile, x, y, z] of placed.reverse()) drawBlock(facesByTile[tile] as Int32Array, x, y, z);
  outline(pixels, nearness, stride);
  return picture;
}

/** One cube of voxels by itself: a square picture, four times its side. */
export const drawBlock = (block: Voxels): Picture =>
  drawIsometric({ width: 1, height: 1, depth: 1, tiles: [0], side: block.width, blocks: [block] });

/** The bare faces that look towards the viewer, nearest first. */
function facesOf(block: Voxels): Int32Array {
  const faces: number[] = [];
  for (let z = block.depth - 1; z >= 0; z--) {
    for (let y = block.height - 1; y >= 0; y--) {
      for (let x = block.width - 1; x >= 0; x--) {
        const colour = voxelAt(block, x, y, z);
        if (!colour || voxelAt(block, x + 1, y + 1, z + 1)) continue;
        if (!voxelAt(block, x, y + 1, z)) faces.push(x, y, z, TOP, colour);
        if (!voxelAt(block, x, y, z + 1)) faces.push(x, y, z, LEFT, colour);
        if (!voxelAt(block, x + 1, y, z)) faces.push(x, y, z, RIGHT, colour);
      }
    }
  }
  return Int32Array.from(faces);
}

function outline(pixels: Uint32Array, nearness: Int32Array, stride: number): void {
  for (let pixel = stride; pixel < pixels.length - stride; pixel++) {
    if (!pixels[pixel]) continue;
    const nearest = Math.max(
      nearness[pixel - 1],
      nearness[pixel + 1],
      nearness[pixel - stride],
      nearness[pixel + stride],
    );
    if (nearest - nearness[pixel] >= OUTLINE_GAP) pixels[pixel] = tinted(pixels[pixel], 0.55, 0.53, 0.62);
  }
}
