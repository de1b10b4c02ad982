import { ChangedRows } from '../core/changed-rows.ts';
import { component, type DataOf } from '../core/component.ts';
import { appearance, type Clip } from './sprite.ts';

/** RGBA bytes, row by row, with straight alpha. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A grid of tiles as one entity, with its top left corner on the Transform. */
export const TileMap = component('TileMap', () => ({
  width: 0,
  height: 0,
  tileWidth: 16,
  tileHeight: 16,
  /** An index into `looks` or `pictures` for each cell, row by row. Negative is empty. */
  tiles: [] as ArrayLike<number> & Record<number, number>,
  /** Each tile's frame or clip. The cells in view become sprites, which follow `tiles` by themselves. */
  looks: [] as readonly (string | Clip)[],
  /** A tint for each cell's sprite. */
  tints: undefined as ArrayLike<number> | undefined,
  /** Whether clips play. */
  animated: true,
  /** Seconds by which each diagonal of cells leads the one before, so that clips ripple across the map. */
  ripple: 0,
  /** Each tile's pixels, in place of `looks`. The map becomes one texture, repainted when `version` changes. */
  pictures: undefined as readonly Pixels[] | undefined,
  version: 0,
  ...appearance(),
}));

export type TileMapData = DataOf<typeof TileMap>;

/** Pixels from memory as one texture, with its top left corner on the Transform. Raise `version` after writing. */
export const Bitmap = component('Bitmap', () => ({
  pixels: { width: 1, height: 1, data: new Uint8Array(4) } as Pixels,
  version: 0,
  ...appearance(),
}));

/** Paints the cells whose tile differs from that in `painted`, and brings `painted` up to date. Gives the rows painted. */
export function paintTiles(map: TileMapData, target: Pixels, painted: Int32Array): ChangedRows {
  const { width, tiles, tileWidth, tileHeight, pictures = [] } = map;
  const rowBytes = tileWidth * 4;
  const viewOf = ({ data }: Pixels) => new DataView(data.buffer, data.byteOffset, data.byteLength);
  const [output, sources] = [viewOf(target), pictures.map(viewOf)];
  const changed = new ChangedRows(target.height);
  for (let cell = 0; cell < painted.length; cell++) {
    if (painted[cell] === tiles[cell]) continue;
    painted[cell] = tiles[cell];
    const source = tiles[cell] < 0 ? undefined : sources[tiles[cell]];
    const top = Math.floor(cell / width) * tileHeight;
    changed.add(top, tileHeight);
    const corner = (top * width + (cell % width)) * rowBytes;
    for (let row = 0; row < tileHeight; row++) {
      const to = corner + row * width * rowBytes;
      for (let byte = 0; byte < rowBytes; byte += 4)
        output.setInt32(to + byte, source ? source.getInt32(row * rowBytes + byte, true) : 0, true);
    }
  }
  return changed;
}
