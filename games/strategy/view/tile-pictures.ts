import tileSet from '../../../assets/built/tilesets/strategy/index.ts';
import type { Pixels } from '../../../engine/index.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { CELL } from '../play/layout.ts';

/** The sheet is opaque, so a canvas reads it faithfully, and no PNG decoder need be loaded. */
async function readSheet(): Promise<OffscreenCanvasRenderingContext2D> {
  const sheet = Object.assign(new Image(), { src: tileSet.files['sheet.png'] });
  await sheet.decode();
  const context = new OffscreenCanvas(sheet.width, sheet.height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser could not read the tile sheet.');
  context.drawImage(sheet, 0, 0);
  return context;
}

/** Each tile's pixels. */
export async function loadTilePictures(map: Promise<GeneratedMap>): Promise<Pixels[]> {
  const [sheet, { legend }] = await Promise.all([readSheet(), map]);
  const columns = sheet.canvas.width / CELL;
  return legend.map(({ frame }) =>
    sheet.getImageData((frame % columns) * CELL, Math.floor(frame / columns) * CELL, CELL, CELL),
  );
}
