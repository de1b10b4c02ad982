import { hashSeed, mix, type Seed } from '../../solver/core/random.ts';
import {
  blankVoxels,
  channelsOf,
  cubeOf,
  makeVoxels,
  turnVoxels,
  type Voxels,
  voxelAt,
  voxelColour,
} from '../../solver/formats/vox/voxels.ts';
import { writeVox } from '../../solver/formats/vox/write.ts';
import { type ColourName, palette } from '../palette.ts';

/** The voxels along each edge of a block. */
export const SIDE = 12;
export const LAST = SIDE - 1;
/** The coordinate of a block's centre, which lies between two voxels. */
export const MIDDLE = LAST / 2;

/** A palette colour, `'clear'` (which carves), or a number from `mixed`. */
export type Pigment = ColourName | 'clear' | number;

/** One pigment, or one for each voxel; `undefined` leaves that voxel as it is. */
export type Material = Pigment | ((x: number, y: number, z: number) => Pigment | undefined);

/** One coordinate, or the first and the last of a run. */
export type Span = number | readonly [first: number, last: number];
export const ALL: Span = [0, LAST];

function colourOf(pigment: Pigment): number {
  if (typeof pigment === 'number') return pigment;
  if (pigment === 'clear') return 0;
  const [blue, green, red] = channelsOf(palette[pigment]);
  return voxelColour(red, green, blue);
}

/** Neighbours in the palette are too far apart for the grain of a wall or a lawn. */
export function mixed(first: Pigment, second: Pigment, share = 0.5): number {
  const [from, to] = [first, second].map((pigment) => channelsOf(colourOf(pigment)));
  const [red, green, blue] = from.map((value, index) => Math.round(value + (to[index] - value) * share));
  return voxelColour(red, green, blue);
}

/** Any of `choices`, unrelated from voxel to voxel. */
export function mottled<Choice>(choices: readonly Choice[], seed: Seed = 0) {
  const salt = hashSeed(seed);
  return (x: number, y: number, z: number) => choices[mix(mix(mix(salt + x) + y) + z) % choices.length];
}

const pigmentAt = (material: Material, x: number, y: number, z: number) =>
  typeof material === 'function' ? material(x, y, z) : material;

/** A column of blocks being carved. x runs east, y up and z south; the front is the south. */
export class Sculpture {
  #voxels: Voxels;

  constructor(readonly storeys = 1) {
    this.#voxels = blankVoxels({ ...cubeOf(SIDE), height: storeys * SIDE });
  }

  box(xs: Span, ys: Span, zs: Span, material: Material): this {
    const { width, height, depth, colours } = this.#voxels;
    const run = (span: Span, length: number) => {
      const [first, last] = typeof span === 'number' ? [span, span] : span;
      return Array.from({ length }, (_, at) => at).slice(Math.max(first, 0), Math.max(last + 1, 0));
    };
    for (const z of run(zs, depth)) {
      for (const y of run(ys, height)) {
        for (const x of run(xs, width)) {
          const pigment = pigmentAt(material, x, y, z);
          if (pigment !== undefined) colours[x + width * (y + height * z)] = colourOf(pigment);
        }
      }
    }
    return this;
  }

  fill(material: Material): this {
    return this.box(ALL, [0, this.storeys * SIDE], ALL, material);
  }

  /** An upright, round body through the middle, whose radius may vary with the height. */
  round(ys: Span, radius: number | ((y: number) => number), material: Material): this {
    return this.box(ALL, ys, ALL, (x, y, z) => {
      const isInside = Math.hypot(x - MIDDLE, z - MIDDLE) <= (typeof radius === 'number' ? radius : radius(y));
      return isInside ? pigmentAt(material, x, y, z) : undefined;
    });
  }

  ball([centreX, centreY, centreZ]: readonly number[], radius: number, material: Material): this {
    return this.fill((x, y, z) =>
      Math.hypot(x - centreX, y - centreY, z - centreZ) <= radius ? pigmentAt(material, x, y, z) : undefined,
    );
  }

  /** Carves each of these sides as though it were the front. */
  on(sides: readonly Facing[], carve: (sculpture: this) => unknown): this {
    for (const side of sides) {
      const turns = FACINGS.indexOf(side);
      this.#voxels = turnVoxels(this.#voxels, turns);
      carve(this);
      this.#voxels = turnVoxels(this.#voxels, (4 - turns) % 4);
    }
    return this;
  }

  /** A .vox file for each of its blocks, lowest first. */
  files(): Uint8Array[] {
    return Array.from({ length: this.storeys }, (_, storey) =>
      writeVox(makeVoxels(cubeOf(SIDE), (x, y, z) => voxelAt(this.#voxels, x, y + storey * SIDE, z))),
    );
  }
}

/** In the order in which clockwise turns bring them to the front. */
export const FACINGS = ['south', 'east', 'north', 'west'] as const;
export type Facing = (typeof FACINGS)[number];

/** What a tile set's sheet.ts exports: `NAME.vox`, then `NAME-2.vox` and so on for the blocks above it. */
export function voxFiles(sculptures: Record<string, Sculpture>): Record<string, Uint8Array> {
  return Object.fromEntries(
    Object.entries(sculptures).flatMap(([name, sculpture]) =>
      sculpture.files().map((bytes, storey) => [`${name}${storey > 0 ? `-${storey + 1}` : ''}.vox`, bytes]),
    ),
  );
}
