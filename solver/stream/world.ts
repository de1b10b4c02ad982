import { keepTiles } from '../constraints/keep-tiles.ts';
import type { Constraint } from '../core/constraint.ts';
import { InputError, requireWholeNumber } from '../core/errors.ts';
import type { Seed } from '../core/random.ts';
import type { Rules } from '../core/rules.ts';
import { Run } from '../core/run.ts';
import { grid } from '../topology/grid.ts';
import { hexGrid } from '../topology/hex.ts';
import type { Topology } from '../topology/topology.ts';
import { boundedOptions, type StreamSolveOptions } from './options.ts';

export interface WorldOptions {
  /** For squares or hexagons. */
  rules: Rules;
  seed: Seed;
  /** A chunk's width and height in cells; even for hexagons. Default 24. */
  chunkSize?: number;
  /** Applied to each block on its own, so suited to steering, such as `matchShares`. */
  constraints?: readonly Constraint[];
  solve?: StreamSolveOptions;
  /** How many solved blocks are remembered. It bounds memory, and has no effect on the tiles. Default 512. */
  cacheSize?: number;
}

/** Three layers, each a third of a block further along the diagonal, leave no cell on the rim of all of them. */
const LAYERS = 3;

const modulo = (value: number, divisor: number) => ((value % divisor) + divisor) % divisor;

/**
 * An unbounded map in which a chunk depends only on the seed and its position.
 *
 * At the bottom lies one wrapping solution, repeated. Each layer cuts the one below into blocks, keeps their rims and
 * solves their insides again. A block that fails stays as it was, so every layer obeys the rules everywhere.
 */
export class World {
  readonly chunkSize: number;
  readonly stats = { blocksSolved: 0, fallbacks: 0 };

  readonly #options: WorldOptions;
  readonly #topology: Topology;
  readonly #background: { period: number; tiles: Int32Array };
  /** In order of use, the most recent last. */
  readonly #blocks = new Map<string, Int32Array>();
  readonly #cacheSize: number;

  constructor(options: WorldOptions) {
    const { chunkSize = 24, cacheSize = 512, rules } = options;
    requireWholeNumber('the chunk size', chunkSize, 8, 1024);
    requireWholeNumber('the cache size', cacheSize, 1, Number.MAX_SAFE_INTEGER);
    if (rules.labels.includes('up')) throw new InputError('a world is flat, so it cannot use 3D rules');
    const isHex = rules.labels.includes('southeast');
    if (isHex && chunkSize % 2 === 1) throw new InputError(`hexagons need an even chunk size, not ${chunkSize}`);
    const square = (size: number, wrap: boolean) => (isHex ? hexGrid : grid)({ width: size, height: size, wrap });
    this.chunkSize = chunkSize;
    this.#options = options;
    this.#cacheSize = cacheSize;
    this.#topology = square(chunkSize, false);

    for (let period = chunkSize; period > 0; period -= isHex ? 2 : 1) {
      const tiles = this.#solve(square(period, true), [], `background ${period}`);
      if (!tiles) continue;
      this.#background = { period, tiles };
      return;
    }
    throw new InputError(
      `an endless world needs rules that can wrap, and these filled no square of up to ${chunkSize} cells`,
    );
  }

  get cachedBlocks(): number {
    return this.#blocks.size;
  }

  /** The tiles, row by row, of the chunk whose first cell is at `chunkSize` times its coordinates. */
  chunk(chunkX: number, chunkY: number): Int32Array {
    return this.#checkedChunk(chunkX, chunkY).slice();
  }

  tileAt(x: number, y: number): number {
    const size = this.chunkSize;
    return this.#checkedChunk(Math.floor(x / size), Math.floor(y / size))[modulo(x, size) + modulo(y, size) * size];
  }

  #checkedChunk(chunkX: number, chunkY: number): Int32Array {
    for (const value of [chunkX, chunkY]) requireWholeNumber("a chunk's coordinate", value, -(2 ** 40), 2 ** 40);
    return this.#block(LAYERS - 1, chunkX, chunkY);
  }

  /** Even, so that the rows of hexagons keep their indents. The top layer's blocks are the chunks. */
  #offset(layer: number): number {
    return 2 * Math.floor(((LAYERS - 1 - layer) * this.chunkSize) / LAYERS / 2);
  }

  #block(layer: number, blockX: number, blockY: number): Int32Array {
    const key = `${layer} ${blockX} ${blockY}`;
    const tiles = this.#blocks.get(key) ?? this.#solveBlock(layer, blockX, blockY, key);
    this.#blocks.delete(key);
    this.#blocks.set(key, tiles);
    if (this.#blocks.size > this.#cacheSize) this.#blocks.delete(this.#blocks.keys().next().value as string);
    return tiles;
  }

  #solveBlock(layer: number, blockX: number, blockY: number, key: string): Int32Array {
    const size = this.chunkSize;
    const below = this.#below(layer, blockX, blockY);
    const isOnRim = (at: number) => at === 0 || at === size - 1;
    const rim = below.map((tile, cell) => (isOnRim(cell % size) || isOnRim(Math.floor(cell / size)) ? tile : -1));
    const tiles = this.#solve(this.#topology, [keepTiles(rim), ...(this.#options.constraints ?? [])], key);
    this.stats[tiles ? 'blocksSolved' : 'fallbacks']++;
    return tiles ?? below;
  }

  /** What the layer below has where a block lies. */
  #below(layer: number, blockX: number, blockY: number): Int32Array {
    const size = this.chunkSize;
    const cells = new Int32Array(size * size);
    if (layer === 0) {
      const { period, tiles } = this.#background;
      const [left, top] = [blockX, blockY].map((block) => block * size + this.#offset(0));
      return cells.map(
        (_, cell) =>
          tiles[modulo(left + (cell % size), period) + modulo(top + Math.floor(cell / size), period) * period],
      );
    }
    const shift = size - (this.#offset(layer - 1) - this.#offset(layer));
    const quarters = [0, 1, 2, 3].map((at) => this.#block(layer - 1, blockX - 1 + (at & 1), blockY - 1 + (at >> 1)));
    return cells.map((_, cell) => {
      const [x, y] = [(cell % size) + shift, Math.floor(cell / size) + shift];
      return quarters[Number(x >= size) + 2 * Number(y >= size)][(x % size) + (y % size) * size];
    });
  }

  #solve(topology: Topology, constraints: Constraint[], key: string): Int32Array | undefined {
    const { rules, seed, solve } = this.#options;
    const run = new Run({ topology, rules, constraints }, boundedOptions(solve, topology.cellCount, `${seed} ${key}`));
    const tiles = run.advance() === 'done' ? run.wave.tiles() : undefined;
    run.dispose();
    return tiles;
  }
}
