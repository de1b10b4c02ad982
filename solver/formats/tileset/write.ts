import { stringify } from 'smol-toml';
import type { ConstraintDescription } from '../constraints.ts';
import { FORMAT_VERSION } from '../text/schema.ts';
import type { Faces, TileDescription, TileSetDescription } from './description.ts';
import { withoutEmptyFaces } from './sockets.ts';

/** The TOML that `parseTileSet` reads back as the same set. */
export function writeTileSet({ name, grid, sheet, sockets, tiles, subsets, constraints }: TileSetDescription): string {
  return stringify({
    ...{ version: FORMAT_VERSION, name, grid, sheet },
    sockets: sockets.length > 0 ? sockets : undefined,
    tiles: tiles.map(tileTable),
    subsets,
    constraints: constraints?.map(constraintTable),
  });
}

const shortest = <Item>(items: Item[]) => (items.length === 1 ? items[0] : items);

function faceKeys(faces: Faces) {
  return Object.fromEntries(Object.entries(withoutEmptyFaces(faces)).map(([side, names]) => [side, shortest(names)]));
}

function tileTable({ name, art, faces, veto, ...rest }: TileDescription) {
  return { name, ...rest, art: art && shortest(art), ...faceKeys(faces), veto: veto && faceKeys(veto) };
}

function constraintTable(constraint: ConstraintDescription) {
  if (constraint.kind !== 'pin' || typeof constraint.cell !== 'object') return constraint;
  const { x, y, z } = constraint.cell;
  return { ...constraint, cell: z === undefined ? [x, y] : [x, y, z] };
}
