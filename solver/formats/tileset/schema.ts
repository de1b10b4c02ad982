import * as v from 'valibot';
import type { TileShape } from '../../models/tiled.ts';
import { connectedEntries, countEntries, kindMessage, longestRunSchema } from '../constraint-schemas.ts';
import {
  choice,
  colour,
  flag,
  list,
  name,
  names,
  oneOrMore,
  table,
  valueThatIs,
  version,
  weight,
  whole,
} from '../text/schema.ts';
import { RINGS, sidesOf } from './description.ts';

const grid = v.optional(choice(['square', 'hex', 'cube']), 'square');

/** Read first: the version says whether the rest can be read, and the grid says which sides there are. */
export const headSchema = v.object({ version, grid }, 'a table of keys and values');

const art = valueThatIs("a frame's number or a file's name", (input) => {
  const isFrame = typeof input === 'number' && Number.isInteger(input) && input >= 0;
  return isFrame || (typeof input === 'string' && input.trim() !== '') ? input : undefined;
});

const position = v.pipe(
  list(whole(0)),
  v.check((axes) => axes.length === 2 || axes.length === 3, '[x, y] or [x, y, z]'),
  v.transform(([x, y, z]) => (z === undefined ? { x, y } : { x, y, z })),
);

const constraint = v.variant(
  'kind',
  [
    table({ kind: v.literal('pin'), tiles: names, cell: position }),
    table({
      kind: v.literal('border'),
      tiles: v.optional(names),
      sockets: v.optional(names),
      sides: v.optional(names),
      exclusive: v.optional(flag),
    }),
    table({ kind: v.literal('ground'), tiles: names }),
    table(countEntries),
    longestRunSchema,
    table({ ...connectedEntries, sockets: v.optional(names) }),
  ],
  kindMessage,
);

const socket = table({
  name,
  colour: v.optional(colour),
  exclusive: v.optional(flag),
  reverse: v.optional(name),
  meets: v.optional(name),
});

const sheet = table({
  file: name,
  width: whole(1),
  height: whole(1),
  margin: v.optional(whole(0)),
  spacing: v.optional(whole(0)),
});

function tileSchema(shape: TileShape) {
  const steps = RINGS[shape].length;
  const faces = Object.fromEntries(['sides', ...sidesOf(shape)].map((side) => [side, v.optional(names)]));
  return table({
    ...(faces as Record<never, never>),
    name,
    groups: v.optional(names),
    weight: v.optional(weight),
    art: v.optional(oneOrMore(art)),
    model: v.optional(name),
    shape: v.optional(name),
    colour: v.optional(colour),
    turn: v.optional(whole(0, steps - 1)),
    rotations: v.optional(whole(1, steps)),
    mirror: v.optional(flag),
    corners: v.optional(v.pipe(list(name), v.length(steps, `a list of ${steps}`))),
    veto: v.optional(table(faces)),
  });
}

export function tileSetSchema(shape: TileShape) {
  return table({
    version,
    name: v.optional(name),
    grid,
    sheet: v.optional(sheet),
    sockets: v.optional(list(socket), []),
    tiles: v.optional(list(tileSchema(shape)), []),
    subsets: v.optional(list(table({ name, tiles: names }))),
    constraints: v.optional(list(constraint)),
  });
}
