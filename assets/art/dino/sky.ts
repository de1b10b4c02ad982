import { gradient, grain, noise, Pixels, Random, ramp, sequence, sphere, translucent } from '../../toolkit/index.ts';

const WHITE = 0xffffffff;

/** White, so that the game can tint it for each hour. */
const band = new Pixels(
  64,
  128,
  ramp([undefined, WHITE], (_, y) => y / 10),
);

function cloud(index: number): Pixels {
  const random = new Random(`cloud ${index}`);
  const width = 40 + 14 * index;
  const picture = new Pixels(width, 20);
  for (let left = 0; left < width - 12; left += 6 + random.below(4)) {
    const size = Math.round(10 + (5 + 3 * index) * Math.sin((Math.PI * left) / (width - 12)) + random.below(3));
    const top = 22 - size;
    picture.ellipse(
      Math.min(left, width - size),
      top,
      size,
      size,
      ramp(['cloud', 'cream', 'cream'], sphere(left, top, size + 3), 0),
    );
  }
  return picture.tint((_, y) => (y > 17 ? 'cloud' : undefined));
}

function stars(twinkle: number): Pixels {
  const random = new Random('stars');
  const picture = new Pixels(128, 128);
  for (let star = 0; star < 26; star++) {
    const [x, y] = [2 + random.below(124), 2 + random.below(124)];
    if (star % 7 === twinkle) picture.line(x - 1, y, x + 1, y, 'lilac').line(x, y - 1, x, y + 1, 'lilac');
    picture.dot(x, y, star % 3 === 0 || star % 7 === twinkle ? 'cream' : 'stone');
  }
  return picture;
}

function mountains(): Pixels {
  const picture = new Pixels(384, 96);
  const jitter = noise('ridge', 6, 384);
  for (const [peakX, height] of [
    [150, 66],
    [40, 84],
    [300, 92],
    [215, 54],
    [360, 58],
    [95, 50],
  ]) {
    picture.fill((x, y) => {
      const across = ((x - peakX + 576) % 384) - 192;
      const depth = y - (96 - height);
      if (depth < Math.abs(across) * 0.8 + jitter(x, 0) * 4) return undefined;
      const sunny = across < (jitter(peakX, y) - 0.3) * depth * 0.5;
      if (y < 28 + jitter(x, 40) * 9) return sunny ? 'cream' : 'cloud';
      return sunny ? 'cloud' : 'mist';
    });
  }
  return picture.tint(translucent('sky', 0.5));
}

function hedge(): Pixels {
  const swell = noise('hedge', 32, 192);
  const tufts = noise('tufts', 4, 192);
  const fleck = grain('hedge');
  return new Pixels(192, 20, (x, y) => {
    const depth = y - swell(x, 0) * 7 - tufts(x, 0) * 3;
    if (depth < 0) return undefined;
    if (depth < 2 || fleck(x >> 1, y) < 0.03) return 'lime';
    return gradient(['leaf', 'leaf', 'grass'], 6, 17)(x, y);
  });
}

const halo = (colour: 'butter' | 'lilac') =>
  new Pixels(44, 44).ellipse(0, 0, 44, 44, translucent(colour, 0.15)).ellipse(5, 5, 34, 34, translucent(colour, 0.25));

export const sky = {
  band,
  ...sequence('cloud', 3, cloud),
  ...sequence('stars', 4, stars),
  mountains: mountains(),
  hedge: hedge(),
  sun: halo('butter').ellipse(10, 10, 24, 24, 'butter').ellipse(12, 12, 19, 19, 'cream'),
  moon: halo('lilac')
    .ellipse(11, 11, 22, 22, ramp(['mist', 'cloud', 'cream', 'cream'], sphere(11, 11, 22), 0))
    .ellipse(16, 17, 5, 5, 'cloud')
    .ellipse(24, 22, 4, 4, 'mist')
    .ellipse(19, 26, 3, 3, 'mist'),
};
