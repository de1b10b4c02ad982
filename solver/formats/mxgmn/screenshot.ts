import type { Wave } from '../../core/wave.ts';
import { type Picture, pixelsOf } from '../../models/picture.ts';
import type { Generation } from '../generation/prepare.ts';
import { requirePlan } from '../outputs/png.ts';

const BLACK = 0xff000000;

/** An unfinished run, in which an open cell is the blend of its options, or black while it could still be anything. */
export function drawUnfinished(generation: Generation, wave: Wave, blackBackground: boolean): Picture {
  const picture = requirePlan(generation).preview(wave);
  if (!blackBackground || generation.model?.kind !== 'tiles') return picture;
  const { width, height, cellCount } = wave.topology;
  const [tileWidth, tileHeight] = [picture.width / width, picture.height / height];
  const pixels = pixelsOf(picture);
  for (let cell = 0; cell < cellCount; cell++) {
    if (wave.countAt(cell) < wave.rules.tileCount || wave.tileAt(cell) >= 0) continue;
    const corner = (cell % width) * tileWidth + Math.floor(cell / width) * tileHeight * picture.width;
    for (let y = 0; y < tileHeight; y++)
      pixels.fill(BLACK, corner + y * picture.width, corner + y * picture.width + tileWidth);
  }
  return picture;
}
