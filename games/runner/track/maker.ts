import {
  type Constraint,
  findTiles,
  Random,
  type Run,
  Strip,
  type StripFrame,
  type Traversal,
  withWeights,
} from 'collapse-arcade';
import { districts, liveries, slice } from '../../../assets/rules/runner.ts';
import { lerp } from '../../../engine/index.ts';
import { isPassable, RUN_IN } from './check.ts';
import { blankChunk, type Chunk, edgeOf, plainSlice, strideOf } from './chunk.ts';
import { difficultyAt } from './pace.ts';
import { COLUMNS, flagsOf, LEVELS, ROW_LENGTH, rules } from './tiles.ts';

/** All that decides a track. */
export interface Recipe {
  seed: string;
  /** Per chunk. */
  rows: number;
  traversal: Traversal;
}

/** All that decides a chunk. */
export interface Order extends Recipe {
  index: number;
  /** The last chunk's last slice. */
  edge: Int32Array;
}

export interface Delivery {
  chunk: Chunk;
  /** Attempts that the solver or the check turned down. */
  retries: number;
}

export type TimedDelivery = Delivery & { ms: number };

export const CHUNK_ROWS = { min: 12, max: 128 };
export const DEFAULT_RECIPE = { rows: 24, traversal: 'horizontal' } as const;

/** The first three seconds are empty. */
const EMPTY_ROWS = 10;
/** Hazards come in waves, this many rows apart or one more. */
const WAVE_ROWS = 4;
/** After the run-in, time for a jump to rise. */
const WIND_UP = 8;
const LOOK_AHEAD = 2;
/** What hazards' weights are multiplied by, at the start and far along. */
const FIRST_DENSITY = 0.4;
const TOP_DENSITY = 3;
/** A chunk that keeps failing is tried with fewer hazards, and at last with none. */
const EASINGS = [1, 0.4, 0];
const ATTEMPTS = 4;

const isHazard = flagsOf('hazard');

const districtWeights = districts.map(({ track }) => {
  const weights = rules.weights.slice();
  for (const tile of findTiles(rules, liveries)) weights[tile] = 0;
  for (const [name, factor] of Object.entries(track)) {
    for (const tile of findTiles(rules, name)) weights[tile] = rules.weights[tile] * factor;
  }
  return weights;
});

const GROUPS = [...new Set(slice.flat())];
const groupAt = slice.flat().map((group) => GROUPS.indexOf(group));

/** Per district and group, the tiles that belong there. */
const districtTiles = districts.map(({ name }) => {
  const isForeign = flagsOf(districts.map((other) => other.name).filter((other) => other !== name));
  return GROUPS.map((group) => findTiles(rules, group).filter((tile) => !isForeign[tile]));
});

/** The rows in which hazards may start. */
function wavesOf(chunk: Chunk, seed: string): number[] {
  const random = new Random(`${seed} waves ${chunk.index}`);
  const waves: number[] = [];
  const first = Math.max(Math.ceil(((RUN_IN + WIND_UP) * strideOf(chunk)) / ROW_LENGTH), EMPTY_ROWS - chunk.row);
  for (let row = first; row < chunk.rows; row += WAVE_ROWS + (random.chance(difficultyAt(chunk.row)) ? 0 : 1)) {
    waves.push(row);
  }
  return waves;
}

function layout({ cellAt }: StripFrame, { rows, district }: Chunk, waves: number[]): Constraint {
  return {
    name: "the track's layout",
    start(wave) {
      const busy = districtTiles[district].map((tiles) => wave.setOf(tiles));
      const calm = districtTiles[district].map((tiles) => wave.setOf(tiles.filter((tile) => !isHazard[tile])));
      // A safe chunk may have to follow, and could not finish these.
      const unfinished = wave.setOf(['ramp', 'unfinished']);
      // These can take two moves to pass, and the run-in leaves time for one.
      const demanding = wave.setOf(['walled', 'nose']);
      for (let row = 0; row < rows + LOOK_AHEAD; row++) {
        const allowed = waves.includes(row) ? busy : calm;
        groupAt.forEach((group, at) => {
          const cell = cellAt(at % COLUMNS, Math.floor(at / COLUMNS), row);
          wave.keep(cell, allowed[group]);
          if (row === waves[0]) wave.ban(cell, demanding);
          if (row === rows - 1) wave.ban(cell, unfinished);
        });
      }
    },
  };
}

export function orderAfter(recipe: Recipe, last?: Chunk): Order {
  return { ...recipe, index: last ? last.index + 1 : 0, edge: last ? edgeOf(last) : plainSlice(0) };
}

/** Makes one chunk at a time. The result depends on the order alone, wherever and however slowly it is made. */
export class ChunkMaker {
  private kept?: { seed: string; strip: Strip };

  make(order: Order): TimedDelivery {
    const start = performance.now();
    const attempts = this.grow(order);
    for (;;) {
      const { done, value } = attempts.next();
      if (done) return { ...value, ms: performance.now() - start };
    }
  }

  /** Yields each attempt's run, for a caller that wants to advance it a little at a time. */
  *grow({ seed, rows, traversal, index, edge }: Order): Generator<Run, Delivery> {
    const blank = blankChunk(index, rows);
    const { row, district } = blank;
    const strip = Object.assign(this.stripFor(seed), { index, edge });
    for (const [round, easing] of EASINGS.entries()) {
      const density = easing * lerp(FIRST_DENSITY, TOP_DENSITY, difficultyAt(row));
      const weights = districtWeights[district].map((weight, tile) => (isHazard[tile] ? weight * density : weight));
      const waves = easing > 0 ? wavesOf(blank, seed) : [];
      const made = yield* strip.grow({
        rules: withWeights(rules, weights),
        length: rows,
        constraints: (frame) => [layout(frame, blank, waves)],
        accept: (tiles) => isPassable({ ...blank, tiles }),
        attempts: ATTEMPTS,
        solve: { traversal },
      });
      if (made) return { chunk: { ...blank, tiles: made.tiles }, retries: round * ATTEMPTS + made.retries };
    }
    throw new Error(`Chunk ${index} of seed "${seed}" could not be made, even without hazards.`);
  }

  private stripFor(seed: string): Strip {
    if (this.kept?.seed !== seed) {
      const size = { width: COLUMNS, height: LEVELS, depth: 1 };
      this.kept = { seed, strip: new Strip({ rules, seed, ...size, axis: 'z', lookAhead: LOOK_AHEAD }) };
    }
    return this.kept.strip;
  }
}
