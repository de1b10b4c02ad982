import { type ConstraintDescription, formNamesOf, type TileDescription, withoutBearing } from 'collapse-arcade';
import type { BlockSet } from './block-set.ts';

/** What stands in a name's place after an edit: itself, another name, or nothing. */
export type Rewrite = (name: string) => string[];

type Faces = TileDescription['faces'];

function rewriteFaces(faces: Faces, rewrite: Rewrite): Faces {
  const entries = Object.entries(faces).map(([side, names]) => [side, names.flatMap(rewrite)] as const);
  return Object.fromEntries(entries.filter(([, names]) => names.length > 0));
}

/** A constraint that is left with nothing to name is dropped. */
function rewriteConstraints(set: BlockSet, keys: readonly ('tiles' | 'paths' | 'sockets')[], rewrite: Rewrite) {
  return set.constraints?.flatMap((constraint): ConstraintDescription[] => {
    const lists: { kind: string; tiles?: string[]; paths?: string[]; sockets?: string[] } = constraint;
    const rewritten = keys.flatMap((key) => (lists[key] ? [[key, lists[key].flatMap(rewrite)] as const] : []));
    return rewritten.some(([, names]) => names.length === 0)
      ? []
      : [{ ...constraint, ...Object.fromEntries(rewritten) }];
  });
}

/** Brings vetoes, subsets and constraints into line with the blocks, and forgets the names of those that are gone. */
export function followBlocks(set: BlockSet, renamed: ReadonlyMap<string, string> = new Map()): BlockSet {
  const known = new Set(set.tiles.flatMap((tile) => [tile.name, ...formNamesOf(tile), ...(tile.groups ?? [])]));
  const rewrite: Rewrite = (name) => [...new Set([name, renamed.get(name) ?? name])].filter((one) => known.has(one));
  const models = new Set(set.tiles.map((tile) => tile.model));
  return {
    ...set,
    tiles: set.tiles.map((tile) => (tile.veto ? { ...tile, veto: rewriteFaces(tile.veto, rewrite) } : tile)),
    subsets: set.subsets
      ?.map((subset) => ({ ...subset, tiles: subset.tiles.flatMap(rewrite) }))
      .filter((subset) => subset.tiles.length > 0),
    constraints: rewriteConstraints(set, ['tiles', 'paths'], rewrite),
    models: new Map([...set.models].filter(([file]) => models.has(file))),
  };
}

/** Gives a rule another name wherever it is used, or with no name takes it away. Bearings are kept. */
export function followRule(set: BlockSet, from: string, to?: string): BlockSet {
  const rewrite: Rewrite = (socket) => {
    if (withoutBearing(socket) !== from) return [socket];
    return to === undefined ? [] : [to + socket.slice(from.length)];
  };
  const partner = (name?: string) => (name === from ? to : name);
  return {
    ...set,
    sockets: set.sockets.flatMap((rule) =>
      rewrite(rule.name).map((name) => ({ ...rule, name, meets: partner(rule.meets), reverse: partner(rule.reverse) })),
    ),
    tiles: set.tiles.map((tile) => ({ ...tile, faces: rewriteFaces(tile.faces, rewrite) })),
    constraints: rewriteConstraints(set, ['sockets'], rewrite),
  };
}
