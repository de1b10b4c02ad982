import type { Picture, Result } from 'collapse-arcade';
import { type Extent, type Layout, pixelsPerCell } from '../shared/layout.ts';
import type { ModelView } from '../shared/model-view.ts';
import type { Playback } from '../shared/playback.ts';
import type { Sample } from '../shared/samples.ts';
import type { Groundwork } from './groundwork.ts';
import type { Recipe } from './jobs.ts';

interface Made {
  sample: Sample;
  recipe: Recipe;
  model: ModelView;
  groundwork: Groundwork;
  layout: Layout;
  /** In cells. */
  width: number;
  height: number;
  pixelWidth: number;
  pixelHeight: number;
}

/** A run to be watched and edited cell by cell. */
export type CellOutput = Made & { mode: 'cell'; extent: Extent; playback: Playback };

/** A run that the worker has finished, as one picture. */
export type SimpleOutput = Made & { mode: 'simple'; result: Result; picture: Picture };

export type Output = CellOutput | SimpleOutput;

/** Beyond any of these, following a run would be felt, so it is shown only once it has ended. */
const WATCHABLE = { cells: 128 * 128, tiles: 4000, cellsTimesTiles: 10_000_000, side: 2048 };

export function isWatchable(model: ModelView, [width, height]: readonly number[] = [1, 1]): boolean {
  const { tileCount } = model.rules;
  const tile = pixelsPerCell(model);
  return (
    width * height <= WATCHABLE.cells &&
    tileCount <= WATCHABLE.tiles &&
    width * height * tileCount <= WATCHABLE.cellsTimesTiles &&
    Math.max(width * tile.width, height * tile.height) <= WATCHABLE.side
  );
}

const results = new WeakMap<Playback, { version: number; result: Result }>();

/** The output as it stands. It is cheap to ask again while nothing has changed. */
export function resultOf(output: Output): Result {
  if (output.mode === 'simple') return output.result;
  const { playback } = output;
  const known = results.get(playback);
  if (known?.version === playback.version) return known.result;
  const result = playback.run.result();
  results.set(playback, { version: playback.version, result });
  return result;
}

/** The result once it is final. Unlike `resultOf`, it costs nothing during a run. */
export const endOf = (output: Output) =>
  output.mode === 'cell' && !output.playback.isOver ? undefined : resultOf(output);

export const isStuck = ({ status }: Result) => status === 'stuck' || status === 'unsolvable' || status === 'timeout';
