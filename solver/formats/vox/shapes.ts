import { colourFromHex } from '../pictures/hex-colour.ts';
import { channelsOf, cubeOf, makeVoxels, type Voxels, voxelColour } from './voxels.ts';

/** Whether a point is inside. x and z run from -1 to 1, and y from 0 to 1. */
type Solid = (x: number, y: number, z: number) => boolean;

const { abs, ceil, max, min } = Math;
const ball = (x: number, y: number, z: number, radius: number) => x * x + y * y + z * z <= radius * radius;

/** Whatever has a high end has it in the north, and whatever is long runs from east to west. */
const SOLIDS = {
  cube: () => true,
  slab: (_x, y) => y < 0.5,
  floor: (_x, y) => y < 0.15,
  stairs: (_x, y, z) => y < ceil(2 * (1 - z)) / 4,
  ramp: (_x, y, z) => 2 * y <= 1.01 - z,
  corner: (x, y, z) => 2 * y <= 1.01 - max(x, z),
  hollow: (x, y, z) => 2 * y <= 1.01 - min(x, z),
  roof: (_x, y, z) => 2 * y <= 1.2 - abs(z),
  pyramid: (x, y, z) => y <= 1.1 - max(abs(x), abs(z)),
  wall: (_x, _y, z) => abs(z) < 0.35,
  arch: (x, y, z) => abs(z) < 0.35 && !ball(x, 2 * max(y - 0.45, 0), 0, 0.65),
  pillar: (x, y, z) => max(abs(x), abs(z)) < (abs(y - 0.5) > 0.4 ? 0.65 : 0.35),
  cylinder: (x, _y, z) => ball(x, 0, z, 1),
  ball: (x, y, z) => ball(x, 2 * y - 1, z, 1),
  tree: (x, y, z) => ball(x, 2.4 * (y - 0.72), z, 0.75) || (y < 0.5 && max(abs(x), abs(z)) < 0.2),
} satisfies Record<string, Solid>;

export type Shape = keyof typeof SOLIDS;
export const SHAPES = Object.keys(SOLIDS) as Shape[];

const TRUNK = voxelColour(0x77, 0x48, 0x3a);
const EDGE_SHADE = 0.9;

/** A built-in shape in a colour `#rrggbb`. The edges of its cell are darker, so that blocks in a row can be counted. */
export function shapeVoxels(shape: Shape, colour: string, side: number): Voxels {
  const [red, green, blue] = channelsOf(colourFromHex(colour));
  const body = voxelColour(red, green, blue);
  const edge = voxelColour(red * EDGE_SHADE, green * EDGE_SHADE, blue * EDGE_SHADE);
  const across = (at: number) => (2 * at + 1) / side - 1;
  const atEnd = (at: number) => (at === 0 || at === side - 1 ? 1 : 0);
  const solid: Solid = SOLIDS[shape];
  return makeVoxels(cubeOf(side), (x, y, z) => {
    const height = (y + 0.5) / side;
    if (!solid(across(x), height, across(z))) return 0;
    if (shape === 'tree' && height < 0.4) return TRUNK;
    return atEnd(x) + atEnd(y) + atEnd(z) >= 2 ? edge : body;
  });
}
