import type { Constraint } from '../core/constraint.ts';
import { pushFor } from './steering.ts';

/** Steers the weights during the run, so that the tiles' shares of the output come out as their shares of the weight. */
export function matchShares(): Constraint {
  return {
    name: 'matching shares',
    start(wave) {
      const total = wave.rules.weights.reduce((sum, weight) => sum + weight, 0);
      const shares = wave.rules.weights.map((weight) => (total > 0 ? weight / total : 0));
      const tileOf = new Int32Array(wave.topology.cellCount).fill(-1);
      const placed = new Int32Array(shares.length);
      let decided = 0;

      function tally(tile: number, change: number): void {
        if (tile < 0) return;
        placed[tile] += change;
        decided += change;
      }

      return {
        changed(cell) {
          tally(tileOf[cell], -1);
          tileOf[cell] = wave.tileAt(cell);
          tally(tileOf[cell], 1);
        },
        weigh(_cell, { count, tiles, weights }) {
          for (let index = 0; index < count; index++) {
            weights[index] *= pushFor(shares[tiles[index]] * decided - placed[tiles[index]]);
          }
        },
      };
    },
  };
}
