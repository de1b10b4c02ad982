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
const LOW_VIEW = 440;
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
  const [length, breadth] = isUpright ? (['height', 'width'] as const) : (['width', 'height'] as const);
  const whole = follow.showsAll ? open[length] / (bounds[length] - 2 * SPARE_SEA) : Infinity;
  // On a low laptop screen it is better to lose a shore than to halve the art.
  const least = !isUpright && camera.view.height > LOW_VIEW ? 2 : 1;
  camera.zoom = snapZoom(camera, clamp(Math.min(Math.max(least, open[breadth] / BREADTH), whole), 1, 4));
  camera.bounds = bounds;

  const hero = world.get(world.query(Hero)[0], Transform);
  const ahead = isUpright ? { x: hero.x, y: hero.y - LOOK_AHEAD } : { x: hero.x + LOOK_AHEAD, y: hero.y - 10 };
  const aimAlong = (axis: 'x' | 'y', side: 'width' | 'height') => {
    const middle = bounds[axis] + bounds[side] / 2;
    const spare = isUpright && axis === 'y' ? 0 : SPARE_SEA;
    const slack = follow.showsAll ? 0 : Math.max(0, bounds[side] / 2 - spare - open[side] / camera.zoom / 2);
    return clamp(ahead[axis], middle - slack, middle + slack);
  };
  const aim = { x: aimAlong('x', 'width'), y: aimAlong('y', 'height') - 4 };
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
