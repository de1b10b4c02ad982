import { readFileSync } from 'node:fs';
import { cubeOf, makeVoxels, voxelColour } from '../../solver/formats/vox/voxels.ts';
import {
  blocksOf,
  compileTileSet,
  drawBlock,
  drawIsometric,
  type Picture,
  parseTileSet,
  readVox,
} from '../../solver/index.ts';
import files from '../tilesets/town/sheet.ts';
import { gradient, Pixels, translucent } from '../toolkit/index.ts';

/** A corner of the town, as columns of blocks from the bottom up. Rows run from north to south. */
const COLUMNS = [
  [
    'terrace/tower/tower roof/tower flag',
    'terrace/shop 0/shop floor 0/shop roof 0',
    'wall 3/cherry/cherry top',
    'fir/fir top',
  ],
  ['terrace/front door 0/red roof 0', 'terrace/stall 0', 'wall 3/parapet 3', 'flowers'],
  ['wall 0/parapet 0', 'stairs 0/landing 0', 'wall corner 0/parapet corner 0', 'wheat'],
  ['oak/oak top', 'lane 0', 'sheep', 'meadow'],
];
const HEIGHT = 4;

function drawCorner() {
  const { forms, rules } = compileTileSet(
    parseTileSet(readFileSync(new URL('../tilesets/town/town.toml', import.meta.url))),
  );
  const models = new Map(Object.entries(files).map(([name, bytes]) => [name, readVox(bytes)]));
  const tiles = COLUMNS.flatMap((row) =>
    Array.from({ length: HEIGHT }, (_, y) => row.map((column) => rules.names.indexOf(column.split('/')[y]))).flat(),
  );
  return drawIsometric({
    width: COLUMNS[0].length,
    height: HEIGHT,
    depth: COLUMNS.length,
    tiles,
    ...blocksOf(forms, models),
  });
}

function pixelsFrom({ width, height, data }: Picture): Pixels {
  const bytes = new DataView(data.buffer);
  return new Pixels(width, height, (x, y) => bytes.getUint32(4 * (x + width * y)));
}

const menu = () => new Pixels(160, 90, gradient(['water', 'sky'], 0, 60)).draw(pixelsFrom(drawCorner()), -16, -44);

/** Overlapping slabs, each as west, east, bottom, top, north and south. */
function cloud(...slabs: number[][]): Pixels {
  const side = 36;
  const isInside = (at: number[]) =>
    slabs.some((slab) => at.every((value, axis) => value >= slab[2 * axis] && value < slab[2 * axis + 1]));
  const solid = makeVoxels(cubeOf(side), (...at) => (isInside(at) ? voxelColour(255, 255, 255) : 0));
  // Half white keeps the shaded sides as airy as the tops.
  return pixelsFrom(drawBlock(solid)).tint(translucent('cream', 0.55));
}

export default {
  'cloud-0': cloud([0, 34, 14, 18, 12, 24], [8, 26, 14, 22, 9, 21], [16, 30, 14, 17, 22, 29]),
  'cloud-1': cloud([6, 28, 16, 19, 14, 23], [11, 21, 16, 22, 12, 20]),
  'cloud-2': cloud([12, 24, 15, 19, 2, 32], [9, 21, 15, 22, 10, 22], [22, 29, 15, 18, 6, 17]),
};

export const pictures = { menu: menu() };
