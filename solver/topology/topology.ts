import { sideNamed, sideNames } from '../core/sides.ts';

/** Cells, numbered from 0, and the directed labelled edges between them. Plain data, so it can be posted to a worker. */
export interface Topology {
  readonly kind: 'grid' | 'hex' | 'graph';
  readonly cellCount: number;
  /** Cell `x + width * (y + height * z)` lies at x, y, z. A graph is one row. */
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly labels: readonly string[];
  readonly cellNames?: readonly string[];
  /** 0 for each cell that is left out. */
  readonly mask?: Uint8Array;
  /** @internal Per cell, where its run of `links` starts. Cells with like surroundings share one run. */
  readonly linksAt: Int32Array;
  /** @internal Runs of a count, then that many pairs of a side and the distance to the cell on that side. */
  readonly links: Int32Array;
}

export interface Link {
  cell: number;
  side: string;
  label: string;
}

/** Every edge at a cell, whichever way it points. */
export function linksOf(topology: Topology, cell: number): Link[] {
  const sides = sideNames(topology.labels);
  const found: Link[] = [];
  forEachLink(topology, cell, (other, side) => {
    found.push({ cell: other, side: sides[side], label: topology.labels[side >> 1] });
  });
  return found;
}

/** @internal */
export function forEachLink(topology: Topology, cell: number, visit: (other: number, side: number) => void): void {
  const { links } = topology;
  const start = topology.linksAt[cell];
  for (let at = start + 1, end = at + 2 * links[start]; at < end; at += 2) visit(cell + links[at + 1], links[at]);
}

/** @internal The first cell on a numbered side, or -1. */
export function cellOnSide({ links, linksAt }: Topology, cell: number, side: number): number {
  const start = linksAt[cell];
  for (let at = start + 1, end = at + 2 * links[start]; at < end; at += 2) {
    if (links[at] === side) return cell + links[at + 1];
  }
  return -1;
}

/** The first cell on `side` of `cell`, or -1 where there is none. */
export function neighbour(topology: Topology, cell: number, side: string): number {
  return cellOnSide(topology, cell, sideNamed(topology.labels, side));
}

export function cellAt({ width, height }: Topology, x: number, y: number, z = 0): number {
  return x + width * (y + height * z);
}

export function positionOf({ width, height }: Topology, cell: number): { x: number; y: number; z: number } {
  return { x: cell % width, y: Math.floor(cell / width) % height, z: Math.floor(cell / (width * height)) };
}

/** How messages name a cell. */
export function describeCell(topology: Topology, cell: number): string {
  if (topology.cellNames) return `cell "${topology.cellNames[cell]}"`;
  if (topology.kind === 'graph') return `cell ${cell}`;
  const { x, y, z } = positionOf(topology, cell);
  return topology.labels.includes('up') ? `cell (${x}, ${y}, ${z})` : `cell (${x}, ${y})`;
}
