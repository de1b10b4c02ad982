import type { CellReference } from '../../constraints/pin.ts';
import { InputError, requireWholeNumber } from '../../core/errors.ts';
import { findTiles, type Rules } from '../../core/rules.ts';
import { cellAt, type Topology } from '../../topology/topology.ts';
import { quote, suggest } from '../names.ts';
import type { TileReference } from './settings.ts';

// On a command line, tiles and cells are text. A name wins over any other reading of it.

/** Text may also be an index, as `3` or `@3`, or several tiles with commas between them. */
export function resolveTiles(rules: Rules, tiles: TileReference | readonly TileReference[]): TileReference[] {
  if (typeof tiles === 'object') return tiles.flatMap((tile) => resolveTiles(rules, tile));
  if (typeof tiles === 'number') return findTiles(rules, tiles);
  const text = tiles.trim().normalize();
  const name = [text, text.toLowerCase()].find((other) => rules.groups.has(other) || rules.names.includes(other));
  if (name !== undefined) return [name];
  if (/^@?\d+$/.test(text)) return findTiles(rules, Number(text.replace('@', '')));
  if (text.includes(',')) return resolveTiles(rules, text.split(','));
  const hint = suggest(text, [...rules.groups.keys(), ...rules.names]);
  throw new InputError(
    `there is no tile or group named ${quote(text)}${hint || '; collapse check --tiles lists them'}`,
  );
}

export function writeTiles(tiles: TileReference | readonly TileReference[]): string {
  return [tiles]
    .flat()
    .map((tile) => (typeof tile === 'number' ? `@${tile}` : tile))
    .join();
}

/** Text may also be an index, as `3` or `@3`, or a position, as `3,4` or `3,0,4`. */
export function resolveCell(topology: Topology, cell: CellReference): number {
  if (typeof cell === 'number') {
    requireWholeNumber("a cell's index", cell, 0, topology.cellCount - 1);
    return cell;
  }
  if (typeof cell === 'object') {
    const { x, y, z = 0 } = cell;
    requireWholeNumber("a cell's x", x, 0, topology.width - 1);
    requireWholeNumber("a cell's y", y, 0, topology.height - 1);
    requireWholeNumber("a cell's z", z, 0, topology.depth - 1);
    return cellAt(topology, x, y, z);
  }
  const { cellNames = [] } = topology;
  const named = cellNames.indexOf(cell.normalize());
  if (named >= 0) return named;
  if (/^@?\d+$/.test(cell)) return resolveCell(topology, Number(cell.replace('@', '')));
  const [x, y, z] = cell.split(',').map(Number);
  if (/^-?\d+(, *-?\d+){1,2}$/.test(cell)) return resolveCell(topology, { x, y, z });
  throw new InputError(
    `there is no cell ${quote(cell)}${topology.kind === 'graph' ? suggest(cell, cellNames) : '; write X,Y'}`,
  );
}

export function writeCell(cell: CellReference): string {
  if (typeof cell !== 'object') return typeof cell === 'number' ? `@${cell}` : cell;
  return [cell.x, cell.y, ...(cell.z === undefined ? [] : [cell.z])].join();
}
