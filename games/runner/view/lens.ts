import type { CameraData } from '../../../engine/index.ts';

/** The eye looks level along the track, and the horizon is shifted instead, so that upright things stay upright. */
export interface Lens {
  /** The eye, in metres. */
  x: number;
  y: number;
  z: number;
  /** The track curves to the right by this much times the square of the distance. */
  bend: number;
  /** The rest is in pixels of the picture, which is enlarged by `zoom` to fill the canvas. */
  zoom: number;
  width: number;
  height: number;
  focal: number;
  middle: number;
  horizon: number;
}

/** How far behind the runner the eye is, in metres. */
export const BEHIND = 8;
/** The focal length at which the runner's art is shown pixel for pixel. */
export const NATURAL_FOCAL = 344;

export const createLens = (): Lens => ({
  x: 0,
  y: 0,
  z: 0,
  bend: 0,
  zoom: 1,
  width: 1,
  height: 1,
  focal: 1,
  middle: 0,
  horizon: 0,
});

/** Fits the picture to the view, at a whole number of device pixels to each of its own. Gives the eye's height. */
export function fitLens(lens: Lens, { screen, view, pixelRatio }: CameraData): number {
  const isUpright = view.height > view.width;
  const focal = Math.min(view.height * 1.04, view.width * 1.32);
  const zoom = Math.max(1, Math.round((focal / NATURAL_FOCAL) * pixelRatio)) / pixelRatio;
  const eyeHeight = isUpright ? 5.2 : 4.3;
  lens.zoom = zoom;
  lens.width = Math.ceil(screen.width / zoom);
  lens.height = Math.ceil(screen.height / zoom);
  lens.focal = focal / zoom;
  lens.middle = Math.round((view.x + view.width / 2) / zoom);
  const feet = (view.y + view.height * (isUpright ? 0.82 : 0.9)) / zoom;
  lens.horizon = Math.round(feet - (lens.focal * eyeHeight) / BEHIND);
  return eyeHeight;
}
