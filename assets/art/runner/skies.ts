// Each district has a sky and a horizon that repeat sideways, and a sun or moon. A horizon's foot is the haze's colour.
import { type ColourName, gradient, noise, Pixels, Random, shade, speckle } from '../../toolkit/index.ts';

const WIDTH = 384;
const SKY = 200;
const HORIZON = 72;

function sky(colours: ColourName[], cloud?: [top: ColourName, underside: ColourName]): Pixels {
  const picture = new Pixels(WIDTH, SKY, gradient(colours, 40, SKY - 20, 0.7));
  if (!cloud)
    return picture
      .rect(0, 1, WIDTH, 150, speckle('cream', 0.002, 1))
      .rect(0, 1, WIDTH, 170, speckle('lilac', 0.003, 2));
  const random = new Random(colours[0]);
  for (let index = 0; index < 7; index++) {
    const puffs = new Pixels(64, 18);
    for (let puff = 0; puff < 5; puff++) {
      const size = 12 + random.below(10) + (puff === 2 ? 8 : 0);
      puffs.ellipse(puff * 10, 22 - size * 0.75, size, size, (_, y) => cloud[y > 14 ? 1 : 0]);
    }
    picture.draw(index % 2 ? puffs : puffs.scaled(0.6), index * 52, 20 + ((index * 47) % 125));
  }
  return picture;
}

function ridge(colour: ColourName, height: number, scale: number, cap?: ColourName): Pixels {
  const [hills, crags] = [noise(colour, scale, WIDTH), noise(height, scale / 4, WIDTH)];
  return new Pixels(WIDTH, HORIZON, (x, y) => {
    if (HORIZON - y > height * (0.25 + 0.6 * hills(x, 0) + 0.15 * crags(x, 0))) return undefined;
    return cap && HORIZON - y > height * (0.5 + 0.15 * crags(x, 99)) ? cap : colour;
  });
}

function city(colour: ColourName, height: number, windows?: ColourName): Pixels {
  const random = new Random(colour);
  const picture = new Pixels(WIDTH, HORIZON);
  for (let left = 0; left < WIDTH; left += 12) {
    const tall = Math.round(height * random.between(0.35, 1));
    picture.rect(left, HORIZON - tall, 9 + random.below(4), tall, colour);
    if (random.chance(0.3)) picture.rect(left + 4, HORIZON - tall - 6, 1, 6, colour);
  }
  const lit = windows && speckle(windows, 0.25, colour);
  return lit ? picture.tint((x, y) => (x % 3 === 1 && y % 4 === 0 ? lit(x, y) : undefined)) : picture;
}

const footed = (picture: Pixels, haze: ColourName) =>
  picture.rect(0, HORIZON - 14, WIDTH, 14, (x, y) =>
    gradient(['ink', haze], HORIZON - 14, HORIZON - 2, 1)(x, y) === haze ? haze : undefined,
  );

const disc = (size: number, colour: ColourName) =>
  new Pixels(size, size).ellipse(0, 0, size, size, colour).ellipse(2, 2, size - 4, size - 4, shade(colour, 1));

const setting = disc(72, 'gold');
for (const [top, height] of [
  [40, 1],
  [47, 2],
  [55, 3],
  [64, 4],
])
  setting.rect(0, top, 72, height, 'clear');

export const skies = {
  'town-sky': sky(['ocean', 'water', 'sky', 'sky'], ['cream', 'cloud']),
  'town-horizon': footed(ridge('water', 54, 64, 'cream').draw(ridge('mint', 30, 48)), 'sky'),
  'town-sun': disc(28, 'butter'),
  'harbour-sky': sky(['plum', 'violet', 'pink', 'orange', 'peach'], ['peach', 'pink']),
  'harbour-horizon': footed(ridge('pink', 22, 64), 'peach'),
  'harbour-sun': setting,
  'neon-sky': sky(['ink', 'night', 'navy', 'plum', 'violet']),
  'neon-horizon': footed(city('plum', 62, 'lilac').draw(city('night', 40, 'pink')), 'plum'),
  'neon-sun': disc(30, 'cloud').ellipse(9, -3, 26, 26, 'clear'),
  'pines-sky': sky(['water', 'sky', 'mint', 'butter'], ['cream', 'peach']),
  'pines-horizon': footed(ridge('lilac', 72, 48, 'cream').draw(ridge('teal', 34, 32)), 'mint'),
  'pines-sun': disc(36, 'butter'),
};
