import type { Pose } from '../tileset/sockets.ts';

/**
 * For each form of a tile with a given symmetry, the form that it becomes when turned a quarter anticlockwise, and when
 * mirrored east for west. A symmetry is named after a letter that has it.
 */
export const SYMMETRIES = {
  X: { turned: [0], mirrored: [0] },
  I: { turned: [1, 0], mirrored: [0, 1] },
  '\\': { turned: [1, 0], mirrored: [1, 0] },
  L: { turned: [1, 2, 3, 0], mirrored: [1, 0, 3, 2] },
  T: { turned: [1, 2, 3, 0], mirrored: [0, 3, 2, 1] },
  F: { turned: [1, 2, 3, 0, 7, 4, 5, 6], mirrored: [4, 5, 6, 7, 0, 1, 2, 3] },
};

export type Symmetry = keyof typeof SYMMETRIES;

/** What turning and mirroring do to every tile of a set. */
export interface Moves {
  turned: number[];
  mirrored: number[];
}

/** Forms 0 to 3 are turned anticlockwise, and 4 to 7 are those mirrored afterwards. */
export const poseOfForm = (form: number): Pose => ({
  rotation: form < 4 ? (4 - form) % 4 : form - 4,
  mirrored: form >= 4,
});

/** The tile that `name 0` to `name 7` stands for, given `name 0`. */
export function formOf({ turned, mirrored }: Moves, first: number, form: number): number {
  let tile = first;
  for (let turns = form % 4; turns > 0; turns--) tile = turned[tile];
  return form < 4 ? tile : mirrored[tile];
}

/** A pair side by side, in all eight ways of turning and mirroring the two together. */
export function pairsLike({ turned, mirrored }: Moves, left: number, right: number) {
  const upsideDown = ([west, east]: number[]) => [turned[turned[east]], turned[turned[west]]];
  const upright = [
    [left, right],
    [mirrored[right], mirrored[left]],
  ];
  const eastward = [...upright, ...upright.map(upsideDown)];
  return { eastward, southward: eastward.map(([west, east]) => [turned[east], turned[west]]) };
}
