import type { Constraint, Watcher } from '../core/constraint.ts';
import { InputError } from '../core/errors.ts';
import { mix } from '../core/random.ts';
import { findTiles, type Tiles } from '../core/rules.ts';
import type { TileSet } from '../core/wave.ts';
import { listed, nameTiles } from './names.ts';
import { factorToClamp, pushFor, reweigh } from './steering.ts';

export interface CountOptions {
  tiles: Tiles;
  min?: number;
  max?: number;
  /** The cells that are counted. Default: all. */
  cells?: Iterable<number>;
  /** Whether to steer the weights, so that the tiles do not bunch in the first or last cells decided. Default true. */
  spread?: boolean;
  name?: string;
}

const CANNOT = 0;
const MAY = 1;
const MUST = 2;

/** How far a count may stray from its schedule before it is pushed back. */
const SLACK = 3;

/** From `min` to `max` of the cells hold one of `tiles`. */
export function count({ tiles, min = 0, max = Infinity, cells, spread = true, name }: CountOptions): Constraint {
  if (!(Number.isInteger(min) && min >= 0 && min <= max && (Number.isInteger(max) || max === Infinity))) {
    throw new InputError(`a count needs whole numbers with 0 <= min <= max, not ${min} and ${max}`);
  }
  const counted = listed(tiles);
  const scope = cells && [...new Set(cells)];
  return {
    name: name ?? `${nameRange(min, max)} of ${nameTiles(counted)}`,
    start(wave) {
      const set = wave.setOf(counted);
      const size = scope?.length ?? wave.topology.cellCount;
      const slotOf = scope && new Map(scope.map((cell, slot) => [cell, slot]));
      const standing = new Uint8Array(size);
      const totals = [size, 0, 0];
      const cellOf = (slot: number) => (scope ? scope[slot] : slot);
      let failures = 0;

      function settleUndecided(narrow: (cell: number) => void): void {
        for (let slot = standing.indexOf(MAY); slot >= 0; slot = standing.indexOf(MAY, slot + 1)) narrow(cellOf(slot));
      }

      /** No one cell is at fault, so each failure sends repair to another of those that would have to change. */
      function failAtAny(culprit: number): void {
        const slot = standing.indexOf(culprit, mix(++failures) % size);
        wave.fail(size === 0 ? 0 : cellOf(Math.max(slot, standing.indexOf(culprit), 0)));
      }

      const isWeightless = findTiles(wave.rules, counted).every((tile) => wave.rules.weights[tile] === 0);
      return {
        cells: scope,
        changed(cell) {
          const slot = slotOf?.get(cell) ?? cell;
          const now = !wave.canBe(cell, set) ? CANNOT : wave.mustBe(cell, set) ? MUST : MAY;
          if (now === standing[slot]) return;
          totals[standing[slot]]--;
          totals[now]++;
          standing[slot] = now;
        },
        enforce() {
          const most = totals[MUST] + totals[MAY];
          if (totals[MUST] > max) failAtAny(MUST);
          else if (most < min) failAtAny(CANNOT);
          else if (totals[MAY] === 0) return;
          else if (totals[MUST] === max) settleUndecided((cell) => wave.ban(cell, set));
          else if (most === min) settleUndecided((cell) => wave.keep(cell, set));
        },
        weigh: spread ? spreader(set, totals, { min, max, isWeightless }) : undefined,
      };
    },
  };
}

/** Steers each draw so that the count keeps pace with the run. `totals` is live. */
function spreader(
  set: TileSet,
  totals: number[],
  goal: { min: number; max: number; isWeightless: boolean },
): Watcher['weigh'] {
  const { min, max, isWeightless } = goal;
  let atStart: number[] | undefined;
  return (_cell, candidates) => {
    atStart ??= [...totals];
    if (totals[MAY] === 0) return;
    const [low, high] = [(min - totals[MUST]) / totals[MAY], (max - totals[MUST]) / totals[MAY]];
    // The minimum forces weightless tiles somewhere, and without a nudge that would be the very last cells.
    if (isWeightless && low > 0) reweigh(candidates, set, () => 1e-30);
    // Odds alone fall behind where the rules rule the tiles out of many cells, so the lag so far pushes too.
    const progress = 1 - totals[MAY] / atStart[MAY];
    const [placed, placedAtStart] = [totals[MUST], atStart[MUST]];
    const lag = (bound: number) => (bound - placedAtStart) * progress + placedAtStart - placed;
    const shortfall = Math.max(0, lag(min) - SLACK) + (max < Infinity ? Math.min(0, lag(max) + SLACK) : 0);
    const factor = factorToClamp(candidates, set, low, high) * pushFor(shortfall);
    if (factor !== 1) reweigh(candidates, set, (weight) => weight * factor);
  };
}

function nameRange(min: number, max: number): string {
  if (min === max) return `exactly ${min}`;
  if (max === Infinity) return `at least ${min}`;
  return min === 0 ? `at most ${max}` : `${min} to ${max}`;
}
