import type { Constraint } from '../core/constraint.ts';
import { InputError, requireWholeNumber } from '../core/errors.ts';
import type { Tiles } from '../core/rules.ts';
import { cellAt, describeCell, type Topology } from '../topology/topology.ts';
import { listed, nameTiles } from './names.ts';

/** A cell's index, its name in a graph, or its position. */
export type CellReference = number | string | { x: number; y: number; z?: number };

/** One of `tiles` stands at `cell`. */
export function pin(cell: CellReference, tiles: Tiles, name?: string): Constraint {
  const wanted = listed(tiles);
  return {
    name: name ?? `the pin of ${nameTiles(wanted)} at ${nameCell(cell)}`,
    start(wave) {
      const index = findCell(wave.topology, cell);
      if (wave.topology.mask?.[index] === 0) {
        throw new InputError(`${describeCell(wave.topology, index)} is masked out, so nothing can be pinned there`);
      }
      wave.keep(index, wave.setOf(wanted));
    },
  };
}

function nameCell(cell: CellReference): string {
  if (typeof cell !== 'object') return `cell ${JSON.stringify(cell)}`;
  return `(${[cell.x, cell.y, cell.z].filter((value) => value !== undefined).join(', ')})`;
}

function findCell(topology: Topology, cell: CellReference): number {
  if (typeof cell === 'string') {
    const index = topology.cellNames?.indexOf(cell) ?? -1;
    if (index < 0) throw new InputError(`a pin names the cell "${cell}", which does not exist`);
    return index;
  }
  if (typeof cell === 'number') {
    requireWholeNumber("a pin's cell", cell, 0, topology.cellCount - 1);
    return cell;
  }
  requireWholeNumber("a pin's x", cell.x, 0, topology.width - 1);
  requireWholeNumber("a pin's y", cell.y, 0, topology.height - 1);
  requireWholeNumber("a pin's z", cell.z ?? 0, 0, topology.depth - 1);
  return cellAt(topology, cell.x, cell.y, cell.z);
}
