import type { World } from '../core/world.ts';
import { action } from '../input/actions.ts';
import { Camera, frameCamera, panCamera, stepZoom, zoomCamera } from './camera.ts';

const PAN_PIXELS_PER_SECOND = 600;
const SHAKE_LOST_PER_SECOND = 16;

const PanLeft = action('Pan left', { keys: ['ArrowLeft', 'KeyA'], buttons: ['left'] });
const PanRight = action('Pan right', { keys: ['ArrowRight', 'KeyD'], buttons: ['right'] });
const PanUp = action('Pan up', { keys: ['ArrowUp', 'KeyW'], buttons: ['up'] });
const PanDown = action('Pan down', { keys: ['ArrowDown', 'KeyS'], buttons: ['down'] });
const ZoomIn = action('Zoom in (or wheel, or pinch)', { keys: ['Equal', 'NumpadAdd'], buttons: ['rb'] });
const ZoomOut = action('Zoom out', { keys: ['Minus', 'NumpadSubtract'], buttons: ['lb'] });
const ShowAll = action('Show everything', { keys: ['Digit0'] });

/** Add these to a game's actions for keys and gamepad. Leave out `panActions` where arrows mean something else. */
export const panActions = [PanLeft, PanRight, PanUp, PanDown];
export const zoomActions = [ZoomIn, ZoomOut, ShowAll];

/** A `lateUpdate` system: drag, wheel, pinch and keys pan and zoom the camera. */
export function controlCamera(world: World): void {
  const camera = world.single(Camera);
  const { input, time } = world;
  const { pointer } = input;
  const reach = PAN_PIXELS_PER_SECOND * time.unscaledDelta;
  const right = pointer.panX + (camera.dragPans ? pointer.dragX : 0) - input.axis(PanLeft, PanRight) * reach;
  const down = pointer.panY + (camera.dragPans ? pointer.dragY : 0) - input.axis(PanUp, PanDown) * reach;
  if (right !== 0 || down !== 0) panCamera(camera, right, down);
  if (pointer.zoom !== 1) zoomCamera(camera, pointer.zoom, pointer);
  if (input.pressed(ZoomIn)) stepZoom(camera, 1);
  if (input.pressed(ZoomOut)) stepZoom(camera, -1);
  if (input.pressed(ShowAll) && camera.bounds) frameCamera(camera, camera.bounds);
}

/** A `lateUpdate` system, for scenes that set `camera.shake`. */
export function settleCamera(world: World): void {
  const camera = world.single(Camera);
  camera.shake = Math.max(0, camera.shake - SHAKE_LOST_PER_SECOND * world.time.unscaledDelta);
}
