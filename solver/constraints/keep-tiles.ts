import type { Constraint } from '../core/constraint.ts';
import { InputError } from '../core/errors.ts';
import type { TileSet } from '../core/wave.ts';

/** Pins many cells at once: those for which `tiles` is not -1. */
export function keepTiles(tiles: ArrayLike<number>, name = 'the tiles to keep'): Constraint {
  return {
    name,
    start(wave) {
      const { cellCount } = wave.topology;
      if (tiles.length !== cellCount)
        throw new InputError(`${name} must be one per cell: ${cellCount}, not ${tiles.length}`);
      const sets: TileSet[] = [];
      for (let cell = 0; cell < tiles.length; cell++) {
        if (tiles[cell] < 0) continue;
        sets[tiles[cell]] ??= wave.setOf(tiles[cell]);
        wave.keep(cell, sets[tiles[cell]]);
      }
    },
  };
}
