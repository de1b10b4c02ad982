// Models are lists of textured quads, in metres: x to the right, y upwards and z away from the eye.
import sheet from '../../../assets/built/art/runner.ts';

export interface Frame {
  x: number;
  y: number;
  w: number;
  h: number;
}

export interface Quad {
  frame: Frame;
  /** x, y and z at the frame's top left, top right, bottom right and bottom left. */
  corners: readonly number[];
  light: number;
  alpha: number;
}

export type Model = readonly Quad[];
export type Span = readonly [from: number, to: number];

const PIXELS_PER_METRE = 16;
const SIDE_LIGHT = 0.8;
/** Keeps what is painted on the ground above it. */
export const FILM = 0.04;

const frames: Record<string, Frame | undefined> = sheet.frames;

export function frameNamed(name: string): Frame {
  const frame = frames[name];
  if (!frame) throw new Error(`The runner's art has no frame named "${name}".`);
  return frame;
}

const quad = (name: string, corners: number[], light = 1, alpha = 1): Model => [
  { frame: frameNamed(name), corners, light, alpha },
];

/** Faces the eye. */
export const front = (name: string, [left, right]: Span, [bottom, top]: Span, z: number) =>
  quad(name, [left, top, z, right, top, z, right, bottom, z, left, bottom, z]);

/** Runs along the track. With two values of x, it leans from the first at its foot to the second at its top. */
export function side(name: string, x: number | Span, [bottom, top]: Span, [near, far]: Span, light = SIDE_LIGHT) {
  const [foot, head] = typeof x === 'number' ? [x, x] : x;
  return quad(name, [head, top, near, head, top, far, foot, bottom, far, foot, bottom, near], light);
}

/** Lies flat. With two values of y, it climbs from the first to the second. */
export function floor(name: string, [left, right]: Span, y: number | Span, [near, far]: Span, alpha = 1) {
  const [low, high] = typeof y === 'number' ? [y, y] : y;
  return quad(name, [left, high, far, right, high, far, right, low, near, left, low, near], 1, alpha);
}

/** A cut-out that stands at its natural size, with the middle of its foot at x and y. */
export function card(name: string, x: number, y = 0, z = 2): Model {
  const { w, h } = frameNamed(name);
  const half = w / PIXELS_PER_METRE / 2;
  return front(name, [x - half, x + half], [y, y + h / PIXELS_PER_METRE], z);
}

export const shadow = (across: Span, along: Span, name = 'shade') => floor(name, across, FILM, along, 0.28);
