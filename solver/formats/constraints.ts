import { border, ground } from '../constraints/border.ts';
import { connected } from '../constraints/connected.ts';
import { count } from '../constraints/count.ts';
import { longestRun } from '../constraints/longest-run.ts';
import { type CellReference, pin } from '../constraints/pin.ts';
import { oneKindPerRegion, oneRegionPerKind } from '../constraints/regions.ts';
import { listNames } from '../core/conflict.ts';
import type { Constraint } from '../core/constraint.ts';
import type { Rules } from '../core/rules.ts';
import { sideNames } from '../core/sides.ts';

/** A constraint as a file declares it. Tiles go by their own or a group's name. */
export type ConstraintDescription =
  | { kind: 'pin'; tiles: string[]; cell: CellReference }
  | { kind: 'border'; tiles?: string[]; sockets?: string[]; sides?: string[]; exclusive?: boolean }
  | { kind: 'ground'; tiles: string[] }
  | { kind: 'count'; tiles: string[]; min?: number; max?: number; spread?: boolean; cells?: number[] }
  | { kind: 'longest-run'; tiles: string[]; max: number; along?: string[] }
  | { kind: 'connected'; paths?: string[]; sockets?: string[]; tiles?: string[]; cells?: number[] }
  | { kind: 'one-kind-per-region' | 'one-region-per-kind'; kinds: string[][]; regions: number[][] };

/** Rules, and each tile's sockets by side where it has any. */
export interface SocketedRules {
  rules: Rules;
  forms?: readonly { faces: Readonly<Record<string, readonly string[]>> }[];
}

/** Per side, the tiles that have one of `sockets` there: the `paths` of `connected`. A bearing makes no difference. */
export function tilesWithSocket(set: SocketedRules, sockets: string | readonly string[]): Record<string, number[]> {
  const wanted = [sockets].flat();
  const isWanted = (socket: string) => wanted.some((name) => socket === name || socket.startsWith(`${name}@`));
  const tilesOn = (side: string) =>
    (set.forms ?? []).flatMap((form, tile) => (form.faces[side].some(isWanted) ? tile : []));
  return Object.fromEntries(sideNames(set.rules.labels).map((side) => [side, tilesOn(side)]));
}

/** Names that the rules lack, as a subset's do, stand for no tiles. */
export function constraintsFrom(descriptions: readonly ConstraintDescription[], set: SocketedRules): Constraint[] {
  const known = new Set([...set.rules.names, ...set.rules.groups.keys()]);
  const present = (names: readonly string[]) => names.filter((name) => known.has(name));

  return descriptions.flatMap((description): Constraint | Constraint[] => {
    switch (description.kind) {
      case 'pin':
        return pin(description.cell, present(description.tiles));
      case 'border': {
        const { tiles, sockets, sides, exclusive } = description;
        const byTiles = tiles ? [border({ tiles: present(tiles), sides, exclusive })] : [];
        return sockets ? [...byTiles, ...socketBorders(set, sockets, sides)] : byTiles;
      }
      case 'ground':
        return ground(present(description.tiles));
      case 'count':
        return count({ ...description, tiles: present(description.tiles) });
      case 'longest-run':
        return longestRun({ ...description, tiles: present(description.tiles) });
      case 'connected': {
        const { paths = [], sockets, tiles, cells } = description;
        const name = `one connected network of ${listNames(sockets ?? paths, 'and')}`;
        const carriers = sockets ? tilesWithSocket(set, sockets) : present(paths);
        return connected({ paths: carriers, tiles: tiles && present(tiles), cells, name });
      }
      default:
        return regionRule(description.kind, description.regions, description.kinds.map(present));
    }
  });
}

/** Every face that looks off the map has one of `sockets`. */
function socketBorders(set: SocketedRules, sockets: string[], sides = sideNames(set.rules.labels)): Constraint[] {
  const tilesBySide = tilesWithSocket(set, sockets);
  return sides.map((side) => ({
    ...border({ tiles: tilesBySide[side] ?? [], sides: [side] }),
    name: `the ${side} border of ${listNames(sockets, 'or')}`,
  }));
}

/** `regions` lists each region's cells. How many cells there are in all is known only when a run starts. */
function regionRule(kind: string, regions: number[][], kinds: string[][]): Constraint {
  const rule = kind === 'one-kind-per-region' ? oneKindPerRegion : oneRegionPerKind;
  return {
    name: kind.replaceAll('-', ' '),
    start(wave) {
      const regionOf = new Int32Array(wave.topology.cellCount).fill(-1);
      for (const [region, cells] of regions.entries()) for (const cell of cells) regionOf[cell] = region;
      return rule({ regionOf, kinds }).start(wave);
    },
  };
}
