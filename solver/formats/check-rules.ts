import { listNames } from '../core/conflict.ts';
import { invertLists, listAt, positionsByKey } from '../core/lists.ts';
import { findTiles, type Rules } from '../core/rules.ts';
import { oppositeSide, sideNames } from '../core/sides.ts';
import type { ConstraintDescription } from './constraints.ts';
import type { Finding } from './findings.ts';
import { quote } from './names.ts';

/** Why a tile cannot stand with neighbours on all its sides. */
export interface DeadEnd {
  tile: number;
  /** The sides that nothing fits at all. */
  bareSides: string[];
  reason: string;
  /** Whether it cannot even stand at the edge, because the sides that fail it are opposite. */
  isHopeless: boolean;
}

/** Such as `"bridge" can never be placed: nothing fits its east or west face`. */
export function describeDeadEnd(name: string, { isHopeless, reason }: DeadEnd): string {
  return `${quote(name)} can never be placed${isHopeless ? '' : " away from the map's edge"}: ${reason}`;
}

/** A warning for each dead end, but only one for all the forms of a tile. */
export function warnOfDeadEnds(
  rules: Rules,
  about: (tile: number) => Pick<Finding, 'file' | 'line' | 'tile'>,
  constraints: readonly ConstraintDescription[] = [],
): Finding[] {
  const warnings = new Map<string | undefined, Finding>();
  for (const deadEnd of findDeadEnds(rules, constraints)) {
    const subject = about(deadEnd.tile);
    if (warnings.has(subject.tile)) continue;
    const message = describeDeadEnd(rules.names[deadEnd.tile], deadEnd);
    warnings.set(subject.tile, { severity: 'warning', ...subject, message });
  }
  return [...warnings.values()];
}

/**
 * The tiles of a grid that can never be placed away from the map's edge: those with a face that nothing fits, and then
 * those that need one of them. A face that a border or the ground puts at the edge needs no neighbour.
 */
export function findDeadEnds(rules: Rules, constraints: readonly ConstraintDescription[] = []): DeadEnd[] {
  const sides = sideNames(rules.labels).map((name, index) => {
    const { classOf, allowed } = rules.relations[index];
    const classCount = allowed.starts.length - 1;
    return {
      name,
      atEdge: tilesAtEdge(rules, constraints, name),
      allowedBeside: (tile: number) => listAt(allowed, classOf[tile]),
      members: positionsByKey(classOf, classCount),
      classesAllowing: invertLists(allowed, rules.tileCount),
      alive: Int32Array.from({ length: classCount }, (_, kind) => listAt(allowed, kind).length),
    };
  });

  const deadEnds = new Map<number, DeadEnd>();
  for (let tile = 0; tile < rules.tileCount; tile++) {
    const bare = sides.filter((side) => side.allowedBeside(tile).length === 0 && !side.atEdge.has(tile));
    const bareSides = bare.map((side) => side.name);
    const reason = `nothing fits its ${bareSides.join(', ').replace(/, (?=\w+$)/, ' or ')} face`;
    const isHopeless = bare.some((side) => bare.includes(sides[oppositeSide(sides.indexOf(side))]));
    if (bare.length > 0) deadEnds.set(tile, { tile, bareSides, reason, isHopeless });
  }
  // The loop also visits the entries that it adds.
  for (const dead of deadEnds.keys()) {
    for (const side of sides) {
      for (const kind of listAt(side.classesAllowing, dead)) {
        if (--side.alive[kind] > 0) continue;
        for (const tile of listAt(side.members, kind)) {
          if (deadEnds.has(tile) || side.atEdge.has(tile)) continue;
          const needed = Array.from(side.allowedBeside(tile), (other) => rules.names[other]);
          const reason = `its ${side.name} face fits only ${listNames(needed, 'or')}, which cannot be placed either`;
          deadEnds.set(tile, { tile, bareSides: [], reason, isHopeless: false });
        }
      }
    }
  }
  return [...deadEnds.values()].sort((a, b) => a.tile - b.tile);
}

function tilesAtEdge(rules: Rules, constraints: readonly ConstraintDescription[], side: string): Set<number> {
  const bottom = rules.labels.includes('up') ? 'down' : 'south';
  const names = constraints.flatMap((constraint) => {
    if (constraint.kind === 'ground') return side.startsWith(bottom) ? constraint.tiles : [];
    return constraint.kind === 'border' && (constraint.sides?.includes(side) ?? true) ? (constraint.tiles ?? []) : [];
  });
  const known = names.filter((name) => rules.groups.has(name) || rules.names.includes(name));
  return new Set(findTiles(rules, known));
}
