import { InputError } from '../core/errors.ts';

/** Pixels row by row, four bytes each: red, green, blue and straight (not premultiplied) alpha. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export function blankPicture(width: number, height: number): Picture {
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
