import { readFileSync } from 'node:fs';
import { blocksOf, compileTileSet, drawIsometric, parseTileSet, readVox } from '../../solver/index.ts';
import files from '../tilesets/town/sheet.ts';
import { gradient, Pixels } from '../toolkit/index.ts';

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

function menu(): Pixels {
  const { width, data } = drawCorner();
  const bytes = new DataView(data.buffer);
  const [left, top] = [16, 52];
  return new Pixels(160, 90, gradient(['water', 'sky'], 0, 60)).fill(
    (x, y) => bytes.getUint32(4 * (left + x + width * (top + y))) || undefined,
  );
}

export const pictures = { menu: menu() };
