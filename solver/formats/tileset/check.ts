import { InputError } from '../../core/errors.ts';
import { describeDeadEnd, findDeadEnds } from '../check-rules.ts';
import { errorAt, type Finding, type Locate } from '../findings.ts';
import { MOST_FINDINGS, quote, suggest } from '../names.ts';
import { type CompiledTileSet, compileTileSet } from './compile.ts';
import type { TileSetDescription } from './description.ts';
import { proofreadTileSet } from './proofread.ts';
import { Sockets, withoutBearing } from './sockets.ts';

/** Everything wrong with a set: misspelt names, faces that nothing fits, and tiles that can never be placed. */
export function checkTileSet(set: TileSetDescription): Finding[] {
  const nowhere = () => ({});
  const errors = proofreadTileSet(set, nowhere);
  try {
    return [...errors, ...warnAboutTileSet(set, compileTileSet(set), nowhere)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return errors.length > 0 ? errors : [errorAt({}, error.message)];
  }
}

export function warnAboutTileSet(
  set: TileSetDescription,
  { rules, forms }: CompiledTileSet,
  locate: Locate,
): Finding[] {
  const sockets = new Sockets(set);
  const inUse = new Set(set.tiles.flatMap((tile) => Object.values(tile.faces).flat().map(withoutBearing)));
  const told = new Set<string>();

  function explain(own: string[], side: string): string {
    const joining = own.filter((socket) => !sockets.isExclusive(socket));
    if (joining.length === 0) return own.length > 0 ? ', which has only exclusive sockets' : ', which has no sockets';
    const partner = sockets.partnerOf(joining[0], side);
    const hint = told.size > MOST_FINDINGS ? '' : suggest(withoutBearing(partner), inUse);
    return `, which needs the socket ${quote(partner)}${hint}`;
  }

  const deadEnds = findDeadEnds(rules, set.constraints).flatMap((deadEnd) => {
    const { name, base, faces } = forms[deadEnd.tile];
    // A tile's other forms have the same fault on another side.
    if (told.has(base.name)) return [];
    told.add(base.name);
    const path = ['tiles', set.tiles.indexOf(base)];
    const about = { severity: 'warning', tile: base.name } as const;
    const bareFaces = deadEnd.bareSides.map((side): Finding => {
      const message = `nothing fits the ${side} face of ${quote(name)}${explain(faces[side], side)}`;
      return { ...about, ...locate([...path, side]), side, message };
    });
    return [...bareFaces, { ...about, ...locate(path), message: describeDeadEnd(name, deadEnd) }];
  });
  const strays = findStraySockets(set, locate).filter(({ tile }) => !deadEnds.some((other) => other.tile === tile));
  return [...deadEnds, ...strays];
}

/** A misspelt socket leaves no face bare if its tile turns, as it then meets itself. But it is written only once. */
function findStraySockets(set: TileSetDescription, locate: Locate): Finding[] {
  const uses = new Map<string, [tile: number, side: string][]>();
  set.tiles.forEach(({ faces }, tile) => {
    for (const [side, sockets] of Object.entries(faces)) {
      for (const socket of sockets) uses.get(socket)?.push([tile, side]) ?? uses.set(socket, [[tile, side]]);
    }
  });
  const declared = new Set(set.sockets.flatMap(({ name, meets, reverse }) => [name, meets, reverse]));
  // Names with numbers, parts or bearings are meant to be alike.
  const words = [...uses].filter(([socket]) => !/[\d|@]/.test(socket));
  const common = words.filter(([, places]) => places.length > 1).map(([socket]) => socket);
  const rare = words.filter(([socket, places]) => places.length === 1 && !declared.has(socket));
  return rare.slice(0, MOST_FINDINGS).flatMap(([socket, [[tile, side]]]) => {
    const hint = suggest(socket, common);
    if (!hint) return [];
    const message = `no other face has the socket ${quote(socket)}${hint}`;
    return { severity: 'warning' as const, tile: set.tiles[tile].name, ...locate(['tiles', tile, side]), message };
  });
}
