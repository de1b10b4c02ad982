import type { Voxels } from './voxels.ts';
import { forEachBlock, type VoxelWorld } from './world.ts';

/** The three faces in view. The left one looks south, and the right one east. */
export const [TOP, LEFT, RIGHT] = [0, 1, 2];

/** Per face, its normal and then its two tangents, each as x, y, z. */
const FRAMES = [
  [0, 1, 0, 1, 0, 0, 0, 0, 1],
  [0, 0, 1, 1, 0, 0, 0, 1, 0],
  [1, 0, 0, 0, 1, 0, 0, 0, 1],
];

/** Per face, what red, green and blue are multiplied by: warm in the sun, and cool out of it. */
const SUNLIT = [
  [1.1, 1.07, 0.98],
  [1, 0.95, 0.88],
  [0.6, 0.6, 0.74],
];
const SHADED = [[0.68, 0.72, 0.86], [0.68, 0.68, 0.8], SUNLIT[RIGHT]];

/** Light lost to each solid voxel that touches a face's corner, and to each that stands farther off. */
const NEAR_LOSS = 0.075;
const FAR_LOSS = 0.045;
const FAR = 3;
const MARGIN = FAR + 1;

/** A sunbeam moves this far east and north for each voxel that it falls. */
const DRIFT_EAST = 0.75;
const DRIFT_NORTH = 0.25;

/** Sun and shadow over a world, worked out from its blocks without ever holding all of its voxels. */
export class Light {
  /** Per axis and coordinate (plus the margin), its share of the index of a cell, and of a voxel in that cell. */
  readonly #cellPart: Int32Array[];
  readonly #voxelPart: Int32Array[];
  readonly #cells: (Uint32Array | undefined)[];
  /** Per sunbeam, the height above the first voxel that it strikes. */
  readonly #struck: Int32Array;
  /** Per height, what to add to `x + #beamsAcross * z` for the beam through that voxel. */
  readonly #beamShift: Int32Array;
  readonly #beamsAcross: number;

  constructor(world: VoxelWorld) {
    const { width, height, depth, side, tiles, blocks } = world;
    const along = (cells: number, part: (at: number) => number) =>
      Int32Array.from({ length: cells * side + 2 * MARGIN }, (_, index) => {
        const at = index - MARGIN;
        return at < 0 || at >= cells * side ? -tiles.length : part(at);
      });
    const counts = [width, height, depth];
    const cellStrides = [1, width, width * height];
    this.#cellPart = counts.map((cells, axis) => along(cells, (at) => Math.floor(at / side) * cellStrides[axis]));
    this.#voxelPart = counts.map((cells, axis) => along(cells, (at) => (at % side) * side ** axis));
    this.#cells = Array.from(tiles, (tile) => blocks[tile]?.colours);

    // Rounding within each layer gives a block the same shadow wherever it stands.
    const drift = (y: number, rate: number) =>
      Math.floor(y / side) * Math.round(side * rate) + Math.round((y % side) * rate);
    const top = height * side;
    const across = width * side + drift(top, DRIFT_EAST) + 1;
    const spareRows = drift(top, DRIFT_NORTH);
    this.#beamsAcross = across;
    this.#beamShift = Int32Array.from(
      { length: top + 1 },
      (_, y) => drift(y, DRIFT_EAST) + across * (spareRows - drift(y, DRIFT_NORTH)),
    );
    this.#struck = new Int32Array(across * (depth * side + spareRows + 1));
    this.#castShadows(world);
  }

  #castShadows(world: VoxelWorld): void {
    const struck = this.#struck;
    const shadows = world.blocks.map((block) => block && this.#shadowOf(block));
    forEachBlock(world, (tile, x, y, z) => {
      const shadow = shadows[tile] as Int32Array;
      const corner = this.#beamAt(x, y, z);
      for (let at = 0; at < shadow.length; at += 2) {
        struck[corner + shadow[at]] = Math.max(struck[corner + shadow[at]], y + shadow[at + 1]);
      }
    });
  }

  /** Pairs of a beam, counted from the one through the block's corner, and the height at which it is stopped. */
  #shadowOf({ width: side, colours }: Voxels): Int32Array {
    const stops = new Map<number, number>();
    for (let y = 0; y < side; y++) {
      for (let z = 0; z < side; z++) {
        for (let x = 0; x < side; x++) {
          if (colours[x + side * (y + side * z)]) stops.set(this.#beamAt(x, y, z) - this.#beamShift[0], y + 1);
        }
      }
    }
    return Int32Array.from([...stops].flat());
  }

  #beamAt(x: number, y: number, z: number): number {
    return x + this.#beamsAcross * z + this.#beamShift[y];
  }

  #solidAt(x: number, y: number, z: number): number {
    const [cells, voxels] = [this.#cellPart, this.#voxelPart];
    const cell = cells[0][x + MARGIN] + cells[1][y + MARGIN] + cells[2][z + MARGIN];
    const block = cell < 0 ? undefined : this.#cells[cell];
    return block?.[voxels[0][x + MARGIN] + voxels[1][y + MARGIN] + voxels[2][z + MARGIN]] ? 1 : 0;
  }

  /** How many of the four voxels at `reach` from a point, in the plane of a face, are solid. */
  #crowding(x: number, y: number, z: number, frame: number[], reach: number): number {
    let count = 0;
    for (let tangent = 3; tangent < 9; tangent += 3) {
      const dx = reach * frame[tangent];
      const dy = reach * frame[tangent + 1];
      const dz = reach * frame[tangent + 2];
      count += this.#solidAt(x + dx, y + dy, z + dz) + this.#solidAt(x - dx, y - dy, z - dz);
    }
    return count;
  }

  /** The colour that a face of the voxel at a position appears to have. */
  shade(colour: number, face: number, voxelX: number, voxelY: number, voxelZ: number): number {
    const frame = FRAMES[face];
    const x = voxelX + frame[0];
    const y = voxelY + frame[1];
    const z = voxelZ + frame[2];
    const near = this.#crowding(x, y, z, frame, 1);
    const far = this.#crowding(x + frame[0], y + frame[1], z + frame[2], frame, FAR);
    const tint = (this.#struck[this.#beamAt(x, y, z)] > y ? SHADED : SUNLIT)[face];
    const share = 1 - NEAR_LOSS * near - FAR_LOSS * far;
    return tinted(colour, share * tint[0], share * tint[1], share * tint[2]);
  }
}

export function tinted(colour: number, red: number, green: number, blue: number): number {
  return (
    0xff000000 |
    (Math.min(255, ((colour >>> 16) & 255) * blue) << 16) |
    (Math.min(255, ((colour >>> 8) & 255) * green) << 8) |
    Math.min(255, (colour & 255) * red)
  );
}
