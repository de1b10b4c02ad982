import type { TileShape } from '../../models/tiled.ts';
import { type Locate, refuseErrors } from '../findings.ts';
import { conform } from '../text/schema.ts';
import { parseToml } from '../text/toml.ts';
import { type Faces, RINGS, sidesOf, type TileDescription, type TileSetDescription } from './description.ts';
import { proofreadTileSet } from './proofread.ts';
import { headSchema, tileSetSchema } from './schema.ts';
import { withoutEmptyFaces } from './sockets.ts';

/** Reads a TOML tile set. Whatever is wrong with it is thrown as a `FileError`, with `file` and the line. */
export function parseTileSet(content: Uint8Array | string, file?: string): TileSetDescription {
  const { set, locate } = parseUnproofed(content, file);
  refuseErrors(proofreadTileSet(set, locate));
  return set;
}

/** Reads a set whose names may yet be misspelt. */
export function parseUnproofed(
  content: Uint8Array | string,
  file?: string,
): { set: TileSetDescription; locate: Locate } {
  const document = parseToml(content, file);
  const { grid } = conform(headSchema, document);
  const { version: _, tiles, ...rest } = conform(tileSetSchema(grid), document);
  const described = tiles.map(({ corners, veto, ...fields }) => {
    const isFace = (key: string) => key === 'sides' || sidesOf(grid).includes(key);
    const entries = Object.entries(fields);
    const written = Object.fromEntries(entries.filter(([key]) => isFace(key))) as Faces;
    return {
      ...Object.fromEntries(entries.filter(([key]) => !isFace(key))),
      faces: spellOut(grid, written, corners),
      ...(veto && { veto: spellOut(grid, veto) }),
    } as TileDescription;
  });
  return { set: { ...rest, tiles: described }, locate: document.locate };
}

/** A side that is not written takes its two corners or, without those, `sides`. */
function spellOut(grid: TileShape, written: Partial<Faces>, corners?: string[]): Faces {
  function shorthandFor(index: number): string[] {
    if (index >= RINGS[grid].length) return [];
    if (!corners) return [...(written.sides ?? [])];
    const [from, to] = [corners[index], corners[(index + 1) % corners.length]];
    return [from === to ? from : `${from}|${to}`];
  }
  const faces = sidesOf(grid).map((side, index) => [side, written[side] ?? shorthandFor(index)]);
  return withoutEmptyFaces(Object.fromEntries(faces));
}
