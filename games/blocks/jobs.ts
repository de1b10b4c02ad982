import {
  blocksOf,
  compileTileSet,
  drawBlock,
  drawIsometric,
  exportFiles,
  filesFrom,
  type GenerationSettings,
  type JobContext,
  type Picture,
  prepare,
  type Result,
  Run,
  turnVoxels,
  turnWorld,
  writePng,
} from 'collapse-arcade';
import { type BlockSet, isAir, openSet, restoreSet, saveSet, sourceOf } from './sets/block-set.ts';
import { loadBuiltIn } from './sets/built-in.ts';

export interface WorldSize {
  width: number;
  height: number;
  depth: number;
}

/** What to build. */
export interface Order extends Pick<GenerationSettings, 'firstCell' | 'traversal'> {
  set: BlockSet;
  size: WorldSize;
  seed: string;
}

export interface News {
  /** Pairs of a cell and the block now in it, or -1, in the order in which the solver settled them. */
  changes: number[];
  progress: number;
}

export interface Viewpoint {
  /** Clockwise quarter turns. */
  turn: number;
  /** The voxels along a block's edge. */
  side: number;
}

/** Each tile's picture, in rows of `columns`. */
export interface Sprites {
  atlas: Picture;
  columns: number;
  /** Per tile, whether it fills its cell and so hides what is behind it. */
  isFull: boolean[];
}

const MOVES_PER_REPORT = 500;
const TIME_LIMIT_SECONDS = 30;

export function settingsOf({ size: { width, height, depth }, seed, firstCell, traversal }: Order): GenerationSettings {
  return { size: [width, height, depth], seed, firstCell, traversal };
}

/** It ends with all the changes again, as the last reports may arrive after it. */
async function solveWorld(
  order: Order,
  { report, pause }: JobContext<News>,
): Promise<{ result: Result; changes: number[] }> {
  const source = sourceOf(order.set);
  const { problem, options } = prepare(source, { ...settingsOf(order), timeLimit: TIME_LIMIT_SECONDS });
  const isSeen = (source.forms ?? []).map((form) => !isAir(form.base));
  const told = new Int32Array(problem.topology.cellCount).fill(-1);
  const run = new Run(problem, options);
  const changes: number[] = [];
  try {
    // At first, any cell may have been settled by the rules alone.
    const touched = new Set(told.keys());
    do {
      for (let moves = 0; moves < MOVES_PER_REPORT; moves++) {
        for (const cell of run.step()?.changed ?? []) {
          touched.delete(cell);
          touched.add(cell);
        }
      }
      const reported = changes.length;
      for (const cell of touched) {
        const tile = run.wave.tileAt(cell);
        const block = isSeen[tile] ? tile : -1;
        if (block !== told[cell]) changes.push(cell, block);
        told[cell] = block;
      }
      touched.clear();
      report({ changes: changes.slice(reported), progress: run.progress });
      await pause();
    } while (run.status === 'running');
    return { result: run.result(), changes };
  } finally {
    run.dispose();
  }
}

const looksOf = (set: BlockSet, side: number) => blocksOf(compileTileSet(set).forms, set.models, side);

function drawSprites({ set, turn, side }: Viewpoint & { set: BlockSet }): Sprites {
  const { blocks } = looksOf(set, side);
  const columns = Math.ceil(Math.sqrt(blocks.length));
  const cell = 4 * side;
  const atlas = { width: columns * cell, height: columns * cell, data: new Uint8Array(4 * (columns * cell) ** 2) };
  blocks.forEach((block, tile) => {
    if (!block) return;
    const { data } = drawBlock(turnVoxels(block, turn));
    const corner = (Math.floor(tile / columns) * atlas.width + (tile % columns)) * cell;
    for (let row = 0; row < cell; row++) {
      atlas.data.set(data.subarray(4 * row * cell, 4 * (row + 1) * cell), 4 * (corner + row * atlas.width));
    }
  });
  return { atlas, columns, isFull: blocks.map((block) => block?.colours.every(Boolean) ?? false) };
}

/** The finished world, with its shadows. Only the lowest `layers` are drawn. */
function drawWorld(view: Viewpoint & { order: Order; tiles: Int32Array; layers: number }): Picture {
  const { set, size } = view.order;
  const tiles = view.tiles.map((tile, cell) => (Math.floor(cell / size.width) % size.height < view.layers ? tile : -1));
  return drawIsometric(turnWorld({ ...size, tiles, ...looksOf(set, view.side) }, view.turn));
}

async function exportWorld({ order, result, name }: { order: Order; result: Result; name: string }) {
  const [file] = await exportFiles(prepare(sourceOf(order.set), settingsOf(order)), result, name);
  return file;
}

const openFiles = (files: File[]) => openSet(filesFrom(Object.fromEntries(files.map((file) => [file.name, file]))));

export const jobs = {
  ...{ solveWorld, drawSprites, drawWorld, exportWorld },
  ...{ loadBuiltIn, openFiles, restoreSet, saveSet },
  savePicture: (picture: Picture) => writePng(picture),
};
export type BlockJobs = typeof jobs;
