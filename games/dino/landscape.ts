import { border, type ChunkRequest, Strip } from 'collapse-arcade';
import { component, type DataOf, TileMap, type TileMapData, Transform, type World } from '../../engine/index.ts';
import { BANDS, type Band } from './bands.ts';
import { sceneryOf } from './motifs.ts';
import { Glow, Sunlit, travelled } from './sky.ts';
import { AHEAD, BEHIND } from './state.ts';

/** Columns that the solver makes at a time. */
const CHUNK = 12;

/** A tile map that the solver extends at its right as it slides out at its left. */
export const Stream = component('Stream', () => ({
  parallax: 1,
  /** Chunks made so far, and the columns that have slid out. */
  chunks: 0,
  dropped: 0,
  nextChunk: (): Int32Array => new Int32Array(),
}));

function extend(map: TileMapData, stream: DataOf<typeof Stream>): void {
  const tiles = map.tiles as Int32Array;
  const chunk = stream.nextChunk();
  for (let row = 0; row < map.height; row++) {
    const start = row * map.width;
    tiles.copyWithin(start, start + CHUNK, start + map.width);
    tiles.set(chunk.subarray(row * CHUNK, (row + 1) * CHUNK), start + map.width - CHUNK);
  }
  stream.chunks++;
}

function spawnBand(world: World, seed: string, band: Band): void {
  const { name, tileSize, rows, layer, parallax } = band;
  const { rules, frames } = sceneryOf(band.motifs);
  const strip = new Strip({ rules, seed: `${seed} ${name}`, width: CHUNK, height: rows, lookAhead: 4 });
  const edges = [
    border({ tiles: `under ${band.above}`, sides: ['north'] }),
    border({ tiles: `over ${band.below}`, sides: ['south'] }),
  ];
  // Row by row, each motif is begun at its top left tile, whose weight then says how common it is.
  const request: ChunkRequest = { constraints: () => edges, solve: { traversal: 'horizontal' } };
  const nextChunk = () => {
    const chunk = strip.next(request);
    if (!chunk) throw new Error(`The solver could not continue the ${name.toLowerCase()}.`);
    return chunk.tiles;
  };

  const width = CHUNK * (1 + Math.ceil((AHEAD + BEHIND) / (CHUNK * tileSize)));
  const shape = { width, height: rows, tileWidth: tileSize, tileHeight: tileSize, tiles: new Int32Array(width * rows) };
  const map = TileMap({ ...shape, layer, looks: frames.map((frame) => frame && `dino/${frame}`) });
  const stream = Stream({ parallax, nextChunk });
  const parent = world.spawn(name, Transform({ y: band.top }), map, stream, Sunlit());
  while (stream.data.chunks < width / CHUNK) extend(map.data, stream.data);

  if (band.lit.length === 0) return;
  const looks = frames.map((frame) => (band.lit.includes(frame.split('-')[0]) ? `dino/lit-${frame}` : ''));
  world.spawn('Lit windows', Transform({ parent }), TileMap({ ...shape, looks, layer: layer + 1 }), Glow());
}

export function spawnLandscape(world: World, seed: string): void {
  for (const band of BANDS) spawnBand(world, seed, band);
}

export function scrollLandscape(world: World): void {
  const distance = travelled(world);
  for (const entity of world.query(Stream)) {
    const stream = world.get(entity, Stream);
    const map = world.get(entity, TileMap);
    const slid = distance * stream.parallax;
    for (; slid >= (stream.dropped + CHUNK) * map.tileWidth; stream.dropped += CHUNK) extend(map, stream);
    world.get(entity, Transform).x = stream.dropped * map.tileWidth - slid - BEHIND;
  }
}
