import * as v from 'valibot';
import type { ConstraintDescription } from './constraints.ts';
import type { Locate } from './findings.ts';
import type { Proofreader } from './names.ts';
import { flag, names, table, whole } from './text/schema.ts';

// What tile sets and graphs have in common when they declare constraints.

export const countEntries = {
  kind: v.literal('count'),
  tiles: names,
  min: v.optional(whole(0)),
  max: v.optional(whole(0)),
  spread: v.optional(flag),
};

export const connectedEntries = { kind: v.literal('connected'), paths: v.optional(names), tiles: v.optional(names) };

export const longestRunSchema = table({
  kind: v.literal('longest-run'),
  tiles: names,
  max: whole(1, 2 ** 24),
  along: v.optional(names),
});

export const kindMessage = ({ expected }: v.VariantIssue): string =>
  expected === 'Object' ? 'a table of keys and values' : `one of ${expected.match(/[a-z-]+/g)?.join(', ')}`;

export interface KnownNames {
  /** Tiles and groups. */
  tiles: ReadonlySet<string>;
  sockets: ReadonlySet<string>;
  sides: ReadonlySet<string>;
}

const NAMING_KEYS = [
  ['tiles', 'tile or group', 'tiles'],
  ['paths', 'tile or group', 'tiles'],
  ['kinds', 'tile or group', 'tiles'],
  ['sockets', 'socket', 'sockets'],
  ['sides', 'side', 'sides'],
  ['along', 'side', 'sides'],
] as const;

/** `locate` takes paths within the constraint. */
export function proofreadConstraint(
  constraint: ConstraintDescription,
  known: KnownNames,
  reader: Proofreader,
  locate: Locate,
): void {
  const fields: { kind: string } & { [Key in (typeof NAMING_KEYS)[number][0]]?: string[] | string[][] } = constraint;
  for (const [key, what, among] of NAMING_KEYS) {
    fields[key]?.forEach((item, index) => {
      for (const name of [item].flat()) reader.knows(what, name, known[among], () => locate([key, index]));
    });
  }
  const fault = faultOf(constraint);
  if (fault) reader.report(() => locate([]), fault);
}

function faultOf(constraint: ConstraintDescription): string | undefined {
  switch (constraint.kind) {
    case 'border':
      return constraint.tiles || constraint.sockets ? undefined : 'a border needs "tiles" or "sockets"';
    case 'connected':
      return !constraint.paths === !constraint.sockets ? 'a network needs either "paths" or "sockets"' : undefined;
    case 'longest-run':
      return constraint.along?.length === 0 ? '"along" needs at least one side' : undefined;
    case 'count': {
      const { min = 0, max = Infinity } = constraint;
      return min > max ? `"min" is ${min}, which is more than "max"` : undefined;
    }
    case 'one-kind-per-region':
    case 'one-region-per-kind': {
      const cells = constraint.regions.flatMap((region) => [...new Set(region)]);
      return new Set(cells).size < cells.length ? 'a cell is in two regions' : undefined;
    }
    default:
      return undefined;
  }
}
