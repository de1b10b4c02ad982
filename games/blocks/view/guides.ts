import type { Graphics } from 'pixi.js';
import { palette } from '../../../assets/palette.ts';
import type { Cell } from '../settings.ts';
import type { Projection } from './projection.ts';

const PLINTH_LAYERS = 0.3;

/** The board that a world stands on, ruled in cells. */
export function drawBoard(board: Graphics, projection: Projection): void {
  const { width, depth } = projection.seen;
  const at = (x: number, z: number, y = 0) => projection.pointAt(x, y, z);
  const [left, front, right] = [at(0, depth), at(width, depth), at(width, 0)];
  const below = (x: number, z: number) => at(x, z, -PLINTH_LAYERS);
  board.clear();
  board.poly([at(0, 0), right, front, left]).fill(palette.slate);
  board.poly([left, front, below(width, depth), below(0, depth)]).fill(palette.dusk);
  board.poly([front, right, below(width, 0), below(width, depth)]).fill(palette.ink);
  for (let x = 1; x < width; x++) board.poly([at(x, 0), at(x, depth)], false);
  for (let z = 1; z < depth; z++) board.poly([at(0, z), at(width, z)], false);
  board.stroke({ color: palette.dusk, pixelLine: true });
}

/** The outline of a cell, and a plumb line to the board that shows how high it is. */
export function drawMarker(marker: Graphics, projection: Projection, { x, y, z }: Cell): void {
  const at = (east: number, up: number, south: number) => projection.pointAt(x + east, y + up, z + south);
  const rim = [at(0, 1, 0), at(1, 1, 0), at(1, 0, 0), at(1, 0, 1), at(0, 0, 1), at(0, 1, 1)];
  marker.poly(rim).fill({ color: palette.gold, alpha: 0.3 }).poly(rim);
  for (const corner of [rim[1], rim[3], rim[5]]) marker.poly([at(1, 1, 1), corner], false);
  marker.poly([at(0.5, 0, 0.5), at(0.5, -y, 0.5)], false).stroke({ color: palette.butter, width: 2 });
}
