import type { Constraint } from '../core/constraint.ts';
import { InputError } from '../core/errors.ts';
import type { TileSet, Wave } from '../core/wave.ts';
import { colourName, coloursOf, type Picture } from './picture.ts';

/** Where an output pixel comes from: a cell, and the position within the picture of that cell's tile. */
export type PixelSource = (x: number, y: number) => Iterable<readonly [cell: number, at: number]>;

interface PixelPinOptions {
  width: number;
  height: number;
  tileCount: number;
  sourcesOf: PixelSource;
  pixelOf(tile: number, at: number): number;
}

/** A pin for each opaque pixel of `picture`, so that a conflict can name the very pixels. */
export function pixelPins(picture: Picture, output: PixelPinOptions): Constraint[] {
  const { width, height, tileCount, sourcesOf, pixelOf } = output;
  if (picture.width !== width || picture.height !== height) {
    throw new InputError(
      `the pins are ${picture.width}x${picture.height} pixels, but the output is ${width}x${height}`,
    );
  }
  const colours = coloursOf(picture);
  const everyTile = Array.from({ length: tileCount }, (_, tile) => tile);
  const setsByWave = new WeakMap<object, Map<number, TileSet>>();

  function tilesShowing(wave: Wave, colour: number, at: number): TileSet {
    const sets = setsByWave.get(wave) ?? new Map<number, TileSet>();
    setsByWave.set(wave, sets);
    const key = at * 2 ** 32 + colour;
    const set = sets.get(key) ?? wave.setOf(everyTile.filter((tile) => pixelOf(tile, at) === colour));
    sets.set(key, set);
    return set;
  }

  const pins: Constraint[] = [];
  colours.forEach((colour, index) => {
    if (colour >>> 24 !== 255) return;
    const [x, y] = [index % width, Math.floor(index / width)];
    pins.push({
      name: `the pinned pixel ${colourName(colour)} at (${x}, ${y})`,
      start(wave) {
        for (const [cell, at] of sourcesOf(x, y)) wave.keep(cell, tilesShowing(wave, colour, at));
      },
    });
  });
  return pins;
}
