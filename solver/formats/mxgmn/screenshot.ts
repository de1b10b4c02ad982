import type { Run } from '../../core/run.ts';
import type { Wave } from '../../core/wave.ts';
import { type Picture, pixelsOf } from '../../models/picture.ts';
import type { Generation } from '../generation/prepare.ts';
import type { OutputFile } from '../outputs/format.ts';
import { requirePlan } from '../outputs/png.ts';
import { text } from '../outputs/text.ts';
import { writePng } from '../pictures/read.ts';
import type { Sample } from './samples.ts';

const BLACK = 0xff000000;

/** The picture of a run as it stands, and its text if the entry asks for that. */
export async function screenshotOf(
  sample: Sample,
  generation: Generation,
  run: Run,
  stem: string,
): Promise<OutputFile[]> {
  const tiles = run.wave.tiles();
  const picture =
    run.status === 'done'
      ? requirePlan(generation).render(tiles)
      : drawUnfinished(generation, run.wave, sample.blackBackground);
  const texts = sample.textOutput ? await text.write(generation, { tiles }, `${stem}.txt`) : [];
  return [{ name: `${stem}.png`, bytes: await writePng(picture) }, ...texts];
}

/** An unfinished run, in which an open cell is the blend of its options, or black while it could still be anything. */
function drawUnfinished(generation: Generation, wave: Wave, blackBackground: boolean): Picture {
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
