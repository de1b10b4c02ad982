import type { Picture } from 'collapse-arcade';

/** A pixel is its four bytes read as one number, which puts red lowest; the palette and PixiJS put it highest. */
const swapRedAndBlue = (value: number) => ((value & 255) << 16) | (value & 0xff00) | ((value >> 16) & 255);

/** From 0xRRGGBB and an opacity from 0 to 1. */
export const pixelFrom = (colour: number, opacity = 1) =>
  (swapRedAndBlue(colour) | (Math.round(opacity * 255) << 24)) >>> 0;

/** As 0xRRGGBB. */
export const colourOf = swapRedAndBlue;

/** As `#rrggbb`. */
export const hexOf = (pixel: number) => `#${colourOf(pixel).toString(16).padStart(6, '0')}`;

/** A copy of a picture as one number per pixel. All fully transparent pixels are 0. */
export function readPixels({ data }: Picture): Uint32Array {
  const pixels = new Uint32Array(data.length / 4);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3]) pixels[at / 4] = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
  }
  return pixels;
}

/** A picture that shares its memory with `pixels`. */
export const pictureOver = (pixels: Uint32Array, width: number): Picture => ({
  width,
  height: pixels.length / width,
  data: new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength),
});
