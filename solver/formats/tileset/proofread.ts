import { proofreadConstraint } from '../constraint-schemas.ts';
import type { Finding, Locate } from '../findings.ts';
import { Proofreader, quote } from '../names.ts';
import { formCountOf, formNamesOf } from './compile.ts';
import { sidesOf, type TileDescription, type TileSetDescription } from './description.ts';
import { Sockets, withoutBearing } from './sockets.ts';

/** A set's errors: names that are repeated or stand for nothing, and art that cannot be found. */
export function proofreadTileSet(set: TileSetDescription, locate: Locate): Finding[] {
  const reader = new Proofreader();
  for (const key of ['tiles', 'sockets', 'subsets'] as const) {
    const names = (set[key] ?? []).map((item) => item.name);
    reader.distinct(key, names, (index) => locate([key, index, 'name']));
  }
  const known = {
    tiles: new Set(set.tiles.flatMap((tile) => [tile.name, ...formNamesOf(tile), ...(tile.groups ?? [])])),
    sockets: socketsInUse(set),
    sides: new Set(sidesOf(set.grid)),
  };

  set.tiles.forEach((tile, index) => {
    const fault = faultOfArt(set, tile);
    if (fault) reader.report(() => locate(['tiles', index, 'art']), fault);
    const sideByVeto = new Map(
      Object.entries(tile.veto ?? {}).flatMap(([side, names]) => names.map((name) => [name, side] as const)),
    );
    for (const [name, side] of sideByVeto) {
      reader.knows('tile or group', name, known.tiles, () => locate(['tiles', index, 'veto', side]));
    }
  });
  set.subsets?.forEach((subset, index) => {
    subset.tiles.forEach((name, item) => {
      reader.knows('tile or group', name, known.tiles, () => locate(['subsets', index, 'tiles', item]));
    });
  });
  set.constraints?.forEach((constraint, index) => {
    proofreadConstraint(constraint, known, reader, (path) => locate(['constraints', index, ...path]));
  });
  for (const key of ['reverse', 'meets'] as const) {
    const pairedWith = new Map<string, string>();
    set.sockets.forEach(({ name, [key]: other }, index) => {
      if (other === undefined) return;
      if ((pairedWith.get(name) ?? other) !== other || (pairedWith.get(other) ?? name) !== name) {
        const message = `${quote(name)} cannot pair with ${quote(other)}, as one of them has another partner`;
        reader.report(() => locate(['sockets', index, key]), message);
      }
      pairedWith.set(name, other).set(other, name);
    });
  }
  return reader.findings;
}

function socketsInUse(set: TileSetDescription): Set<string> {
  const sockets = new Sockets(set);
  const written = set.tiles.flatMap((tile) => Object.values(tile.faces).flat());
  const implied = written.flatMap((socket) => [withoutBearing(socket), sockets.partnerOf(socket, 'east')]);
  return new Set([...set.sockets.map((socket) => socket.name), ...written, ...implied]);
}

function faultOfArt({ sheet }: TileSetDescription, tile: TileDescription): string | undefined {
  const { art = [], name } = tile;
  if (art.length > 1 && art.length !== formCountOf(tile)) {
    return `${quote(name)} has ${art.length} pictures for ${formCountOf(tile)} forms; give one, or one for each`;
  }
  const needsSheet = !sheet && art.some((picture) => typeof picture === 'number');
  return needsSheet ? `the art of ${quote(name)} is a frame's number, but the set has no [sheet]` : undefined;
}
