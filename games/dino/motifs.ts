import { defineRules, GRID_LABELS, type Rules } from 'collapse-arcade';

/**
 * A picture of one or more tiles, such as a house or a bridge. Its tiles' inner edges fit only each other, so the
 * solver always lays it whole; a middle column or row that stretches also fits itself, and so may repeat.
 */
export interface Motif {
  name: string;
  columns?: number;
  rows?: number;
  /** How many drawings of it there are, which mix freely. 0 is for empty space. */
  versions?: number;
  /** Of its top left tile. */
  weight: number;
  /** The edges at its top and bottom. Edges of one name fit each other. */
  above: string;
  below: string;
  /** The weight of another middle column, against 1 for ending. */
  wider?: number;
  /** Whether its middle row repeats. */
  taller?: boolean;
}

export interface Scenery {
  rules: Rules;
  /** Each tile's frame, without the sheet's name, or '' for empty space. */
  frames: string[];
}

function tilesOf({ name, columns = 1, rows = 1, versions = 1, weight, above, below, wider, taller }: Motif) {
  const upright = (seam: number, row: number) =>
    seam === 0 || seam === columns ? 'open' : `${name} row ${row} seam ${wider ? 1 : seam}`;
  const level = (seam: number, column: number) =>
    seam === 0 ? above : seam === rows ? below : `${name} column ${column} seam ${taller ? 1 : seam}`;
  const drawings = Math.max(1, versions);
  return Array.from({ length: columns * rows * drawings }, (_, index) => {
    const column = index % columns;
    const row = Math.floor(index / columns) % rows;
    const tile = `${name}-${column}-${row}-${Math.floor(index / (columns * rows))}`;
    return {
      name: tile,
      frame: versions > 0 ? tile : '',
      weight: (column === 0 ? weight : column === 1 ? (wider ?? 1) : 1) / drawings,
      groups: [`under ${level(row, column)}`, `over ${level(row + 1, column)}`],
      west: upright(column, row),
      east: upright(column + 1, row),
      north: level(row, column),
      south: level(row + 1, column),
    };
  });
}

/** Tiles are grouped by their edges, as `under sky` or `over street`. */
export function sceneryOf(motifs: readonly Motif[]): Scenery {
  const tiles = motifs.flatMap(tilesOf);
  const fits = (from: number, to: number, label: string) =>
    label === 'east' ? tiles[from].east === tiles[to].west : tiles[from].south === tiles[to].north;
  return { rules: defineRules({ tiles, labels: GRID_LABELS, fits }), frames: tiles.map(({ frame }) => frame) };
}
