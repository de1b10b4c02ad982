import tileSet from '../../../assets/built/tilesets/strategy/index.ts';
import type { Pixels } from '../../../engine/index.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { CELL } from '../play/layout.ts';

/** Each tile's pixels. The sheet is opaque, so a canvas reads it faithfully, and no PNG decoder need be loaded. */
export async function loadTilePictures(map: Promise<GeneratedMap>): Promise<Pixels[]> {
  const sheet = Object.assign(new Image(), { src: tileSet.files['sheet.png'] });
  await sheet.decode();
  const { width, height } = sheet;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser could not read the tile sheet.');
  context.drawImage(sheet, 0, 0);
  const columns = width / CELL;
  return (await map).legend.map(({ frame }) =>
    context.getImageData((frame % columns) * CELL, Math.floor(frame / columns) * CELL, CELL, CELL),
  );
}
