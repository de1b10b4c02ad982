import type { Constraint } from '../core/constraint.ts';
import { InputError, requireWholeNumber } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import type { Tiles } from '../core/rules.ts';
import { oppositeSide, sideNamed } from '../core/sides.ts';
import { forEachLink } from '../topology/topology.ts';
import { listed, nameTiles } from './names.ts';

export interface LongestRunOptions {
  tiles: Tiles;
  max: number;
  /** The labels whose edges a run follows, each on its own. Default: all. */
  along?: readonly string[];
  name?: string;
}

/** No more than `max` of `tiles` follow one another. A closed ring of them counts as an endless run. */
export function longestRun({ tiles, max, along, name }: LongestRunOptions): Constraint {
  requireWholeNumber('a longest run', max, 1, limits.cells);
  if (along?.length === 0) throw new InputError('a longest run needs at least one label to run along');
  const limited = listed(tiles);
  return {
    name: name ?? `at most ${max} of ${nameTiles(limited)} in a row`,
    start(wave) {
      const { topology } = wave;
      const set = wave.setOf(limited);
      const sides = (along ?? topology.labels).map((label) => sideNamed(topology.labels, label));
      const isCertain = new Uint8Array(topology.cellCount);
      const toCheck = new Set<number>();

      /** Follows certain cells from `start`, and returns the longest run. `meet` hears of each cell on the way. */
      function walk(start: number, side: number, meet?: (cell: number) => void): number {
        let length = 0;
        for (let layer = [start]; length <= max; length++) {
          const next: number[] = [];
          for (const cell of layer) {
            forEachLink(topology, cell, (other, otherSide) => {
              if (otherSide !== side) return;
              meet?.(other);
              if (isCertain[other] && !next.includes(other)) next.push(other);
            });
          }
          if (next.length === 0) break;
          layer = next;
        }
        return length;
      }

      function checkAlong(side: number, changed: Set<number>): void {
        const suspects = new Set(changed);
        // On a lattice, runs do not branch, so one cell of a run answers for all of it.
        const answered = new Set<number>();
        const meet = (cell: number) => {
          if (!isCertain[cell]) suspects.add(cell);
          else if (topology.kind !== 'graph') answered.add(cell);
        };
        for (const cell of suspects) {
          if (answered.has(cell) || !wave.canBe(cell, set)) continue;
          const onTheWay = isCertain[cell] ? meet : undefined;
          if (walk(cell, side, onTheWay) + 1 + walk(cell, oppositeSide(side), onTheWay) > max) wave.ban(cell, set);
        }
      }

      return {
        changed(cell) {
          isCertain[cell] = wave.mustBe(cell, set) ? 1 : 0;
          if (wave.canBe(cell, set)) toCheck.add(cell);
        },
        enforce() {
          for (const side of sides) checkAlong(side, toCheck);
          toCheck.clear();
        },
      };
    },
  };
}
