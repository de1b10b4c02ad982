import { listNames } from '../core/conflict.ts';
import type { Tiles } from '../core/rules.ts';

/** `tiles` in a form that can be read any number of times, which an iterator cannot. */
export function listed(tiles: Tiles): (number | string)[] {
  return typeof tiles === 'object' ? [...tiles] : [tiles];
}

/** How a constraint's name refers to the tiles that it was given. */
export function nameTiles(tiles: readonly (number | string)[]): string {
  return listNames(
    tiles.map((tile) => (typeof tile === 'string' ? tile : `tile ${tile}`)),
    'or',
  );
}
