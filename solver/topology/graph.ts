import { InputError, requireWholeNumber } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import type { Topology } from './topology.ts';

/** Cells go by index or by name. */
export type Edge = readonly [from: number | string, to: number | string, label: string];

export interface GraphOptions {
  /** How many cells there are, or their names. */
  cells: number | readonly string[];
  /** Several may join one pair of cells, and one may join a cell to itself. */
  edges: Iterable<Edge>;
}

/** Any directed multigraph with labelled edges. */
export function graph({ cells, edges }: GraphOptions): Topology {
  const cellNames = typeof cells === 'number' ? undefined : [...cells];
  const cellCount = typeof cells === 'number' ? cells : cells.length;
  requireWholeNumber('the number of cells', cellCount, 1, limits.cells);
  const indexOf = cellFinder(cellCount, cellNames ?? []);
  const labelIndexes = new Map<string, number>();
  const ends: number[] = [];
  const degrees = new Int32Array(cellCount);
  for (const edge of edges) {
    const [from, to] = [indexOf(edge[0]), indexOf(edge[1])];
    const label = labelIndexes.get(edge[2]) ?? labelIndexes.size;
    labelIndexes.set(edge[2], label);
    ends.push(from, to, label);
    degrees[from]++;
    degrees[to]++;
  }

  const linksAt = new Int32Array(cellCount);
  for (let cell = 1; cell < cellCount; cell++) linksAt[cell] = linksAt[cell - 1] + 1 + 2 * degrees[cell - 1];
  const links = new Int32Array(cellCount + 4 * (ends.length / 3));
  function link(cell: number, side: number, other: number): void {
    const at = linksAt[cell] + 1 + 2 * links[linksAt[cell]]++;
    links[at] = side;
    links[at + 1] = other - cell;
  }
  for (let at = 0; at < ends.length; at += 3) {
    link(ends[at], 2 * ends[at + 2], ends[at + 1]);
    link(ends[at + 1], 2 * ends[at + 2] + 1, ends[at]);
  }
  const labels = [...labelIndexes.keys()];
  return { kind: 'graph', cellCount, width: cellCount, height: 1, depth: 1, labels, cellNames, linksAt, links };
}

function cellFinder(cellCount: number, names: readonly string[]): (cell: number | string) => number {
  const indexByName = new Map<string, number>();
  names.forEach((name, index) => {
    if (indexByName.has(name)) throw new InputError(`two cells are named "${name}"`);
    indexByName.set(name, index);
  });
  return (cell) => {
    const index = typeof cell === 'string' ? indexByName.get(cell) : cell;
    if (index === undefined) throw new InputError(`an edge names the cell "${cell}", which does not exist`);
    requireWholeNumber("an edge's cell", index, 0, cellCount - 1);
    return index;
  };
}
