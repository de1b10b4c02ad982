import type { TileShape } from '../../models/tiled.ts';
import type { ConstraintDescription } from '../constraints.ts';

/** A TOML tile set as plain data. docs/formats/tile-set.md gives the meaning of each field. */
export interface TileSetDescription {
  name?: string;
  grid: TileShape;
  sheet?: SheetDescription;
  /** Only sockets with something to say need be listed. */
  sockets: SocketDescription[];
  tiles: TileDescription[];
  subsets?: Subset[];
  constraints?: ConstraintDescription[];
}

export interface SheetDescription {
  file: string;
  /** Of one tile, in pixels. */
  width: number;
  height: number;
  margin?: number;
  spacing?: number;
}

export interface SocketDescription {
  name: string;
  colour?: string;
  /** Two faces that both have it never meet. It makes no faces fit. */
  exclusive?: boolean;
  /** The socket that is this one read backwards: it meets that one, and becomes it when mirrored. */
  reverse?: string;
  /** The socket that it meets instead of itself, as a plug meets a hole. Mirroring changes neither. */
  meets?: string;
}

/** Names by side, such as `{ north: ['road'] }`. */
export type Faces = Record<string, string[]>;

/** A frame of the sheet, counted from 0 along its rows, or a picture's file name. */
export type Art = number | string;

export interface TileDescription {
  name: string;
  groups?: string[];
  /** Of each of its forms. Default 1. */
  weight?: number;
  /** One picture, which is turned and mirrored as needed, or one for each form. */
  art?: Art[];
  /** A .vox file. */
  model?: string;
  /** The name of a built-in solid. */
  shape?: string;
  colour?: string;
  /** By how many steps clockwise the art, model or shape is turned to match `faces`. */
  turn?: number;
  /** How many forms it has, each turned one step clockwise from the last. Default 1. */
  rotations?: number;
  /** Whether each form also comes mirrored, east for west. */
  mirror?: boolean;
  /** The sockets on each face. */
  faces: Faces;
  /** The tiles and groups that each face refuses. */
  veto?: Faces;
}

export interface Subset {
  name: string;
  /** Tiles and groups. */
  tiles: string[];
}

/** The sides that turn with a tile, clockwise. */
export const RINGS: Readonly<Record<TileShape, readonly string[]>> = {
  square: ['north', 'east', 'south', 'west'],
  hex: ['northeast', 'east', 'southeast', 'southwest', 'west', 'northwest'],
  cube: ['north', 'east', 'south', 'west'],
};

/** A tile's sides, clockwise, and then `up` and `down` for a cube. */
export function sidesOf(grid: TileShape): string[] {
  return grid === 'cube' ? [...RINGS.cube, 'up', 'down'] : [...RINGS[grid]];
}
