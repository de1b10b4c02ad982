import type { Constraint } from '../core/constraint.ts';
import type { Problem } from '../core/problem.ts';
import type { Rules } from '../core/rules.ts';
import type { Wave } from '../core/wave.ts';
import type { Mask, Wrap } from '../topology/lattice.ts';
import type { Picture } from './picture.ts';

/** In pixels for the overlap model, and in cells otherwise. */
export interface Output {
  width: number;
  height: number;
  /** Only for 3D tile sets. Default 1. */
  depth?: number;
  wrap?: Wrap;
  /** One value per cell. Not for the overlap model. */
  mask?: Mask;
}

/** Rules learned or read from a user's material, and the way from a result back to a picture. */
export interface Model {
  readonly kind: 'overlap' | 'blocks' | 'tiles';
  readonly rules: Rules;
  /** What a tile looks like. For the overlap model, its whole pattern. */
  pictureOf(tile: number): Picture;
  plan(output: Output): Plan;
}

/** The problem that makes one output. Spread it to add to it: `{ ...plan, constraints: [...plan.constraints, more] }`. */
export interface Plan extends Problem {
  readonly constraints: readonly Constraint[];
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  /** Draws a tile per cell. A cell with -1 stays transparent. */
  render(tiles: ArrayLike<number>): Picture;
  /** Draws a run as it stands: an open cell is the weighted blend of its options. */
  preview(wave: Wave): Picture;
  /** Pins that keep the opaque pixels of a picture of the output's size. */
  pinsFrom(picture: Picture): Constraint[];
}
