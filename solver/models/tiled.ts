import { InputError } from '../core/errors.ts';
import type { Rules } from '../core/rules.ts';
import { grid } from '../topology/grid.ts';
import { hexGrid } from '../topology/hex.ts';
import { cellAt, positionOf, type Topology } from '../topology/topology.ts';
import { blendPixel } from './blend.ts';
import type { Model, Output, Plan } from './model.ts';
import { blankPicture, coloursOf, type Picture, pixelsOf } from './picture.ts';
import { pixelPins } from './pixel-pins.ts';

export type TileShape = 'square' | 'hex' | 'cube';

/** A model in which each cell is drawn as its tile's picture. */
export interface TiledModel extends Model {
  readonly shape: TileShape;
  readonly tileWidth: number;
  readonly tileHeight: number;
}

/**
 * Pairs rules with one picture per tile, all of one size. The rules' labels give the shape. Hexagons fill their
 * pictures, point up, and their rows overlap by a quarter. Cubes are drawn as a plan of each layer, lowest first.
 */
export function tiledModel(rules: Rules, pictures: readonly Picture[]): TiledModel {
  if (pictures.length !== rules.tileCount) {
    throw new InputError(`${rules.tileCount} tiles need ${rules.tileCount} pictures, not ${pictures.length}`);
  }
  const { width, height } = pictures[0];
  pictures.forEach((picture, tile) => {
    if (picture.width === width && picture.height === height) return;
    const [odd, first] = [rules.names[tile], rules.names[0]];
    throw new InputError(`"${odd}" is ${picture.width}x${picture.height} pixels, but "${first}" is ${width}x${height}`);
  });
  const shape = rules.labels.includes('up') ? 'cube' : rules.labels.includes('southeast') ? 'hex' : 'square';
  const model: TiledModel = {
    kind: 'tiles',
    rules,
    shape,
    tileWidth: width,
    tileHeight: height,
    pictureOf: (tile) => pictures[tile],
    plan: (output) => planTiles(model, colours, topologyFor(shape, output)),
  };
  const colours = pictures.map(coloursOf);
  return model;
}

function topologyFor(shape: TileShape, { depth = 1, ...flat }: Output): Topology {
  if (shape === 'cube') return grid({ ...flat, depth });
  if (depth !== 1) throw new InputError('these tiles are flat, so the size has no depth');
  return shape === 'hex' ? hexGrid(flat) : grid(flat);
}

/** Where the cells' pictures lie in the output. */
function arrange({ shape, tileWidth, tileHeight }: TiledModel, topology: Topology) {
  const { width, height, depth } = topology;
  const rows = height * depth;
  const rowStep = shape === 'hex' ? tileHeight - Math.floor(tileHeight / 4) : tileHeight;
  const indent = shape === 'hex' && rows > 1 ? Math.floor(tileWidth / 2) : 0;
  return {
    pixelWidth: width * tileWidth + indent,
    pixelHeight: (rows - 1) * rowStep + tileHeight,
    cornerOf(cell: number): [left: number, top: number] {
      const { x, y, z } = positionOf(topology, cell);
      const row = y * depth + z;
      return [x * tileWidth + (row % 2) * indent, row * rowStep];
    },
    /** The cells whose pictures cover a pixel, and where in them it lies. */
    *cellsOver(x: number, y: number): Generator<[cell: number, at: number]> {
      for (let row = Math.min(Math.floor(y / rowStep), rows - 1); row >= 0 && y - row * rowStep < tileHeight; row--) {
        const left = x - (row % 2) * indent;
        if (left < 0 || left >= width * tileWidth) continue;
        const cell = cellAt(topology, Math.floor(left / tileWidth), Math.floor(row / depth), row % depth);
        yield [cell, (left % tileWidth) + (y - row * rowStep) * tileWidth];
      }
    },
  };
}

function planTiles(model: TiledModel, colours: Uint32Array[], topology: Topology): Plan {
  const { rules, tileWidth, tileHeight } = model;
  const { pixelWidth, pixelHeight, cornerOf, cellsOver } = arrange(model, topology);

  function draw(pixelsOfCell: (cell: number) => Uint32Array | undefined): Picture {
    const picture = blankPicture(pixelWidth, pixelHeight);
    const pixels = pixelsOf(picture);
    for (let cell = 0; cell < topology.cellCount; cell++) {
      const source = pixelsOfCell(cell);
      if (!source) continue;
      const [left, top] = cornerOf(cell);
      for (let y = 0, at = 0; y < tileHeight; y++) {
        const row = (top + y) * pixelWidth + left;
        for (let x = 0; x < tileWidth; x++, at++) if (source[at]) pixels[row + x] = source[at];
      }
    }
    return picture;
  }

  return {
    ...{ topology, rules, constraints: [], pixelWidth, pixelHeight },
    render: (tiles) => draw((cell) => colours[tiles[cell]]),
    preview(wave) {
      const blends = new Map<string, Uint32Array>();
      return draw((cell) => {
        if (wave.tileAt(cell) >= 0) return colours[wave.tileAt(cell)];
        const options = wave.optionsAt(cell);
        const key = options.join();
        const blend =
          blends.get(key) ??
          colours[0].map((_, at) => blendPixel(options, wave.rules.weights, (tile) => colours[tile][at]));
        blends.set(key, blend);
        return blend;
      });
    },
    pinsFrom(picture) {
      // The corners of a hexagon's picture are clear, and belong to its neighbours.
      const isDrawn = colours[0].map((_, at) =>
        Number(model.shape !== 'hex' || colours.some((tile) => tile[at] !== 0)),
      );
      return pixelPins(picture, {
        ...{ width: pixelWidth, height: pixelHeight, tileCount: rules.tileCount },
        sourcesOf: (x, y) => [...cellsOver(x, y)].filter(([, at]) => isDrawn[at]).slice(0, 1),
        pixelOf: (tile, at) => colours[tile][at],
      });
    },
  };
}
