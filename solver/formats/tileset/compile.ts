import type { Constraint } from '../../core/constraint.ts';
import { InputError } from '../../core/errors.ts';
import { packLists } from '../../core/lists.ts';
import { defineRules, type Relation, type Rules, type TileDefinition } from '../../core/rules.ts';
import { oppositeSide, sideNames } from '../../core/sides.ts';
import type { TileShape } from '../../models/tiled.ts';
import { GRID_3D_LABELS, GRID_LABELS } from '../../topology/grid.ts';
import { HEX_LABELS } from '../../topology/hex.ts';
import { constraintsFrom } from '../constraints.ts';
import { fileLimits, requireFewTiles } from '../limits.ts';
import { type Art, type Faces, RINGS, type TileDescription, type TileSetDescription } from './description.ts';
import { moveFaces, type Pose, Sockets } from './sockets.ts';

const LABELS = { square: GRID_LABELS, hex: HEX_LABELS, cube: GRID_3D_LABELS };

/** One form of a described tile: a tile as the solver knows it. Its pose says how to draw its art or model. */
export interface TileForm extends Pose {
  /** The tile's name if this is its only form; otherwise such as `road 1`, or `road 1m` when mirrored. */
  name: string;
  base: TileDescription;
  art?: Art;
  /** The sockets on every side, as they lie in this form. */
  faces: Faces;
  veto: Faces;
}

export interface CompiledTileSet {
  grid: TileShape;
  /** A described tile's name stands for all its forms. */
  rules: Rules;
  /** By tile index. */
  forms: TileForm[];
  /** Those that the set declares. */
  constraints: Constraint[];
}

/** Works out a set's rules. It needs no pictures, and passes over names that stand for nothing. */
export function compileTileSet(set: TileSetDescription): CompiledTileSet {
  if (set.tiles.length === 0) throw new InputError('the set has no tiles');
  requireFewTiles(set.tiles.reduce((sum, tile) => sum + formCountOf(tile), 0));
  const sockets = new Sockets(set);
  const forms = set.tiles.flatMap((tile) => formsOf(set.grid, tile, sockets));
  const tiles = forms.map(({ name, base }): TileDefinition => {
    return { name, weight: base.weight, groups: [...(name === base.name ? [] : [base.name]), ...(base.groups ?? [])] };
  });
  const labels = [...LABELS[set.grid]];
  const sides = sideNames(labels);
  const relations = sides.map((side, index) => relate(forms, sockets, side, sides[oppositeSide(index)]));
  const rules = { ...defineRules({ tiles, pairs: [] }), labels, relations };
  return { grid: set.grid, rules, forms, constraints: constraintsFrom(set.constraints ?? [], { rules, forms }) };
}

export const formCountOf = ({ rotations = 1, mirror }: TileDescription): number => rotations * (mirror ? 2 : 1);

export function formNamesOf(tile: TileDescription): string[] {
  const { name, rotations = 1 } = tile;
  const length = formCountOf(tile);
  if (length === 1) return [name];
  return Array.from({ length }, (_, index) => `${name} ${index % rotations}${index < rotations ? '' : 'm'}`);
}

function formsOf(grid: TileShape, base: TileDescription, sockets: Sockets): TileForm[] {
  const { rotations = 1, turn = 0, art = [] } = base;
  const steps = RINGS[grid].length;
  return formNamesOf(base).map((name, index) => {
    const pose = { rotation: index % rotations, mirrored: index >= rotations };
    const hasOwnArt = art.length > 1;
    return {
      name,
      base,
      art: art[hasOwnArt ? index : 0],
      rotation: hasOwnArt ? 0 : (pose.rotation + (pose.mirrored ? steps - turn : turn)) % steps,
      mirrored: pose.mirrored && !hasOwnArt,
      faces: sockets.posed(base.faces, pose),
      veto: moveFaces(grid, base.veto ?? {}, pose),
    };
  });
}

const namesOf = ({ name, base }: TileForm) => [name, base.name, ...(base.groups ?? [])];

/** What may stand on `side` of each form. Forms that are alike there are worked out once. */
function relate(forms: readonly TileForm[], sockets: Sockets, side: string, facing: string): Relation {
  const holders = new Map<string, number[]>();
  forms.forEach((form, tile) => {
    for (const socket of form.faces[facing]) holders.get(socket)?.push(tile) ?? holders.set(socket, [tile]);
  });
  const everyVeto = new Set(forms.flatMap((form) => form.veto[facing]));
  const names = forms.map(namesOf);

  function allowedBeside(form: TileForm, vetoedAs: string[]): Int32Array {
    const allowed = new Set<number>();
    for (const socket of form.faces[side]) {
      const partner = sockets.partnerOf(socket, side);
      if (sockets.isExclusive(socket) || sockets.isExclusive(partner)) continue;
      for (const tile of holders.get(partner) ?? []) allowed.add(tile);
    }
    for (const socket of form.faces[side]) {
      if (sockets.isExclusive(socket)) for (const tile of holders.get(socket) ?? []) allowed.delete(tile);
    }
    const isVetoed = (tile: number) =>
      form.veto[side].some((name) => names[tile].includes(name)) ||
      vetoedAs.some((name) => forms[tile].veto[facing].includes(name));
    return Int32Array.from(allowed)
      .filter((tile) => !isVetoed(tile))
      .sort();
  }

  const classByKey = new Map<string, number>();
  const classes: Int32Array[] = [];
  let pairs = 0;
  const classOf = Int32Array.from(forms, (form, tile) => {
    const vetoedAs = names[tile].filter((name) => everyVeto.has(name));
    const key = JSON.stringify([form.faces[side], form.veto[side], vetoedAs]);
    const known = classByKey.get(key);
    if (known !== undefined) return known;
    const allowed = allowedBeside(form, vetoedAs);
    pairs += allowed.length;
    if (pairs > fileLimits.pairs) throw new InputError(`the set allows over ${fileLimits.pairs} pairs, the limit`);
    classByKey.set(key, classes.length);
    return classes.push(allowed) - 1;
  });
  return { classOf, allowed: packLists(classes) };
}
