import * as v from 'valibot';
import { limits } from '../../core/limits.ts';
import { connectedEntries, countEntries, kindMessage, longestRunSchema } from '../constraint-schemas.ts';
import { list, name, names, oneOrMore, table, valueThatIs, version, weight, whole } from '../text/schema.ts';

const cell = valueThatIs("a cell's name or index", (input) => {
  if (typeof input === 'string') return input.trim().normalize();
  return typeof input === 'number' && Number.isInteger(input) && input >= 0 ? input : undefined;
});

const someCells = v.optional(oneOrMore(cell));
const tileTable = table({ name, weight: v.optional(weight), groups: v.optional(names) });
const tile = v.lazy((input) => (typeof input === 'object' ? tileTable : name));

const TRIPLE = '[from, to, label]';
const notATriple = valueThatIs<never>(TRIPLE, () => undefined);

function triple<End extends v.GenericSchema>(end: End) {
  const schema = v.tuple([end, end, name]);
  return v.lazy((input) => (Array.isArray(input) && input.length === 3 ? schema : notATriple));
}

const regionEntries = { kinds: list(names), regions: list(list(cell)) };

const constraint = v.variant(
  'kind',
  [
    table({ ...countEntries, cells: someCells }),
    longestRunSchema,
    table({ ...connectedEntries, paths: names, cells: someCells }),
    table({ kind: v.literal('one-kind-per-region'), ...regionEntries }),
    table({ kind: v.literal('one-region-per-kind'), ...regionEntries }),
  ],
  kindMessage,
);

export const headSchema = v.object({ version }, 'an object');

export const graphSchema = table({
  version,
  name: v.optional(name),
  tiles: list(tile),
  cells: v.lazy((input) => (Array.isArray(input) ? list(name) : whole(1, limits.cells))),
  edges: list(triple(cell)),
  rules: v.optional(list(triple(names)), []),
  different: v.optional(names, []),
  pins: v.optional(list(table({ cell, tiles: names })), []),
  constraints: v.optional(list(constraint), []),
});

export type GraphFile = v.InferOutput<typeof graphSchema>;
