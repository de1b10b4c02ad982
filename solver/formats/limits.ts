import { InputError } from '../core/errors.ts';

/** Larger files are refused before their memory is taken. */
export const fileLimits = {
  /** Any one file, and all that a zip unpacks to. */
  bytes: 2 ** 27,
  /** An XML, TOML or JSON file. */
  textBytes: 2 ** 24,
  /** The tags of an XML file, and the tables of a TOML file. */
  tags: 100_000,
  /** One picture, and all the pictures of a tile set together. */
  pixels: 2 ** 26,
  /** A sample of which every window is read: by the overlap model, or as sliding blocks. */
  samplePixels: 2 ** 22,
  /** The tiles of a set or a graph, with their turned and mirrored forms. */
  tiles: 10_000,
  /** The pairs of tiles that a set's rules allow on one side, counting alike faces once. */
  pairs: 2 ** 22,
  /** The files in a zip, the entries of a samples.xml, and the screenshots of one entry. */
  files: 20_000,
} as const;

export function requireFewTiles(count: number): void {
  if (count > fileLimits.tiles) throw new InputError(`it has ${count} tiles, and the limit is ${fileLimits.tiles}`);
}

export function requireFewPixels(what: string, count: number): void {
  if (count > fileLimits.pixels) {
    throw new InputError(`${what} is over the limit of ${fileLimits.pixels} pixels; use a smaller one`);
  }
}

export function requireFewBytes(count: number): void {
  if (count > fileLimits.bytes) throw new InputError(`it is over the limit of ${fileLimits.bytes / 2 ** 20} MB`);
}
