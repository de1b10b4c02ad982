import { listNames } from '../core/conflict.ts';
import { InputError, requireWholeNumber } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import { type Rules, relationsFrom } from '../core/rules.ts';
import { GRID_LABELS } from '../topology/grid.ts';
import { colourName, coloursOf, type Picture, pictureFrom } from './picture.ts';
import { type TiledModel, tiledModel } from './tiled.ts';
import { readWindow, SequenceIndex } from './windows.ts';

export interface BlocksOptions {
  /** In pixels. Default 1. */
  blockWidth?: number;
  blockHeight?: number;
  /** Whether every window of the picture is a block, with its neighbours one whole block away. */
  sliding?: boolean;
  /** Whether every block may stand beside itself, even if the picture never shows it. */
  selfNeighbour?: boolean;
  /** Whether fully transparent blocks are left out. */
  skipTransparent?: boolean;
}

export interface BlocksModel extends TiledModel {
  /** How many blocks the picture was cut into. `rules.tileCount` is how many different ones are in use. */
  readonly possibleBlocks: number;
  /** The sample as tiles, row by row; -1 for a skipped block. */
  readonly sample: { readonly width: number; readonly height: number; readonly tiles: Int32Array };
  /** Per side (east, west, south, north) and tile, how often the sample shows each other tile there. */
  readonly sightings: readonly (readonly ReadonlyMap<number, number>[])[];
}

/** Cuts a picture, taken as a torus, into blocks. Blocks may meet in an output only as they do in the picture. */
export function blocksModel(picture: Picture, options: BlocksOptions = {}): BlocksModel {
  const { blockWidth = 1, blockHeight = 1, sliding = false, selfNeighbour = false, skipTransparent = false } = options;
  const colours = { width: picture.width, height: picture.height, pixels: coloursOf(picture) };
  checkBlockSize('width', blockWidth, picture.width, sliding);
  checkBlockSize('height', blockHeight, picture.height, sliding);
  const [stepX, stepY] = sliding ? [1, 1] : [blockWidth, blockHeight];
  const [width, height] = [picture.width / stepX, picture.height / stepY];

  const block = new Uint32Array(blockWidth * blockHeight);
  const blocks = new SequenceIndex(block.length);
  const tiles = new Int32Array(width * height).map((_, index) => {
    readWindow(colours, (index % width) * stepX, Math.floor(index / width) * stepY, blockWidth, block);
    const tile = skipTransparent && block.every((pixel) => pixel === 0) ? -1 : blocks.add(block);
    if (tile < limits.tiles && blocks.values.length <= limits.outputPixels) return tile;
    throw new InputError(
      `the picture has too many different blocks (over ${tile}); use a smaller one, or fewer colours`,
    );
  });
  if (blocks.size === 0)
    throw new InputError('every block of the picture is fully transparent, so none is left to use');

  const everyTile = Array.from({ length: blocks.size }, (_, tile) => tile);
  const weights = new Float64Array(blocks.size);
  for (const tile of tiles) if (tile >= 0) weights[tile]++;
  const sample = { width, height, tiles };
  const sightings = [
    ...countPairs(sample, blocks.size, blockWidth / stepX, 0),
    ...countPairs(sample, blocks.size, 0, blockHeight / stepY),
  ];
  const allowedAlong = (side: number) =>
    everyTile.map((tile) =>
      Int32Array.from(new Set([...sightings[side][tile].keys(), ...(selfNeighbour ? [tile] : [])])).sort(),
    );
  const rules: Rules = {
    tileCount: blocks.size,
    names: everyTile.map((tile) => (block.length === 1 ? colourName(blocks.values[tile]) : `block ${tile}`)),
    weights,
    groups: new Map(),
    labels: GRID_LABELS,
    relations: [...relationsFrom(allowedAlong(0)), ...relationsFrom(allowedAlong(2))],
  };
  const pictures = everyTile.map((tile) => pictureFrom(blocks.at(tile), blockWidth));
  return { ...tiledModel(rules, pictures), kind: 'blocks', possibleBlocks: tiles.length, sample, sightings };
}

/** The block sizes that cut `length` pixels with nothing left over. */
export function blockSizesFor(length: number): number[] {
  return Array.from({ length }, (_, index) => index + 1).filter((size) => length % size === 0);
}

function checkBlockSize(axis: string, size: number, length: number, sliding: boolean): void {
  requireWholeNumber(`the block ${axis}`, size, 1, limits.cells);
  if (sliding && size > length)
    throw new InputError(`a block ${axis} of ${size} is more than the picture's, ${length}`);
  if (sliding || length % size === 0) return;
  const nearest = blockSizesFor(length).sort((a, b) => Math.abs(a - size) - Math.abs(b - size));
  const offers = listNames(
    nearest
      .slice(0, 4)
      .sort((a, b) => a - b)
      .map(String),
    'or',
  );
  throw new InputError(`a block ${axis} of ${size} does not divide the picture's ${axis} of ${length}; try ${offers}`);
}

/** How often each tile has each other tile at `dx`, `dy` from it, and the same looking back. */
function countPairs({ width, height, tiles }: BlocksModel['sample'], tileCount: number, dx: number, dy: number) {
  const [ahead, behind] = [0, 1].map(() => Array.from({ length: tileCount }, () => new Map<number, number>()));
  tiles.forEach((from, index) => {
    const to = tiles[((index + dx) % width) + ((Math.floor(index / width) + dy) % height) * width];
    if (from < 0 || to < 0) return;
    ahead[from].set(to, (ahead[from].get(to) ?? 0) + 1);
    behind[to].set(from, (behind[to].get(from) ?? 0) + 1);
  });
  return [ahead, behind];
}
