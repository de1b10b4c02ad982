import { hashSeed, mix, type Seed } from '../../solver/core/random.ts';
import type { Colour } from './colour.ts';

/** A value from 0 to 1 for each pixel. */
export type Field = (x: number, y: number) => number;

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** Picks from `colours` by the field's value, with ordered dithering over `softness` (0 to 1) of each band. */
export function ramp(colours: readonly (Colour | undefined)[], field: Field, softness = 1) {
  return (x: number, y: number) => {
    const threshold = ((BAYER[(y & 3) * 4 + (x & 3)] + 0.5) / 16 - 0.5) * softness;
    const index = Math.round(field(x, y) * (colours.length - 1) + threshold);
    return colours[Math.max(0, Math.min(colours.length - 1, index))];
  };
}

/** An even pattern with `share` of its pixels in the second colour. */
export function dither(first: Colour | undefined, second: Colour | undefined, share = 0.5) {
  return ramp([first, second], () => share);
}

/** Dithered bands from row `top` down to row `bottom`. */
export function gradient(colours: readonly Colour[], top: number, bottom: number, softness = 0.6) {
  return ramp(colours, (_, y) => (y - top) / (bottom - top), softness);
}

/** How brightly a ball that fills the given square is lit from the top left. */
export function sphere(left: number, top: number, size: number): Field {
  return (x, y) => {
    const [across, down] = [(2 * (x - left) + 1) / size - 1, (2 * (y - top) + 1) / size - 1];
    const out = Math.sqrt(Math.max(0, 1 - across * across - down * down));
    return Math.max(0, (0.25 - 0.5 * across - 0.6 * down + 0.62 * out) / 1.25);
  };
}

/** Unrelated values from pixel to pixel. */
export function grain(seed: Seed): Field {
  const salt = hashSeed(seed);
  return (x, y) => mix(mix(salt + x) + y) / 2 ** 32;
}

/** Paints about `share` of the pixels, scattered. */
export function speckle(colour: Colour, share: number, seed: Seed) {
  const value = grain(seed);
  return (x: number, y: number) => (value(x, y) < share ? colour : undefined);
}

/** Smooth hills about `scale` pixels wide. With a `period` (a multiple of `scale`), it tiles at that many pixels. */
export function noise(seed: Seed, scale: number, period?: number): Field {
  const value = grain(seed);
  const cells = period && period / scale;
  const wrap = (index: number) => (cells ? ((index % cells) + cells) % cells : index);
  const ease = (from: number, to: number, along: number) => from + (to - from) * along * along * (3 - 2 * along);
  const onRow = (x: number, row: number) => {
    const column = Math.floor(x / scale);
    return ease(value(wrap(column), wrap(row)), value(wrap(column + 1), wrap(row)), x / scale - column);
  };
  return (x, y) => {
    const row = Math.floor(y / scale);
    return ease(onRow(x, row), onRow(x, row + 1), y / scale - row);
  };
}
