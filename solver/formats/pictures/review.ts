import { coloursOf, type Picture } from '../../models/picture.ts';
import { paint } from './transform.ts';

/** Pixel art has no more colours than a palette holds. */
const MOST_ART_COLOURS = 256;

export interface PictureReview {
  /** By what whole factor it was enlarged, or 1. Offer `scaleDown`. */
  enlargement: number;
  /** Whether it has too many colours to repeat itself, like a photo or a noisy JPEG. Offer `shrink` and `reduceColours`. */
  isPhoto: boolean;
}

/** Notices what makes a picture a poor sample. */
export function reviewPicture(picture: Picture): PictureReview {
  const colours = coloursOf(picture);
  const seen = new Set<number>();
  for (let at = 0; at < colours.length && seen.size <= MOST_ART_COLOURS; at++) {
    if (colours[at] !== colours[at - 1]) seen.add(colours[at]);
  }
  return { enlargement: seen.size > 1 ? enlargementOf(picture, colours) : 1, isPhoto: seen.size > MOST_ART_COLOURS };
}

const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b));

/** The largest factor of the size, and of every position at which the colour changes. */
function enlargementOf({ width, height }: Picture, colours: Uint32Array): number {
  let factor = commonFactor(width, height);
  for (let y = 0, at = 0; y < height && factor > 1; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (x > 0 && colours[at] !== colours[at - 1]) factor = commonFactor(x, factor);
      if (y > 0 && colours[at] !== colours[at - width]) factor = commonFactor(y, factor);
    }
  }
  return factor;
}

/** Keeps the middle pixel of each `factor` × `factor` square, so that no new colours arise. */
export function scaleDown(picture: Picture, factor: number): Picture {
  const { width, height } = picture;
  const colours = coloursOf(picture);
  const middle = (square: number, length: number) => Math.min(square * factor + (factor >> 1), length - 1);
  const size = { width: Math.ceil(width / factor), height: Math.ceil(height / factor) };
  return paint(size, (x, y) => colours[middle(x, width) + middle(y, height) * width]);
}

/** At most this many pixels along each axis of an area go into its average, so that a huge photo shrinks at once. */
const MOST_SAMPLES = 16;

/** Averages a picture down until neither side is over `longestSide`. */
export function shrink(picture: Picture, longestSide: number): Picture {
  const { width, height, data } = picture;
  const scale = Math.max(width, height) / longestSide;
  if (scale <= 1) return picture;
  const size = { width: Math.max(1, Math.round(width / scale)), height: Math.max(1, Math.round(height / scale)) };
  const samples = Math.min(MOST_SAMPLES, Math.ceil(scale));
  return paint(size, (x, y) => {
    let [red, green, blue, alpha] = [0, 0, 0, 0];
    for (let index = 0; index < samples * samples; index++) {
      const column = Math.floor(((x + ((index % samples) + 0.5) / samples) * width) / size.width);
      const row = Math.floor(((y + (Math.floor(index / samples) + 0.5) / samples) * height) / size.height);
      const at = 4 * (column + row * width);
      red += data[at] * data[at + 3];
      green += data[at + 1] * data[at + 3];
      blue += data[at + 2] * data[at + 3];
      alpha += data[at + 3];
    }
    return alpha === 0 ? 0 : colourFrom([red / alpha, green / alpha, blue / alpha, alpha / (samples * samples)]);
  });
}

/** Red, green, blue and alpha as one number. */
export function colourFrom(channels: readonly number[]): number {
  return channels.reduceRight((colour, channel) => colour * 256 + Math.round(channel), 0);
}
