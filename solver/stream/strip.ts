import { keepTiles } from '../constraints/keep-tiles.ts';
import type { Constraint } from '../core/constraint.ts';
import { InputError, requireOneOf, requireWholeNumber } from '../core/errors.ts';
import type { Seed } from '../core/random.ts';
import type { Rules } from '../core/rules.ts';
import { Run } from '../core/run.ts';
import { grid } from '../topology/grid.ts';
import { type Wrap, wrapsByAxis } from '../topology/lattice.ts';
import { cellAt, type Topology } from '../topology/topology.ts';
import { boundedOptions, type StreamSolveOptions } from './options.ts';

const AXES = ['x', 'y', 'z'] as const;

export interface StripOptions {
  rules: Rules;
  seed: Seed;
  /** A chunk's size. With a depth, the strip is 3D. */
  width: number;
  height: number;
  depth?: number;
  /** The axis along which it grows. Default `x`. */
  axis?: (typeof AXES)[number];
  /** Only across the strip. */
  wrap?: Wrap;
  /** Slices solved beyond each chunk and thrown away, so that its edge is no dead end. Default 8. */
  lookAhead?: number;
}

/** The grid that a chunk is solved on: the last chunk's edge, the chunk, then the look-ahead. */
export interface StripFrame {
  readonly topology: Topology;
  /** The cell at a position in the chunk. Along the axis, -1 is the last chunk's edge. */
  cellAt(x: number, y: number, z?: number): number;
}

export interface ChunkRequest {
  /** For this chunk only. They must have the same tiles, but may weigh them differently. */
  rules?: Rules;
  /** For this chunk only: its size along the axis. */
  length?: number;
  constraints?(frame: StripFrame): readonly Constraint[];
  /** Return false to have the chunk made again. */
  accept?(tiles: Int32Array): boolean;
  /** Default 20. */
  attempts?: number;
  solve?: StreamSolveOptions;
}

export interface StripChunk {
  /** Counts from 0. */
  index: number;
  /** x fastest, then y, then z. */
  tiles: Int32Array;
  /** How many attempts failed or were turned down first. */
  retries: number;
}

/** A map that grows along one axis, each chunk from the last one's edge. It remembers nothing else. */
export class Strip {
  /** The index of the next chunk. Together with `edge` it is all of the strip's state, so both may be set. */
  index = 0;
  /** The last chunk's last slice. */
  edge?: Int32Array;
  /** Whether the last request was proved impossible from this edge. To go on, set the state back to an earlier one. */
  isAtDeadEnd = false;

  readonly #options: StripOptions;
  readonly #axis: number;
  readonly #lookAhead: number;
  #layout?: ChunkLayout;

  constructor(options: StripOptions) {
    const { axis = 'x', lookAhead = 8, depth, wrap } = options;
    requireOneOf('the axis', axis, depth === undefined ? AXES.slice(0, 2) : AXES);
    requireWholeNumber('the look-ahead', lookAhead, 0, 1024);
    this.#options = options;
    this.#axis = AXES.indexOf(axis);
    this.#lookAhead = lookAhead;
    if (wrapsByAxis(wrap)[this.#axis]) throw new InputError(`a strip cannot wrap along ${axis}, where it grows`);
  }

  /** The next chunk; or undefined, with the strip unchanged, if every attempt failed. */
  next(request: ChunkRequest = {}): StripChunk | undefined {
    const attempts = this.grow(request);
    for (;;) {
      const { done, value } = attempts.next();
      if (done) return value;
    }
  }

  /** `next`, at the caller's pace: it yields each attempt's run, which the caller may advance before going on. */
  *grow(request: ChunkRequest = {}): Generator<Run, StripChunk | undefined> {
    const { rules = this.#options.rules, attempts = 20 } = request;
    const { frame, chunkCells, edgeCells } = this.#layOut(request.length);
    const { topology } = frame;
    const known = new Int32Array(topology.cellCount).fill(-1);
    this.edge?.forEach((tile, index) => {
      known[edgeCells[index]] = tile;
    });
    const constraints = [keepTiles(known, "the last chunk's edge"), ...(request.constraints?.(frame) ?? [])];

    for (let retries = 0; retries < attempts; retries++) {
      const seed = `${this.#options.seed} ${this.index} ${retries}`;
      const run = new Run({ topology, rules, constraints }, boundedOptions(request.solve, topology.cellCount, seed));
      let tiles: Int32Array;
      try {
        yield run;
        const status = run.advance();
        this.isAtDeadEnd = status === 'unsolvable';
        if (this.isAtDeadEnd || status === 'cancelled') return undefined;
        if (status !== 'done') continue;
        const solved = run.wave.tiles();
        tiles = chunkCells.map((cell) => solved[cell]);
      } finally {
        run.dispose();
      }
      if (request.accept?.(tiles) === false) continue;
      return { index: this.append(tiles), tiles, retries };
    }
    return undefined;
  }

  /** Adds a chunk made elsewhere, which is not checked against the rules, and returns its index. */
  append(tiles: Int32Array): number {
    const { width, height, depth = 1 } = this.#options;
    const sliceSize = (width * height * depth) / [width, height, depth][this.#axis];
    if (tiles.length === 0 || tiles.length % sliceSize !== 0) {
      throw new InputError(`a chunk must be whole slices of ${sliceSize} tiles, not ${tiles.length} tiles`);
    }
    this.edge = this.#layOut(tiles.length / sliceSize).lastSlice.map((at) => tiles[at]);
    return this.index++;
  }

  #layOut(length?: number): ChunkLayout {
    const { width, height, depth } = this.#options;
    const size = [width, height, depth ?? 1];
    size[this.#axis] = length ?? size[this.#axis];
    if (this.#layout?.length !== size[this.#axis])
      this.#layout = layOutChunk(this.#options, size, this.#axis, this.#lookAhead);
    return this.#layout;
  }
}

interface ChunkLayout {
  length: number;
  frame: StripFrame;
  /** The frame's cells that make up the chunk, and those of the edge before it. */
  chunkCells: Int32Array;
  edgeCells: Int32Array;
  /** The positions of the chunk's last slice within the chunk. */
  lastSlice: Int32Array;
}

function layOutChunk(options: StripOptions, size: number[], axis: number, lookAhead: number): ChunkLayout {
  const length = size[axis];
  requireWholeNumber("a chunk's length", length, 1, 2 ** 20);
  const [width, height, depth] = size.with(axis, 1 + length + lookAhead);
  const topology = grid({ width, height, depth: options.depth && depth, wrap: options.wrap });
  const stride = [1, width, width * height][axis];
  const frame: StripFrame = { topology, cellAt: (x, y, z) => cellAt(topology, x, y, z) + stride };
  const chunkCells: number[] = [];
  const edgeCells: number[] = [];
  const lastSlice: number[] = [];
  for (let cell = 0; cell < topology.cellCount; cell++) {
    const slice = Math.floor(cell / stride) % (1 + length + lookAhead);
    if (slice === length) lastSlice.push(chunkCells.length);
    if (slice === 0) edgeCells.push(cell);
    else if (slice <= length) chunkCells.push(cell);
  }
  const [chunk, edge, last] = [chunkCells, edgeCells, lastSlice].map((cells) => Int32Array.from(cells));
  return { length, frame, chunkCells: chunk, edgeCells: edge, lastSlice: last };
}
