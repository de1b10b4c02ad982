import type { Constraint } from '../core/constraint.ts';
import { InputError, requireWholeNumber } from '../core/errors.ts';
import type { Rules } from '../core/rules.ts';
import type { Wave } from '../core/wave.ts';
import { GRID_LABELS, grid } from '../topology/grid.ts';
import { checkedCellCount, wrapsByAxis } from '../topology/lattice.ts';
import { blendPixel } from './blend.ts';
import type { Model, Output, Plan } from './model.ts';
import { findPatterns, overlapRelations, type Patterns } from './patterns.ts';
import { blankPicture, coloursOf, type Picture, pictureFrom, pixelsOf } from './picture.ts';
import { pixelPins } from './pixel-pins.ts';

export interface OverlapOptions {
  /** The patterns' width and height, from 1 to 8. Default 3. */
  n?: number;
  /** How many of a pattern's eight turned and mirrored forms count: 1 is as drawn, 2 adds its mirror image. Default 8. */
  symmetry?: number;
  /** Whether the sample is read as wrapping at its edges. Default true. */
  wrapInput?: boolean;
  /** Whether the bottom of the sample becomes the bottom of the output, and appears nowhere else. */
  ground?: boolean;
}

/** Learns a picture's N×N patterns. Every N×N window of an output is one of them. */
export function overlapModel(sample: Picture, options: OverlapOptions = {}): Model {
  const { n = 3, symmetry = 8, wrapInput = true, ground = false } = options;
  requireWholeNumber('N', n, 1, 8);
  requireWholeNumber('the symmetry', symmetry, 1, 8);
  const { width, height } = sample;
  const pixels = coloursOf(sample);
  if (!wrapInput && n > Math.min(width, height)) {
    throw new InputError(`a ${width}x${height} picture has no ${n}x${n} patterns unless it wraps; use a lower N`);
  }
  const patterns = findPatterns({ width, height, pixels }, n, symmetry, wrapInput);
  const rules: Rules = {
    tileCount: patterns.count,
    names: Array.from(patterns.occurrences, (_, tile) => `pattern ${tile}`),
    weights: patterns.occurrences,
    groups: new Map(),
    labels: GRID_LABELS,
    relations: [...overlapRelations(patterns, 1, 0), ...overlapRelations(patterns, 0, 1)],
  };
  return {
    kind: 'overlap',
    rules,
    pictureOf: (tile) => pictureFrom(patterns.pixels.subarray(tile * n * n, (tile + 1) * n * n), n),
    plan(output) {
      const crossesSeam = wrapInput && wrapsByAxis(output.wrap)[1];
      const constraints = ground ? [groundOf(patterns, height, output.height, crossesSeam)] : [];
      return planOverlap(patterns, rules, output, constraints);
    },
  };
}

function planOverlap(patterns: Patterns, rules: Rules, output: Output, constraints: Constraint[]): Plan {
  const { n } = patterns;
  const { width, height, wrap } = output;
  checkedCellCount([width, height]);
  if ((output.depth ?? 1) !== 1)
    throw new InputError('the overlap model makes flat pictures, so its size has no depth');
  if (output.mask) throw new InputError('the overlap model takes no mask');
  // Without wrapping, the last cell of a row or column also draws the N - 1 pixels beyond it.
  const [wrapsX, wrapsY] = wrapsByAxis(wrap);
  const columns = wrapsX ? width : Math.max(1, width - n + 1);
  const rows = wrapsY ? height : Math.max(1, height - n + 1);
  const cellOf = (x: number, y: number) => Math.min(x, columns - 1) + Math.min(y, rows - 1) * columns;
  const offsetOf = (x: number, y: number) => Math.max(0, x - columns + 1) + Math.max(0, y - rows + 1) * n;
  const pixelOf = (tile: number, at: number) => patterns.pixels[tile * n * n + at];

  function preview(wave: Wave): Picture {
    const picture = blankPicture(width, height);
    const pixels = pixelsOf(picture);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const at = offsetOf(x, y);
        pixels[x + y * width] = blendPixel(wave.optionsAt(cellOf(x, y)), wave.rules.weights, (tile) =>
          pixelOf(tile, at),
        );
      }
    }
    return picture;
  }

  return {
    topology: grid({ width: columns, height: rows, wrap }),
    rules,
    constraints,
    pixelWidth: width,
    pixelHeight: height,
    render: (tiles) => render(patterns, tiles, columns, rows, blankPicture(width, height)),
    preview,
    pinsFrom: (picture) =>
      pixelPins(picture, {
        ...{ width, height, tileCount: rules.tileCount, pixelOf },
        sourcesOf: (x, y) => [[cellOf(x, y), offsetOf(x, y)]],
      }),
  };
}

function render(
  { n, pixels }: Patterns,
  tiles: ArrayLike<number>,
  columns: number,
  rows: number,
  picture: Picture,
): Picture {
  const { width, height } = picture;
  // Signed, because an opaque pixel as an unsigned number is too large for an engine to keep unboxed.
  const from = new Int32Array(pixels.buffer);
  const to = new Int32Array(picture.data.buffer);
  for (let y = 0; y < height; y++) {
    const row = Math.min(y, rows - 1);
    for (let x = 0; x < width; x++) {
      const column = Math.min(x, columns - 1);
      const tile = tiles[column + row * columns];
      if (tile >= 0) to[x + y * width] = from[(tile * n + y - row) * n + x - column];
    }
  }
  return picture;
}

/**
 * Holds one row of the output to the patterns seen on the matching row of the sample: the last row where both wrap,
 * and otherwise the last on which a whole pattern fits. Patterns seen only from there down stay down there.
 */
function groundOf(patterns: Patterns, sampleHeight: number, outputHeight: number, crossesSeam: boolean): Constraint {
  const rowsFromBottom = crossesSeam ? 1 : patterns.n;
  const sampleRow = Math.max(0, sampleHeight - rowsFromBottom);
  const outputRow = Math.max(0, outputHeight - rowsFromBottom);
  const everyTile = Array.from({ length: patterns.count }, (_, tile) => tile);
  return {
    name: 'the ground',
    start(wave) {
      const isOnRow = (tile: number) =>
        crossesSeam ? patterns.lastRow[tile] === sampleRow : patterns.touchesBottom[tile];
      const onRow = wave.setOf(everyTile.filter(isOnRow));
      const onlyBelow = wave.setOf(everyTile.filter((tile) => patterns.firstRow[tile] >= sampleRow));
      const { width } = wave.topology;
      for (let cell = 0; cell < outputRow * width; cell++) wave.ban(cell, onlyBelow);
      for (let x = 0; x < width; x++) wave.keep(outputRow * width + x, onRow);
    },
  };
}
