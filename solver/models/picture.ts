import { InputError } from '../core/errors.ts';
import { limits } from '../core/limits.ts';

/** Pixels row by row, four bytes each: red, green, blue and straight (not premultiplied) alpha. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export function blankPicture(width: number, height: number): Picture {
  if (width * height > limits.outputPixels) {
    throw new InputError(`a picture of ${width}x${height} is over the limit of ${limits.outputPixels} pixels`);
  }
  return { width, height, data: new Uint8Array(width * height * 4) };
}

/** A picture's own bytes as one number per pixel. For pictures made by `blankPicture`, whose bytes are aligned. */
export function pixelsOf({ data }: Picture): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
}

/** A copy of a picture as one number per pixel, in which all fully transparent pixels are 0. */
export function coloursOf({ width, height, data }: Picture): Uint32Array {
  if (!(width >= 1 && height >= 1 && data.length === width * height * 4)) {
    throw new InputError(`a picture of ${width}x${height} pixels cannot have ${data.length} bytes of RGBA`);
  }
  const colours = new Uint32Array(new Uint8Array(data).buffer);
  for (let pixel = 0; pixel < colours.length; pixel++) if (data[pixel * 4 + 3] === 0) colours[pixel] = 0;
  return colours;
}

/** `#rrggbb`, or `#rrggbbaa` where it is not opaque. */
export function colourName(colour: number): string {
  const bytes = [0, 8, 16, 24].map((shift) => (colour >>> shift) & 255);
  return `#${bytes
    .slice(0, bytes[3] === 255 ? 3 : 4)
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('')}`;
}

export function pictureFrom(pixels: Uint32Array, width: number): Picture {
  return { width, height: pixels.length / width, data: new Uint8Array(pixels.slice().buffer) };
}
