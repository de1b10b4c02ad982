import {
  Camera,
  clamp,
  component,
  controlCamera,
  lerp,
  snapZoom,
  Transform,
  type World,
} from '../../../engine/index.ts';
import { Hero, Terrain } from './figures.ts';

/** CSS pixels that the tabs and the traveller's figures cover at the top, and the card at the bottom. */
const COVERED = { top: 50, bottom: 140, bottomUpright: 190, bottomCharting: 100 };
/** World units that must be in view across the island, and the sea that may be left out at its ends. */
const BREADTH = 216;
const SPARE_SEA = 26;
const LOOK_AHEAD = 70;
const EASING_PER_SECOND = 5;

/** `snap` skips the glide. `free` is set by dragging or zooming, until the next move. */
export const Follow = component('Follow', () => ({ mode: 'snap' as 'snap' | 'glide' | 'free', showsAll: false }));

/** Keeps the hero and the way ahead in the part of the view that the page leaves open. */
export function aimCamera(world: World): void {
  const [island] = world.query(Terrain);
  const geography = island && world.get(island, Terrain).geography;
  const follow = world.single(Follow);
  if (!geography || follow.mode === 'free') return;
  const camera = world.single(Camera);
  const { bounds, isUpright } = geography;
  const bottom = follow.showsAll ? COVERED.bottomCharting : isUpright ? COVERED.bottomUpright : COVERED.bottom;
  const open = { width: camera.view.width, height: camera.view.height - COVERED.top - bottom };
  const [along, length, breadth] = isUpright
    ? (['y', 'height', 'width'] as const)
    : (['x', 'width', 'height'] as const);
  const whole = follow.showsAll ? open[length] / (bounds[length] - 2 * SPARE_SEA) : Infinity;
  camera.zoom = snapZoom(camera, clamp(Math.min(open[breadth] / BREADTH, Math.max(1, whole)), 0.75, 4));
  camera.bounds = bounds;

  const aim = { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 - 4 };
  const slack = Math.max(0, bounds[length] / 2 - (isUpright ? 0 : SPARE_SEA) - open[length] / camera.zoom / 2);
  const ahead = world.get(world.query(Hero)[0], Transform)[along] + (isUpright ? -LOOK_AHEAD : LOOK_AHEAD);
  if (!follow.showsAll) aim[along] = clamp(ahead, aim[along] - slack, aim[along] + slack);
  aim.y += (bottom - COVERED.top) / 2 / camera.zoom;
  const share = follow.mode === 'snap' ? 1 : Math.min(1, EASING_PER_SECOND * world.time.unscaledDelta);
  camera.x = lerp(camera.x, aim.x, share);
  camera.y = lerp(camera.y, aim.y, share);
  follow.mode = 'glide';
}

/** A `lateUpdate` system. */
export function letPlayerLook(world: World): void {
  const { dragX, dragY, panX, panY, zoom } = world.input.pointer;
  if (dragX || dragY || panX || panY || zoom !== 1) world.single(Follow).mode = 'free';
  controlCamera(world);
}
