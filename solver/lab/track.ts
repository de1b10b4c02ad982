import type { Constraint } from '../core/constraint.ts';
import type { SolveOptions } from '../core/problem.ts';
import { hashSeed } from '../core/random.ts';
import type { Result } from '../core/result.ts';
import type { Rules, RulesDefinition } from '../core/rules.ts';
import type { Run } from '../core/run.ts';
import type { StreamSolveOptions } from '../stream/options.ts';
import { Strip, type StripFrame } from '../stream/strip.ts';

/** The runner's track. */
export interface Track {
  trackRules: RulesDefinition;
  /** The group that fills each cell of a slice, by level and then from left to right. */
  slice: readonly (readonly string[])[];
}

function layout({ topology }: StripFrame, groups: readonly string[]): Constraint {
  return {
    name: "the track's layout",
    start(wave) {
      const sets = groups.map((group) => wave.setOf(group));
      for (let cell = 0; cell < topology.cellCount; cell++) wave.keep(cell, sets[cell % sets.length]);
    },
  };
}

/** Makes chunks of so many rows as the runner does: each from an earlier chunk's edge, with a look-ahead. */
export function chunkMaker(rules: Rules, slice: Track['slice'], rows: number): (options: SolveOptions) => Result {
  const strip = new Strip({
    rules,
    seed: 'track',
    width: slice[0].length,
    height: slice.length,
    depth: rows,
    axis: 'z',
    lookAhead: 2,
  });
  const constraints = (frame: StripFrame) => [layout(frame, slice.flat())];
  strip.next({ constraints, solve: { traversal: 'horizontal' } });
  return (options) => {
    // A strip draws its seeds from the chunk's index.
    strip.index = hashSeed(options.seed ?? '');
    const run = strip.grow({ constraints, solve: options as StreamSolveOptions }).next().value as Run;
    try {
      if (run.advance({ ms: options.timeLimitMs }) !== 'running') return run.result();
      return { ...run.result(), status: 'timeout' };
    } finally {
      run.dispose();
    }
  };
}
