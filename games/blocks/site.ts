import type { Result } from 'collapse-arcade';
import { component, type DataOf, FIXED_DELTA, gameEvent, type World } from '../../engine/index.ts';
import type { Order } from './jobs.ts';

/** How long a block takes to drop into its cell. */
export const DROP_TICKS = 12;

/** Blocks laid each second, for every cell of the floor, so that worlds of any size take about as long. */
export const PACES = { slow: 0.15, normal: 0.8, instant: Infinity };
export type Pace = keyof typeof PACES;

/** A world going up. The solver runs ahead in a worker, and its changes wait here to be shown. */
export const Site = component('Site', () => ({
  order: undefined as Order | undefined,
  /** Per cell, the block on show or -1, and the tick at which it was laid. */
  blocks: new Int32Array(0),
  laidAt: new Int32Array(0),
  /** Pairs of a cell and a block, of which the first `shown` numbers have had their turn. */
  changes: [] as number[],
  shown: 0,
  /** The fraction of a block that the last tick left over. */
  owed: 0,
  /** The tick at which the last block laid will have landed. */
  stillAt: 0,
  pace: 'normal' as Pace,
  /** The solver's, from 0 to 1. */
  progress: 0,
  result: undefined as Result | undefined,
  /** The solver has ended, and everything that it laid has landed. */
  isFinished: false,
}));
export type SiteData = DataOf<typeof Site>;

/** With the layer of the last block laid in this tick. */
export const BlocksLaid = gameEvent<number>('BlocksLaid');
export const Finished = gameEvent<Result>('Finished');

/** Empties the site, for an order or for good. */
export function clearSite(site: SiteData, order?: Order): void {
  const cells = order ? order.size.width * order.size.height * order.size.depth : 0;
  const fresh = { changes: [], shown: 0, owed: 0, progress: 0, result: undefined, isFinished: false };
  Object.assign(site, fresh, { order, blocks: new Int32Array(cells).fill(-1), laidAt: new Int32Array(cells) });
}

/** From 0 to 1, as the eye sees it. */
export const shareBuilt = ({ shown, changes, progress }: SiteData): number =>
  changes.length === 0 ? progress : (progress * shown) / changes.length;

export function layBlocks(world: World): void {
  const site = world.single(Site);
  const { order, changes } = site;
  if (!order || site.isFinished) return;
  const { width, height, depth } = order.size;
  const { ticks } = world.time;
  // Tall worlds and long searches would otherwise be watched for minutes.
  const workload = Math.max(width * depth, changes.length / 8);
  const due = site.owed + PACES[site.pace] * workload * FIXED_DELTA;
  const count = Math.min(Math.floor(due), (changes.length - site.shown) / 2);
  site.owed = due % 1 || 0;
  if (count > 0) {
    const laidAt = site.pace === 'instant' ? ticks - DROP_TICKS : ticks;
    for (const end = site.shown + 2 * count; site.shown < end; site.shown += 2) {
      site.blocks[changes[site.shown]] = changes[site.shown + 1];
      site.laidAt[changes[site.shown]] = laidAt;
    }
    site.stillAt = Math.max(site.stillAt, laidAt + DROP_TICKS);
    world.emit(BlocksLaid, Math.floor(changes[site.shown - 2] / width) % height);
  }
  if (!site.result || site.shown < changes.length || ticks < site.stillAt) return;
  site.isFinished = true;
  world.emit(Finished, site.result);
}
