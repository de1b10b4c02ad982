import type { Colour } from './colour.ts';
import { Pixels } from './pixels.ts';

export type Legend = Readonly<Record<string, Colour>>;

/** A picture from rows of characters, one per pixel. `.` is clear unless the legend says otherwise. */
export function sprite(legend: Legend, grid: string): Pixels {
  const rows = grid.trim().split(/\s+/);
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0) {
    throw new Error(`row ${ragged + 1} ("${rows[ragged]}") is ${rows[ragged].length} wide, not ${rows[0].length}`);
  }
  return new Pixels(rows[0].length, rows.length, (x, y) => {
    const mark = rows[y][x];
    if (mark !== '.' && !(mark in legend)) throw new Error(`"${mark}" in row ${y + 1} is not in the legend`);
    return legend[mark];
  });
}

/** Layers from bottom to top, aligned at the top left, at the size of the first. */
export function stack(bottom: Pixels, ...layers: Pixels[]): Pixels {
  return layers.reduce((picture, layer) => picture.draw(layer), bottom.copy());
}

/** Pictures in equal cells, row by row, with no gaps: a tile set's sheet, or a map. */
export function tiled(pictures: readonly Pixels[], columns = pictures.length): Pixels {
  const width = Math.max(...pictures.map((picture) => picture.width));
  const height = Math.max(...pictures.map((picture) => picture.height));
  const sheet = new Pixels(columns * width, Math.ceil(pictures.length / columns) * height);
  for (const [index, picture] of pictures.entries()) {
    sheet.draw(picture, (index % columns) * width, Math.floor(index / columns) * height);
  }
  return sheet;
}

/** Frames called `name-0`, `name-1`…, to spread into a sheet. */
export function sequence(name: string, count: number, draw: (index: number) => Pixels): Record<string, Pixels> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`${name}-${index}`, draw(index)]));
}
