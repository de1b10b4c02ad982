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
export const readPixels = ({ data }: Picture) =>
  new Uint32Array(new Uint8Array(data).buffer).map((pixel) => (pixel >>> 24 ? pixel : 0));

/** A picture that shares its memory with `pixels`. */
export const pictureOver = (pixels: Uint32Array, width: number): Picture => ({
  width,
  height: pixels.length / width,
  data: new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength),
});
