// Surfaces and fittings that several districts use. Scenery has 16 pixels to a metre.
import { type ColourName, grain, type Paint, Pixels, shade, speckle } from '../../toolkit/index.ts';

/** Courses of bricks, tiles or stones, a few of them in a lighter shade. */
export function bricks(colour: ColourName, width = 8, height = 4, mortar = shade(colour, -1)): Paint {
  const odd = grain(colour);
  return (x, y) => {
    const course = Math.floor(y / height);
    const along = x + (course % 2) * (width / 2);
    if (y % height === height - 1 || along % width === 0) return mortar;
    return odd(Math.floor(along / width), course) < 0.12 ? shade(colour, 1) : colour;
  };
}

export const ribs =
  (colour: ColourName, pitch = 4): Paint =>
  (x) =>
    x % pitch === 0 ? shade(colour, -1) : colour;

export const logs =
  (colour: ColourName, pitch = 6): Paint =>
  (_, y) =>
    shade(colour, y % pitch === 0 ? 1 : y % pitch === pitch - 1 ? -1 : 0);

export const stripes =
  (first: ColourName, second: ColourName, width = 4, slant = 1): Paint =>
  (x, y) =>
    Math.floor((x + slant * y) / width) % 2 === 0 ? first : second;

/** Glass in a frame, with a glint. */
export function pane(width: number, height: number, glass: ColourName, frame: ColourName): Pixels {
  const glint: Paint = (x, y) => ([5, 6, 9].includes((x + y) % 23) ? shade(glass, 1) : glass);
  return new Pixels(width, height, frame).rect(1, 1, width - 2, height - 2, glint);
}

/** Draws `thing` at each of `lefts`. */
export function repeat(picture: Pixels, thing: Pixels, lefts: number[], top: number): Pixels {
  for (const left of lefts) picture.draw(thing, left, top);
  return picture;
}

/** One row of one lane, from above. */
export function rails(bed: ColourName, grit: ColourName, sleeper: ColourName, steel: ColourName): Pixels {
  const picture = new Pixels(38, 64, bed).fill(speckle(grit, 0.14, bed));
  for (const top of [4, 25, 46]) picture.rect(4, top, 30, 7, sleeper).rect(4, top + 7, 30, 2, shade(sleeper, -1));
  for (const left of [9, 27]) picture.rect(left, 0, 2, 64, steel).rect(left + 2, 0, 1, 64, shade(bed, -2));
  return picture;
}

/** Overlapping clumps of leaves, each lit from the top left. */
export function foliage(picture: Pixels, colour: ColourName, clumps: [x: number, y: number, size: number][]): Pixels {
  const rough = grain(colour);
  for (const [left, top, size] of clumps) {
    picture.ellipse(left, top, size, Math.round(size * 0.85), (x, y) => {
      const depth = (x - left + 1.4 * (y - top)) / (2.2 * size) + 0.22 * rough(x >> 1, y >> 1);
      return shade(colour, depth < 0.45 ? 1 : depth < 0.78 ? 0 : -1);
    });
  }
  return picture;
}

export function broadleaf(colour: ColourName): Pixels {
  const trunk = new Pixels(64, 88).rect(29, 44, 7, 44, 'wood').rect(34, 44, 2, 44, 'bark').rect(27, 85, 11, 3, 'wood');
  return foliage(trunk, colour, [
    [16, 0, 32],
    [0, 18, 30],
    [32, 16, 32],
    [6, 36, 26],
    [32, 36, 27],
    [17, 22, 30],
  ]);
}
