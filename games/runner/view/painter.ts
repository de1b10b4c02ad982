import { clamp } from '../../../engine/index.ts';
import { SIGHT } from '../track/laying.ts';
import type { Lens } from './lens.ts';
import type { Frame, Model } from './shapes.ts';

export const MOST_QUADS = 4096;
/** Clip position (4), texel (2), frame bounds (4), and light, haze, presence and alpha. */
export const VERTEX_FLOATS = 14;

/** In metres from the eye. */
const NEAR = 0.5;
const HAZE_FROM = 30;
/** The track drops away, as over a hill, by this much times the square of the distance. */
export const DROP = 0.00016;

const RIGHT = [0, 1, 1, 0];
const BOTTOM = [0, 0, 1, 1];

export interface SpriteOptions {
  /** Pixels of the picture to one of the frame. */
  scale: number;
  /** How far its top is pushed to the right, as a share of its height. */
  lean?: number;
  /** Above 1 it is taller and thinner. */
  stretch?: number;
  presence?: number;
  /** Metres by which it is brought forward against what is around it. */
  lift?: number;
}

/** Turns a frame's models and sprites into the vertices of one mesh. It knows nothing of PixiJS. */
export class Painter {
  readonly vertices = new Float32Array(MOST_QUADS * 4 * VERTEX_FLOATS);
  quads = 0;

  constructor(readonly lens: Lens) {}

  /** `mirror` is 1 or -1. `presence` below 1 dithers the model away. */
  model(model: Model, x: number, y: number, z: number, mirror = 1, presence = 1): void {
    for (const { frame, corners, light, alpha } of model) {
      // The sun is on the left, so the walls that face right are darker.
      const lit = mirror < 0 && light < 1 ? light * 0.82 : light;
      for (let corner = 0; corner < 4; corner++) {
        const depth = z + corners[3 * corner + 2] - this.lens.z;
        const across = this.across(x + mirror * corners[3 * corner], depth);
        const down = this.down(y + corners[3 * corner + 1], depth);
        this.vertex(frame, corner, across, down, depth, lit, this.hazeAt(depth), presence, alpha);
      }
      this.quads++;
    }
  }

  /** Pixels of the picture to a metre, at a distance along the track. */
  scaleAt(z: number): number {
    return this.lens.focal / (z - this.lens.z);
  }

  /** An upright sprite on whole pixels, with the middle of its foot at a point of the world. */
  sprite(frame: Frame, x: number, y: number, z: number, options: SpriteOptions): void {
    const { scale, lean = 0, stretch = 1, presence = 1, lift = 0 } = options;
    const depth = z - this.lens.z;
    if (depth < 2 * NEAR + lift) return;
    const width = (frame.w * scale) / stretch;
    const height = frame.h * scale * stretch;
    const left = Math.round(this.across(x, depth) / depth - width / 2);
    const foot = Math.round(this.down(y, depth) / depth);
    const nearer = depth - lift;
    for (let corner = 0; corner < 4; corner++) {
      const up = BOTTOM[corner] ? 0 : height;
      const across = (left + RIGHT[corner] * width + lean * up) * nearer;
      this.vertex(frame, corner, across, (foot - up) * nearer, nearer, 1, this.hazeAt(depth), presence, 1);
    }
    this.quads++;
  }

  /** A rectangle of the picture, as far off as `depth` but clear of haze. */
  backdrop(frame: Frame, left: number, top: number, height: number, depth: number, presence: number): void {
    for (let corner = 0; corner < 4; corner++) {
      const [across, down] = [left + RIGHT[corner] * frame.w, top + BOTTOM[corner] * height];
      this.vertex(frame, corner, across * depth, down * depth, depth, 1, 0, presence, 1);
    }
    this.quads++;
  }

  /** A point's column in the picture, times its depth. */
  private across(x: number, depth: number): number {
    const { lens } = this;
    return lens.middle * depth + lens.focal * (x - lens.x + lens.bend * depth * depth);
  }

  /** A point's row in the picture, times its depth. */
  private down(y: number, depth: number): number {
    const { lens } = this;
    return lens.horizon * depth - lens.focal * (y - lens.y - DROP * depth * depth);
  }

  private hazeAt(depth: number): number {
    return clamp((depth - HAZE_FROM) / (SIGHT - HAZE_FROM), 0, 1);
  }

  private vertex(
    frame: Frame,
    corner: number,
    across: number,
    down: number,
    depth: number,
    light: number,
    haze: number,
    presence: number,
    alpha: number,
  ): void {
    const { vertices, lens } = this;
    const at = (4 * this.quads + corner) * VERTEX_FLOATS;
    vertices[at] = (2 * across) / lens.width - depth;
    vertices[at + 1] = (2 * down) / lens.height - depth;
    vertices[at + 2] = depth - 2 * NEAR;
    vertices[at + 3] = depth;
    vertices[at + 4] = frame.x + RIGHT[corner] * frame.w;
    vertices[at + 5] = frame.y + BOTTOM[corner] * frame.h;
    vertices[at + 6] = frame.x;
    vertices[at + 7] = frame.y;
    vertices[at + 8] = frame.x + frame.w - 1;
    vertices[at + 9] = frame.y + frame.h - 1;
    vertices[at + 10] = light;
    vertices[at + 11] = haze;
    vertices[at + 12] = presence;
    vertices[at + 13] = alpha;
  }
}
