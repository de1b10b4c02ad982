import type { Constraint, Random } from 'collapse-arcade';
import { beside, columnOf, DIRECTIONS, type Extent, includesDirection, inlandOf, rowOf } from './compass.ts';
import { TILES } from './tiles.ts';

/** How much less likely a river is to run uphill than down. */
const UPHILL = 0.15;

/** Smooth leanings, per cell, that gather like tiles into woods, ranges and bays. They only scale weights. */
export interface Climate extends Extent {
  /** The odds that the cell's north-west corner is wet. */
  wet: Float32Array;
  wooded: Float32Array;
  hilly: Float32Array;
  elevation: Float32Array;
}

/** Value noise from 0 to 1, with hills about `scale` cells apart. Even a small map has its share of high and low. */
function noise(extent: Extent, scale: number, random: Random): (cell: number) => number {
  const stride = Math.ceil(extent.width / scale) + 1;
  const length = stride * (Math.ceil(extent.height / scale) + 1);
  const knots = random.shuffle(Array.from({ length }, (_, knot) => (knot + 0.5) / length));
  return (cell) => {
    const x = columnOf(extent, cell) / scale;
    const y = rowOf(extent, cell) / scale;
    const knot = Math.floor(y) * stride + Math.floor(x);
    const north = knots[knot] + (knots[knot + 1] - knots[knot]) * (x % 1);
    const south = knots[knot + stride] + (knots[knot + stride + 1] - knots[knot + stride]) * (x % 1);
    return north + (south - north) * (y % 1);
  };
}

/** Odds that are even at 0, and rise or fall steeply either side. Unlike `Math.exp`, it is the same everywhere. */
function odds(lean: number): number {
  const base = 1 + Math.min(1, Math.abs(lean));
  const cube = base * base * base;
  const steep = cube * cube * cube;
  return lean < 0 ? 1 / steep : steep;
}

export function makeClimate({ width, height }: Extent, random: Random): Climate {
  const extent = { width, height };
  const shorter = Math.min(width, height);
  const scale = 2 + Math.sqrt(shorter) / 3;
  const [coast, lakes, woods, ranges] = [scale + shorter / 24, scale, scale, scale].map((size) =>
    noise(extent, size, random),
  );
  const coastWidth = 1.2 + shorter / 11;
  // Corners lie between cells, so those of the first row and column are at the very edge.
  const cornerInland = (cell: number) => {
    const [x, y] = [columnOf(extent, cell), rowOf(extent, cell)];
    const [across, down] = [Math.min(x, width - x), Math.min(y, height - y)];
    return Math.min(across, down, (across + down) / 2 - shorter / 20);
  };
  const field = (value: (cell: number) => number) => new Float32Array(width * height).map((_, cell) => value(cell));
  return {
    ...extent,
    wet: field((cell) => odds(Math.max(coast(cell) * coastWidth - cornerInland(cell) - 0.3, (lakes(cell) - 0.86) * 7))),
    wooded: field((cell) => odds((woods(cell) - 0.46) * 3)),
    hilly: field((cell) => odds((ranges(cell) - 0.58) * 3.5)),
    elevation: field((cell) => inlandOf(extent, cell) / coastWidth + 3 * (ranges(cell) - lakes(cell) / 2)),
  };
}

/** The odds for each of a cell's corners, clockwise from the north-west. */
export function wetOddsAround({ width, height, wet }: Climate, cell: number): number[] {
  const east = cell % width < width - 1 ? 1 : 0;
  const south = cell < width * (height - 1) ? width : 0;
  return [wet[cell], wet[cell + east], wet[cell + east + south], wet[cell + south]];
}

/** Leans each choice towards the climate. It bans nothing, and does not let woods and hills crowd roads out of `lanes`. */
export function followClimate(climate: Climate, lanes: Uint8Array): Constraint {
  const { wooded, hilly, elevation } = climate;

  function riverLean(cell: number, inflow: number, outflow: number): number {
    let lean = 1;
    for (const direction of DIRECTIONS) {
      const rises = elevation[beside(climate, cell, direction)] > elevation[cell];
      if (includesDirection(rises ? outflow : inflow, direction)) lean *= UPHILL;
    }
    return lean;
  }

  return {
    name: 'the climate',
    start: () => ({
      weigh(cell, { count, tiles, weights }) {
        const wetOdds = wetOddsAround(climate, cell);
        for (let index = 0; index < count; index++) {
          const { terrain, wetCorners, inflow, outflow } = TILES[tiles[index]];
          if (terrain === 'forest' && !lanes[cell]) weights[index] *= wooded[cell];
          if (terrain === 'hills' && !lanes[cell]) weights[index] *= hilly[cell];
          if (inflow | outflow) weights[index] *= riverLean(cell, inflow, outflow);
          for (let corner = 0; wetCorners >> corner; corner++) {
            if (includesDirection(wetCorners, corner)) weights[index] *= wetOdds[corner];
          }
        }
      },
    }),
  };
}
