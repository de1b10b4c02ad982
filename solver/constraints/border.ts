import type { Constraint } from '../core/constraint.ts';
import type { Tiles } from '../core/rules.ts';
import { sideNamed, sideNames } from '../core/sides.ts';
import { cellOnSide, positionOf, type Topology } from '../topology/topology.ts';
import { listed, nameTiles } from './names.ts';

export interface BorderOptions {
  tiles: Tiles;
  /** Default: every side. */
  sides?: readonly string[];
  /** Whether the tiles are also banned away from the border. */
  exclusive?: boolean;
}

/** Only `tiles` stand where the map ends, at its edge or its mask. Along a wrapping axis, that is at the seam. */
export function border({ tiles, sides, exclusive = false }: BorderOptions): Constraint {
  const wanted = listed(tiles);
  return {
    name: `the ${sides ? `${sides.join(' and ')} ` : ''}border of ${nameTiles(wanted)}`,
    start(wave) {
      const { topology } = wave;
      const set = wave.setOf(wanted);
      const numbers = (sides ?? sideNames(topology.labels)).map((side) => sideNamed(topology.labels, side));
      for (let cell = 0; cell < topology.cellCount; cell++) {
        if (numbers.some((side) => endsOnSide(topology, cell, side))) wave.keep(cell, set);
        else if (exclusive) wave.ban(cell, set);
      }
    },
  };
}

/** `tiles` make up the bottom row, or in 3D the bottom layer, and stand nowhere else. */
export function ground(tiles: Tiles): Constraint {
  const wanted = listed(tiles);
  return {
    name: `the ground of ${nameTiles(wanted)}`,
    start(wave) {
      const { topology } = wave;
      const set = wave.setOf(wanted);
      const bottom = lowestRow(topology);
      for (let cell = 0; cell < topology.cellCount; cell++) {
        if (positionOf(topology, cell).y === bottom) wave.keep(cell, set);
        else wave.ban(cell, set);
      }
    },
  };
}

/** The lowest y that the mask leaves a cell in. It counts upwards in 3D, and downwards otherwise. */
function lowestRow(topology: Topology): number {
  const { mask, height, labels } = topology;
  const rows = new Set(mask ? [] : [0, height - 1]);
  mask?.forEach((isInside, cell) => {
    if (isInside) rows.add(positionOf(topology, cell).y);
  });
  return [...rows].sort((a, b) => a - b).at(labels.includes('up') ? 0 : -1) ?? 0;
}

function endsOnSide(topology: Topology, cell: number, side: number): boolean {
  const other = cellOnSide(topology, cell, side);
  if (other < 0) return true;
  if (topology.kind === 'graph') return false;
  // Along a label, cells count upwards, so a step that does not has crossed the seam.
  const crossesSeam = side % 2 === 0 ? other <= cell : other >= cell;
  return crossesSeam || Math.abs(positionOf(topology, other).x - positionOf(topology, cell).x) > 1;
}
