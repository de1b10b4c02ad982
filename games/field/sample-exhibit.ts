import { type Picture, shrink } from 'collapse-arcade';
import type { Stage } from '../../engine/browser.ts';
import { FlowerBed } from '../shared/flower-bed.ts';
import type { ModelView } from '../shared/model-view.ts';
import { PictureSprite } from '../shared/picture-sprite.ts';
import { pictureOver, readPixels } from '../shared/pixels.ts';
import { PLANT_SIZE, plantOf } from '../shared/plants.ts';
import { MOST_PLANTS } from '../shared/wave-view.ts';
import type { Exhibit } from './easel.ts';
import { LARGEST_TEXTURE } from './jobs.ts';
import type { Output } from './output.ts';

const MOST_TILES_SHOWN = 64;
const LONGEST_CAPTION = 22;

/** A set's first tiles, spaced out in a square. */
function contactSheet(model: ModelView): Picture {
  const count = Math.min(model.rules.tileCount, MOST_TILES_SHOWN);
  const columns = Math.ceil(Math.sqrt(count));
  const tiles = Array.from({ length: count }, (_, tile) => shrink(model.pictureOf(tile), 64));
  const { width, height } = tiles[0];
  const gap = Math.ceil(width / 8);
  const sheetWidth = columns * (width + gap) + gap;
  const pixels = new Uint32Array(sheetWidth * (Math.ceil(count / columns) * (height + gap) + gap));
  tiles.map(readPixels).forEach((tile, index) => {
    const [left, top] = [gap + (index % columns) * (width + gap), gap + Math.floor(index / columns) * (height + gap)];
    for (let y = 0; y < height; y++)
      pixels.set(tile.subarray(y * width, (y + 1) * width), left + (top + y) * sheetWidth);
  });
  return pictureOver(pixels, sheetWidth);
}

/** An output's sample, drawn as the output is: as plants, or as the pixels that it is made of. */
export function sampleExhibit(
  { textures }: Stage,
  { recipe: { material }, model, sample: { title } }: Output,
  asPlants: boolean,
): Exhibit {
  const picture = material.kind === 'picture' ? shrink(material.picture, LARGEST_TEXTURE) : contactSheet(model);
  const { width, height } = picture;
  const name = title.length > LONGEST_CAPTION ? `${title.slice(0, LONGEST_CAPTION - 1)}…` : title;
  const caption = `${material.kind === 'picture' ? 'Sample' : 'Tiles'}: ${name}`;
  const plants = asPlants && width * height <= MOST_PLANTS ? Array.from(readPixels(picture), plantOf) : [-1];
  if (plants.includes(-1)) return { container: new PictureSprite(picture), width, height, caption };
  const bed = new FlowerBed(textures, width, height);
  for (const [spot, plant] of plants.entries()) bed.plant(spot, plant);
  bed.draw();
  return { container: bed, width: width * PLANT_SIZE, height: height * PLANT_SIZE, caption };
}
