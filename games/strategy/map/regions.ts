import type { Random } from 'collapse-arcade';
import { beside, DIRECTIONS, type Extent, stepsBetween } from './compass.ts';

/** Each seed is the loneliest of this many random cells, so that no region is hemmed in from the start. */
const SEED_TRIES = 20;
/** Seeds keep this share of the map's size from its edge, which is sea. */
const SEED_MARGIN = 0.18;
const FRONTIER_SHARE = 0.25;

export interface Regions {
  /** A region number per cell. */
  region: Uint8Array;
  /** Every cell, in the order in which it was claimed. */
  growth: Int32Array;
}

/**
 * Floods the map from random seeds. The regions take turns to claim some of the cells beside their own, so each is
 * contiguous. A turn is a share of the frontier: at one cell a turn, a region that is hemmed in would snake out.
 */
export function growRegions(extent: Extent, count: number, random: Random): Regions {
  const cellCount = extent.width * extent.height;
  const region = new Uint8Array(cellCount).fill(count);
  const growth = new Int32Array(cellCount);
  const frontiers = scatterSeeds(extent, count, random).map((seed) => [seed]);
  const isFree = (cell: number) => region[cell] === count;

  for (let claimed = 0, turn = 0; claimed < cellCount; turn = (turn + 1) % count) {
    const frontier = frontiers[turn];
    for (let left = frontier.length * FRONTIER_SHARE; left > 0; left--) {
      const cell = takeAny(frontier, random);
      if (!isFree(cell)) continue;
      region[cell] = turn;
      growth[claimed++] = cell;
      frontier.push(...DIRECTIONS.map((direction) => beside(extent, cell, direction)).filter(isFree));
    }
  }
  return { region, growth };
}

function takeAny(cells: number[], random: Random): number {
  const index = random.below(cells.length);
  const cell = cells[index];
  cells[index] = cells[cells.length - 1];
  cells.pop();
  return cell;
}

function scatterSeeds(extent: Extent, count: number, random: Random): number[] {
  const along = (length: number) => Math.floor(length * random.between(SEED_MARGIN, 1 - SEED_MARGIN));
  const seeds: number[] = [];
  const loneliness = (cell: number) => Math.min(...seeds.map((seed) => stepsBetween(extent, seed, cell)));
  // Each is placed twice, as the first few knew nothing of the rest.
  for (let placed = 0; placed < 2 * count; ) {
    if (seeds.length === count) seeds.shift();
    const tries = Array.from({ length: SEED_TRIES }, () => along(extent.height) * extent.width + along(extent.width));
    const best = tries.reduce((lonelier, cell) => (loneliness(cell) > loneliness(lonelier) ? cell : lonelier));
    if (loneliness(best) === 0) continue;
    seeds.push(best);
    placed++;
  }
  return seeds;
}
