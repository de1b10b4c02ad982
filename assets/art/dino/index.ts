import { gradient, Pixels } from '../../toolkit/index.ts';
import icons from '../icons.ts';
import { actors } from './actors.ts';
import { ground } from './ground.ts';
import { logo } from './logo.ts';
import { sky } from './sky.ts';
import { skyline } from './skyline.ts';

const frames: Record<string, Pixels> = { ...actors, ...sky, ...skyline, ...ground };

export default frames;

function menuPicture(): Pixels {
  const picture = new Pixels(160, 90, gradient(['water', 'sky', 'sky', 'cream'], -10, 80));
  picture.draw(sky.mountains, -262, 6).draw(frames['cloud-0'], 62, 4);
  for (const [name, left, floors] of [
    ['office', 8, 4],
    ['flats', 70, 3],
    ['cottage', 2, 1],
    ['shop', 44, 0],
    ['villa', 84, 1],
  ] as const) {
    const rows = [0, ...Array(floors).fill(1), 2];
    rows.forEach((row, level) => {
      for (const column of [0, 1, 2]) {
        const tile = frames[`${name}-${column}-${row}-${(level + column) % 3}`];
        picture.draw(tile, left + 8 * column, 68 - 8 * (rows.length - 1 - level) - tile.height);
      }
    });
  }
  picture.draw(sky.hedge, 0, 58);
  for (let column = 0; column < 10; column++) {
    picture.draw(frames[`turf-0-0-${column % 3}`], 16 * column, 76);
    if (column % 3 === 0) picture.draw(frames[`flowers-0-0-${column / 3}`], 16 * column, 60);
  }
  const balloon = actors.sign.cropped(26, 0, 40, 43).draw(icons.field, 12, 11);
  return picture
    .draw(balloon, 105, 1)
    .draw(frames['arrow-0'], 120, 45)
    .draw(actors.spike, 114, 57)
    .draw(actors.shadow, 52, 75)
    .draw(actors['rise-0'], 48, 28);
}

export const pictures = { menu: menuPicture(), logo };
