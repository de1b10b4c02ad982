import type { Plan, Problem, Result, SolveOptions, Step } from 'collapse-arcade';
import { type Extent, extentOf } from './layout.ts';
import { LocalPlayback } from './local-playback.ts';
import { patchOf, type WavePatch } from './wave-copy.ts';

export interface PlayRequest<Order> {
  id: number;
  /** The position to move towards, and for how long at most. */
  goal: number;
  ms: number;
  /** What to run. It is sent only to begin with, and again if the worker has lost the run. */
  order?: Order;
}

/** Where a run stands, and the cells that have changed since its last report. */
export interface PlayReport {
  /** What never changes. It is there if the request had an order. */
  setting?: { extent: Extent; options: SolveOptions; weights: Float64Array };
  position: number;
  latest: Step | undefined;
  hasRewound: boolean;
  progress: number;
  result: Omit<Result, 'tiles'>;
  patch: WavePatch;
  /** These two are of every cell. */
  decidedAt: Int32Array;
  contradictions: Int32Array;
}

interface SetUp {
  plan: Plan;
  problem: Problem;
  options: SolveOptions;
}

/**
 * The worker's side of a `RemotePlayback`. It keeps the latest `most` runs, and answers `undefined` for one that it
 * does not have.
 */
export function playbackJob<Order>(most: number, setUp: (order: Order) => SetUp | Promise<SetUp>) {
  const kept = new Map<number, { playback: LocalPlayback; changed: Set<number> }>();

  async function begin(id: number, order: Order): Promise<PlayReport['setting']> {
    const { plan, problem, options } = await setUp(order);
    const playback = new LocalPlayback(problem, options);
    const changed = new Set(playback.decidedAt.keys());
    playback.onChange((cell) => changed.add(cell));
    for (const old of [id, ...[...kept.keys()].reverse().slice(most - 1)]) {
      kept.get(old)?.playback.dispose();
      kept.delete(old);
    }
    kept.set(id, { playback, changed });
    return { extent: extentOf(plan), options: playback.options, weights: problem.rules.weights };
  }

  return async ({ id, goal, ms, order }: PlayRequest<Order>): Promise<PlayReport | undefined> => {
    const setting = order && (await begin(id, order));
    const { playback, changed } = kept.get(id) ?? {};
    if (!playback || !changed) return undefined;
    const { rewinds } = playback;
    playback.seek(goal);
    playback.work(ms);
    const { position, latest, run } = playback;
    const cells = Int32Array.from(changed).sort();
    const { tiles: _, ...result } = run.result();
    changed.clear();
    return {
      ...{ setting, position, latest, result, progress: run.progress, hasRewound: playback.rewinds > rewinds },
      patch: patchOf(run.wave, cells),
      decidedAt: playback.decidedAt,
      contradictions: playback.contradictions,
    };
  };
}
