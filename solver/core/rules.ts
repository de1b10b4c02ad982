import { InputError, requireWholeNumber } from './errors.ts';
import { limits } from './limits.ts';
import { invertLists, type Lists, listAt, packLists, positionsByKey } from './lists.ts';
import { sideNamed } from './sides.ts';

/** What may stand on one side of each tile. Tiles that allow the same neighbours share a class. */
export interface Relation {
  readonly classOf: Int32Array;
  /** Per class, the tiles it allows, ascending. */
  readonly allowed: Lists;
}

/** Weighted tiles, and the pairs that each label allows. Plain data, so it can be posted to a worker. */
export interface Rules {
  readonly tileCount: number;
  readonly names: readonly string[];
  readonly weights: Float64Array;
  /** Named sets of tiles. A group's name works wherever a tile's name does. */
  readonly groups: ReadonlyMap<string, readonly number[]>;
  readonly labels: readonly string[];
  /** Two per label: along its edges, then against them. */
  readonly relations: readonly Relation[];
}

export interface TileDefinition {
  name: string;
  /** How often it is picked, against the others. 0 means only when pinned or forced. Default 1. */
  weight?: number;
  groups?: readonly string[];
}

/** A tile's index, a tile's or group's name, or a list of those. */
export type Tiles = number | string | Iterable<number | string>;

/** `[from, to, label]`: `to` may stand at the far end of a `label` edge that leaves `from`. */
export type Pair = readonly [from: Tiles, to: Tiles, label: string];

export type RulesDefinition = { tiles: readonly (string | TileDefinition)[] } & (
  | { pairs: Iterable<Pair> /** Default: the labels that `pairs` mentions. */; labels?: readonly string[] }
  | { labels: readonly string[]; fits(from: number, to: number, label: string): boolean }
);

type TileList = Pick<Rules, 'tileCount' | 'names' | 'weights' | 'groups'>;

/** Makes rules from a list of allowed pairs, or from a test that is asked about every pair. */
export function defineRules(definition: RulesDefinition): Rules {
  const tiles = defineTiles(definition.tiles);
  const everyTile = tiles.names.map((_, tile) => tile);
  if ('fits' in definition) {
    const { labels } = definition;
    const relations = labels.flatMap((label) =>
      relationsFrom(everyTile.map((from) => everyTile.filter((to) => definition.fits(from, to, label)))),
    );
    return { ...tiles, labels: [...labels], relations };
  }
  const pairs = [...definition.pairs];
  const labels = [...(definition.labels ?? new Set(pairs.map((pair) => pair[2])))];
  const allowed = labels.map(() => everyTile.map(() => new Set<number>()));
  for (const [from, to, label] of pairs) {
    const byTile = allowed[labels.indexOf(label)];
    if (!byTile) throw new InputError(`a pair has the label "${label}", which is not one of ${labels.join(', ')}`);
    const targets = findTiles(tiles, to);
    for (const tile of findTiles(tiles, from)) for (const target of targets) byTile[tile].add(target);
  }
  const relations = allowed.flatMap((byTile) => relationsFrom(byTile.map((set) => Int32Array.from(set).sort())));
  return { ...tiles, labels, relations };
}

function defineTiles(definitions: readonly (string | TileDefinition)[]): TileList {
  requireWholeNumber('the number of tiles', definitions.length, 1, limits.tiles);
  const tiles = definitions.map((tile) => (typeof tile === 'string' ? { name: tile } : tile));
  const names = new Set<string>();
  const groups = new Map<string, number[]>();
  tiles.forEach((tile, index) => {
    if (names.has(tile.name)) throw new InputError(`two tiles are named "${tile.name}"`);
    names.add(tile.name);
    for (const group of new Set(tile.groups)) {
      if (!groups.has(group)) groups.set(group, []);
      groups.get(group)?.push(index);
    }
  });
  const weights = tiles.map((tile) => tile.weight ?? 1);
  return withWeights({ tileCount: tiles.length, names: [...names], weights: new Float64Array(), groups }, weights);
}

/** The same rules with other weights. */
export function withWeights<Weighted extends TileList>(rules: Weighted, weights: ArrayLike<number>): Weighted {
  if (weights.length !== rules.tileCount) {
    throw new InputError(`${rules.tileCount} tiles need ${rules.tileCount} weights, not ${weights.length}`);
  }
  rules.names.forEach((name, tile) => {
    if (!(Number.isFinite(weights[tile]) && weights[tile] >= 0)) {
      throw new InputError(`the weight of "${name}" must be a number from 0 up, not ${weights[tile]}`);
    }
  });
  return { ...rules, weights: Float64Array.from(weights) };
}

/** Both directions of a label, from the ascending list of tiles that each tile allows along it. */
export function relationsFrom(allowedByTile: readonly ArrayLike<number>[]): [Relation, Relation] {
  const inverse = invertLists(packLists(allowedByTile), allowedByTile.length);
  return [classify(allowedByTile), classify(allowedByTile.map((_, tile) => listAt(inverse, tile)))];
}

function classify(allowedByTile: readonly ArrayLike<number>[]): Relation {
  const classByKey = new Map<string, number>();
  const classes: ArrayLike<number>[] = [];
  const classOf = Int32Array.from(allowedByTile, (allowed) => {
    const key = Array.prototype.join.call(allowed);
    const index = classByKey.get(key) ?? classes.push(allowed) - 1;
    classByKey.set(key, index);
    return index;
  });
  return { classOf, allowed: packLists(classes) };
}

/** Both directions of a label under which `from` meets `to` when `frontKeys[from] === backKeys[to]`. */
export function relationsFromKeys(frontKeys: Int32Array, backKeys: Int32Array, keyCount: number): [Relation, Relation] {
  return [
    { classOf: frontKeys, allowed: positionsByKey(backKeys, keyCount) },
    { classOf: backKeys, allowed: positionsByKey(frontKeys, keyCount) },
  ];
}

/** The tiles that may stand on `side` of `tile`, ascending. */
export function allowedNeighbours(rules: Rules, tile: number, side: string): Int32Array {
  const { classOf, allowed } = rules.relations[sideNamed(rules.labels, side)];
  return listAt(allowed, classOf[tile]).slice();
}

/** The indexes that `tiles` stands for, ascending. A name stands for both the tile and the group that have it. */
export function findTiles(rules: TileList, tiles: Tiles): number[] {
  const found = new Set<number>();
  for (const tile of typeof tiles === 'object' ? tiles : [tiles]) {
    if (typeof tile !== 'string') {
      requireWholeNumber('a tile index', tile, 0, rules.tileCount - 1);
      found.add(tile);
      continue;
    }
    const named = rules.names.indexOf(tile);
    const group = rules.groups.get(tile);
    if (named < 0 && !group) throw new InputError(`there is no tile or group named "${tile}"`);
    if (named >= 0) found.add(named);
    for (const member of group ?? []) found.add(member);
  }
  return [...found].sort((a, b) => a - b);
}
