import { type ColourName, noise, Pixels, Random, ramp, shade, translucent } from '../../toolkit/index.ts';

const NEBULA = 384;

function nebula(): Pixels {
  const [broad, medium, fine] = [96, 32, 12].map((scale) => noise(`nebula ${scale}`, scale, NEBULA));
  const hue = noise('nebula hue', 128, NEBULA);
  const clouds = (colour: ColourName) => [
    undefined,
    ...[0.16, 0.32, 0.5, 0.7].map((opacity) => translucent(colour, opacity)),
  ];
  const [warm, cool] = [clouds('plum'), clouds('navy')];
  return new Pixels(NEBULA, NEBULA, 'ink').fill((x, y) => {
    // Reading the broad noise askew, and through the finer ones, hides its square lattice.
    const swirl = 0.7 * medium(x + y, y - x) + 0.3 * fine(x, y);
    const thickness = 1.05 * broad(x + y + 50 * swirl, y - 40 * swirl) + 0.6 * swirl - 0.42;
    return ramp(hue(x - y, y) + 0.4 * swirl + 0.03 * ((x + y) & 1) > 0.8 ? warm : cool, () => thickness, 0.4)(x, y);
  });
}

function dust(size: number, count: number, colours: ColourName[], twinkling = 0): Pixels {
  const random = new Random(`dust ${size}`);
  const picture = new Pixels(size, size);
  for (let index = 0; index < count; index++) {
    const [x, y, colour] = [1 + random.below(size - 2), 1 + random.below(size - 2), random.pick(colours)];
    if (index < twinkling) picture.rect(x - 1, y, 3, 1, shade(colour, -2)).rect(x, y - 1, 1, 3, shade(colour, -2));
    picture.dot(x, y, colour);
  }
  return picture;
}

/** From far to near. Each tiles, and their sizes differ so that they never repeat together. */
export const sky = {
  'sky-0': nebula(),
  'sky-1': dust(190, 70, ['slate', 'dusk', 'slate', 'navy']),
  'sky-2': dust(250, 26, ['stone', 'mist', 'stone'], 5),
};
