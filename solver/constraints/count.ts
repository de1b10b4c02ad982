import type { Candidates, Constraint } from '../core/constraint.ts';
import { InputError } from '../core/errors.ts';
import type { Tiles } from '../core/rules.ts';
import { setHas, type TileSet } from '../core/wave.ts';
import { listed, nameTiles } from './names.ts';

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
      let lastChanged = scope?.[0] ?? 0;

      function settleUndecided(narrow: (cell: number) => void): void {
        for (let slot = standing.indexOf(MAY); slot >= 0; slot = standing.indexOf(MAY, slot + 1)) {
          narrow(scope ? scope[slot] : slot);
        }
      }

      return {
        cells: scope,
        changed(cell) {
          const slot = slotOf?.get(cell) ?? cell;
          const now = !wave.canBe(cell, set) ? CANNOT : wave.mustBe(cell, set) ? MUST : MAY;
          if (now === standing[slot]) return;
          totals[standing[slot]]--;
          totals[now]++;
          standing[slot] = now;
          lastChanged = cell;
        },
        enforce() {
          const most = totals[MUST] + totals[MAY];
          if (totals[MUST] > max || most < min) wave.fail(lastChanged);
          else if (totals[MAY] === 0) return;
          else if (totals[MUST] === max) settleUndecided((cell) => wave.ban(cell, set));
          else if (most === min) settleUndecided((cell) => wave.keep(cell, set));
        },
        weigh(_cell, candidates) {
          if (spread)
            clampChance(candidates, set, (min - totals[MUST]) / totals[MAY], (max - totals[MUST]) / totals[MAY]);
        },
      };
    },
  };
}

function nameRange(min: number, max: number): string {
  if (min === max) return `exactly ${min}`;
  if (max === Infinity) return `at least ${min}`;
  return min === 0 ? `at most ${max}` : `${min} to ${max}`;
}

/** Scales the weights of the tiles in `set`, so that the chance of drawing one lies between `low` and `high`. */
function clampChance({ count, tiles, weights }: Candidates, set: TileSet, low: number, high: number): void {
  let inside = 0;
  let outside = 0;
  for (let index = 0; index < count; index++) {
    if (setHas(set, tiles[index])) inside += weights[index];
    else outside += weights[index];
  }
  const chance = inside / (inside + outside);
  if (inside === 0 || outside === 0 || (chance >= low && chance <= high)) return;
  const wanted = chance < low ? low : high;
  const scale = (wanted / (1 - wanted)) * (outside / inside);
  for (let index = 0; index < count; index++) if (setHas(set, tiles[index])) weights[index] *= scale;
}
