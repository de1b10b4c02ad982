import { colourName, coloursOf, type Picture, pictureFrom } from '../../models/picture.ts';
import type { Generation } from '../generation/prepare.ts';

/** A result as a map of named tiles. */
export interface TileMap {
  width: number;
  height: number;
  depth: number;
  names: readonly string[];
  /** An index into `names` per cell, or -1. */
  tiles: ArrayLike<number>;
  pictureOf?(tile: number): Picture;
}

/** The overlap model's patterns mean nothing outside the solver, so its map is of pixels, and its tiles are colours. */
export function tileMapOf({ problem, model, plan }: Generation, tiles: ArrayLike<number>): TileMap {
  if (model?.kind !== 'overlap' || !plan) {
    const { width, height, depth } = problem.topology;
    return { width, height, depth, names: problem.rules.names, tiles, pictureOf: model?.pictureOf };
  }
  const picture = plan.render(tiles);
  const pixels = coloursOf(picture);
  // All the patterns' colours are listed, so that an index means the same colour whatever the seed.
  const seen = new Set(pixels.includes(0) ? [0] : []);
  for (let tile = 0; tile < model.rules.tileCount; tile++) {
    for (const colour of coloursOf(model.pictureOf(tile))) seen.add(colour);
  }
  const colours = Uint32Array.from(seen).sort();
  const indexes = new Map([...colours].map((colour, index) => [colour, index]));
  return {
    ...{ width: picture.width, height: picture.height, depth: 1 },
    names: Array.from(colours, colourName),
    tiles: pixels.map((colour) => indexes.get(colour) ?? 0),
    pictureOf: (tile) => pictureFrom(colours.subarray(tile, tile + 1), 1),
  };
}

/** A row of cells along x. */
function rowOf({ width, height, tiles }: TileMap, y: number, z: number): number[] {
  return Array.from({ length: width }, (_, x) => tiles[x + width * (y + height * z)]);
}

/** The map as seen from above, in rows: one layer if it is flat, and otherwise one for each height, lowest first. */
export function layersOf(map: TileMap, isSolid: boolean): number[][][] {
  const range = (length: number) => Array.from({ length }, (_, index) => index);
  if (!isSolid) return [range(map.height).map((y) => rowOf(map, y, 0))];
  return range(map.height).map((y) => range(map.depth).map((z) => rowOf(map, y, z)));
}

/** How files name the kind of map. */
export function gridOf({ problem: { topology } }: Generation): 'square' | 'hex' | 'cube' | 'graph' {
  if (topology.kind !== 'grid') return topology.kind;
  return topology.labels.includes('up') ? 'cube' : 'square';
}
