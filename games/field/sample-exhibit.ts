import type { Picture } from 'collapse-arcade';
import type { Stage } from '../../engine/browser.ts';
import { FlowerBed } from '../shared/flower-bed.ts';
import { PictureSprite } from '../shared/picture-sprite.ts';
import { readPixels } from '../shared/pixels.ts';
import { PLANT_SIZE, plantOf } from '../shared/plants.ts';
import { MOST_PLANTS } from '../shared/wave-view.ts';
import type { Exhibit } from './easel.ts';

/** A sample drawn as its output is: as plants, or as the pixels that it is made of. */
export function sampleExhibit({ textures }: Stage, picture: Picture, asPlants: boolean, caption: string): Exhibit {
  const { width, height } = picture;
  const plants = asPlants && width * height <= MOST_PLANTS ? Array.from(readPixels(picture), plantOf) : [-1];
  if (plants.includes(-1)) return { container: new PictureSprite(picture), width, height, caption };
  const bed = new FlowerBed(textures, width, height);
  for (const [spot, plant] of plants.entries()) bed.plant(spot, plant);
  bed.draw();
  return { container: bed, width: width * PLANT_SIZE, height: height * PLANT_SIZE, caption };
}
