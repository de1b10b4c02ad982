import { includesDirection } from './compass.ts';
import type { Land } from './land.ts';
import { explore } from './paths.ts';

/** The cells of each separate network of roads, largest first. */
export function roadNetworks(land: Land): number[][] {
  const costOf = (from: number, _to: number, direction: number) =>
    includesDirection(land.roads[from], direction) ? 1 : Infinity;
  const networks: number[][] = [];
  const found = new Set<number>();
  for (let cell = 0; cell < land.roads.length; cell++) {
    if (land.roads[cell] === 0 || found.has(cell)) continue;
    const network = [...explore(land, { starts: [cell], costOf }).keys()];
    for (const member of network) found.add(member);
    networks.push(network);
  }
  return networks.sort((a, b) => b.length - a.length);
}
