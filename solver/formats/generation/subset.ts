import { InputError } from '../../core/errors.ts';
import { listAt, packLists } from '../../core/lists.ts';
import { findTiles, type Rules } from '../../core/rules.ts';
import { quote, suggest } from '../names.ts';
import type { TileSource } from '../sources/source.ts';

/** The source with only the tiles of one of its subsets. Without a name, it is the source itself. */
export function subsetOf(source: TileSource, name?: string): TileSource {
  if (name === undefined) return source;
  const { rules, subsets } = source;
  const subset = subsets.find((other) => other.name === name.normalize());
  if (!subset) {
    const names = subsets.map((other) => other.name);
    const hint = suggest(name, names) || `; it has ${names.slice(0, 20).map(quote).join(', ') || 'none'}`;
    throw new InputError(`${source.name} has no subset named ${quote(name)}${hint}`);
  }
  const known = new Set([...rules.names, ...rules.groups.keys()]);
  const present = subset.tiles.filter((tile) => known.has(tile));
  const kept = findTiles(rules, present);
  if (kept.length === 0) throw new InputError(`the subset ${quote(name)} has no tiles`);
  const pick = <Item>(items: readonly Item[]) => kept.map((tile) => items[tile]);
  return {
    ...source,
    rules: keepOnly(rules, kept),
    pictures: pick(source.pictures),
    forms: source.forms && pick(source.forms),
  };
}

function keepOnly(rules: Rules, kept: readonly number[]): Rules {
  const newIndexes = new Map(kept.map((tile, index) => [tile, index]));
  const renumber = (tiles: Iterable<number>) => [...tiles].flatMap((tile) => newIndexes.get(tile) ?? []);
  const groups = [...rules.groups].map(([name, tiles]) => [name, renumber(tiles)] as const);
  return {
    tileCount: kept.length,
    names: kept.map((tile) => rules.names[tile]),
    weights: Float64Array.from(kept, (tile) => rules.weights[tile]),
    groups: new Map(groups.filter(([, tiles]) => tiles.length > 0)),
    labels: rules.labels,
    relations: rules.relations.map(({ classOf, allowed }) => {
      const newClasses = new Map([...new Set(kept.map((tile) => classOf[tile]))].map((old, index) => [old, index]));
      return {
        classOf: Int32Array.from(kept, (tile) => newClasses.get(classOf[tile]) ?? 0),
        allowed: packLists([...newClasses.keys()].map((old) => renumber(listAt(allowed, old)))),
      };
    }),
  };
}
