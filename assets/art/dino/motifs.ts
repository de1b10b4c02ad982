import type { Pixels } from '../../toolkit/index.ts';

/**
 * Cuts each version of a motif into square tiles named `name-column-row-version`.
 * What is left over at the top, such as a tree's crown, stays on the first row.
 */
export function cut(name: string, size: number, rows: number, versions: readonly Pixels[]): Record<string, Pixels> {
  const tiles: Record<string, Pixels> = {};
  for (const [version, picture] of versions.entries()) {
    const extra = picture.height - rows * size;
    for (let row = 0; row < rows; row++) {
      const [top, height] = row === 0 ? [0, size + extra] : [extra + row * size, size];
      for (let column = 0; column < picture.width / size; column++) {
        tiles[`${name}-${column}-${row}-${version}`] = picture.cropped(column * size, top, size, height);
      }
    }
  }
  return tiles;
}
