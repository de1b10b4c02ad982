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

      /** Follows certain cells from `start`, and returns the longest run. `ends` gains the open cells it meets. */
      function walk(start: number, side: number, ends?: Set<number>): number {
        let length = 0;
        for (let layer = [start]; length <= max; length++) {
          const next: number[] = [];
          for (const cell of layer) {
            forEachLink(topology, cell, (other, otherSide) => {
              if (otherSide !== side) return;
              if (!isCertain[other]) ends?.add(other);
              else if (!next.includes(other)) next.push(other);
            });
          }
          if (next.length === 0) break;
          layer = next;
        }
        return length;
      }

      const wouldBeTooLong = (cell: number, side: number) =>
        walk(cell, side) + 1 + walk(cell, oppositeSide(side)) > max;

      return {
        changed(cell) {
          isCertain[cell] = wave.mustBe(cell, set) ? 1 : 0;
          if (wave.canBe(cell, set)) toCheck.add(cell);
        },
        enforce() {
          const cells = [...toCheck];
          toCheck.clear();
          for (const side of sides) {
            const suspects = new Set(cells);
            for (const cell of cells) {
              if (!isCertain[cell]) continue;
              walk(cell, side, suspects);
              walk(cell, oppositeSide(side), suspects);
            }
            for (const cell of suspects) if (wave.canBe(cell, set) && wouldBeTooLong(cell, side)) wave.ban(cell, set);
          }
        },
      };
    },
  };
}
