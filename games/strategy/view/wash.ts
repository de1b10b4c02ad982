import { Bitmap, Transform, type World } from '../../../engine/index.ts';
import type { Extent } from '../map/compass.ts';
import { CELL } from '../play/layout.ts';

/** A flat colour for each cell, as a picture of one pixel per cell. */
export function spawnWash(world: World, name: string, layer: number) {
  const bitmap = world.get(world.spawn(name, Transform({ scaleX: CELL, scaleY: CELL }), Bitmap({ layer })), Bitmap);
  return {
    bitmap,
    clear({ width, height }: Extent): void {
      const { pixels } = bitmap;
      if (pixels.width === width && pixels.height === height) pixels.data.fill(0);
      else bitmap.pixels = { width, height, data: new Uint8Array(4 * width * height) };
      bitmap.version++;
    },
    paint(cell: number, colour: number, opacity = 1): void {
      const { data } = bitmap.pixels;
      data[4 * cell] = colour >> 16;
      data[4 * cell + 1] = (colour >> 8) & 255;
      data[4 * cell + 2] = colour & 255;
      data[4 * cell + 3] = 255 * opacity;
      bitmap.version++;
    },
  };
}
