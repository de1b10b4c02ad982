import { component, type DataOf } from '../core/component.ts';
import { clamp, type Point, type Rect } from '../core/geometry.ts';

export const Camera = component('Camera', () => ({
  /** The point of the world in the middle of `view`. */
  x: 0,
  y: 0,
  /** CSS pixels per world unit. */
  zoom: 1,
  minZoom: 0.05,
  maxZoom: 32,
  /** Keeps each world unit a whole number of device pixels, whenever it is at least one. */
  wholeZoom: true,
  /** Zoom asked for by the wheel or a pinch that does not yet amount to a whole step. */
  spareZoom: 1,
  /** Whether one finger or the main button pans. Turn it off to paint: two fingers and other buttons still pan. */
  dragPans: true,
  /** The player cannot pan the middle of the view out of this. */
  bounds: undefined as Rect | undefined,
  /** Kept in view through resizes, until the player pans or zooms. */
  framed: undefined as Rect | undefined,
  /** How far the picture trembles, in world units. `settleCamera` calms it. */
  shake: 0,
  background: 0x000000,
  /** The whole canvas, and the part of it that bars and panels leave free, in CSS pixels. The page sets these. */
  screen: { x: 0, y: 0, width: 1280, height: 720 } as Rect,
  view: { x: 0, y: 0, width: 1280, height: 720 } as Rect,
  pixelRatio: 1,
}));

export type CameraData = DataOf<typeof Camera>;

/** CSS pixels left free around what is framed. */
const MARGIN = 8;

export function screenToWorld({ x, y, zoom, view }: CameraData, point: Point): Point {
  return { x: x + (point.x - view.x - view.width / 2) / zoom, y: y + (point.y - view.y - view.height / 2) / zoom };
}

export function worldToScreen({ x, y, zoom, view }: CameraData, point: Point): Point {
  return { x: (point.x - x) * zoom + view.x + view.width / 2, y: (point.y - y) * zoom + view.y + view.height / 2 };
}

/** The part of the world on the canvas, including what lies under panels. */
export function visibleRect(camera: CameraData): Rect {
  const { screen, zoom } = camera;
  return { ...screenToWorld(camera, screen), width: screen.width / zoom, height: screen.height / zoom };
}

/** The allowed zoom at or below `zoom`, or whichever way `round` goes. */
export function snapZoom(camera: CameraData, zoom: number, round = Math.floor): number {
  const allowed = clamp(zoom, camera.minZoom, camera.maxZoom);
  const devicePixels = allowed * camera.pixelRatio;
  return camera.wholeZoom && devicePixels > 1 ? round(devicePixels + 1e-9) / camera.pixelRatio : allowed;
}

/** Shows all of `area`, as large as fits, and keeps it so until the player pans or zooms. */
export function frameCamera(camera: CameraData, area: Rect): void {
  const { width, height } = camera.view;
  camera.framed = area;
  camera.x = area.x + area.width / 2;
  camera.y = area.y + area.height / 2;
  camera.zoom = snapZoom(camera, Math.min((width - 2 * MARGIN) / area.width, (height - 2 * MARGIN) / area.height));
}

export function resizeCamera(camera: CameraData, layout: Pick<CameraData, 'screen' | 'view' | 'pixelRatio'>): void {
  const ratioChanged = layout.pixelRatio !== camera.pixelRatio;
  Object.assign(camera, layout);
  if (camera.framed) frameCamera(camera, camera.framed);
  else if (ratioChanged) camera.zoom = snapZoom(camera, camera.zoom, Math.round);
}

/** Drags the picture by so many CSS pixels. */
export function panCamera(camera: CameraData, right: number, down: number): void {
  const { bounds, zoom } = camera;
  camera.framed = undefined;
  camera.x -= right / zoom;
  camera.y -= down / zoom;
  if (!bounds) return;
  camera.x = clamp(camera.x, bounds.x, bounds.x + bounds.width);
  camera.y = clamp(camera.y, bounds.y, bounds.y + bounds.height);
}

/** Zooms while the point under `anchor` (in CSS pixels) stays put. Small factors add up to whole steps. */
export function zoomCamera(camera: CameraData, factor: number, anchor: Point = worldToScreen(camera, camera)): void {
  const fixed = screenToWorld(camera, anchor);
  const wanted = clamp(camera.zoom * camera.spareZoom * factor, camera.minZoom, camera.maxZoom);
  camera.zoom = snapZoom(camera, wanted, Math.round);
  camera.spareZoom = wanted / camera.zoom;
  const moved = worldToScreen(camera, fixed);
  panCamera(camera, anchor.x - moved.x, anchor.y - moved.y);
}

/** Zooms in (1) or out (-1) by an amount that always shows, as a key or a button should. */
export function stepZoom(camera: CameraData, direction: 1 | -1): void {
  const devicePixels = camera.zoom * camera.pixelRatio;
  const wholeStep = camera.wholeZoom && Math.min(devicePixels, devicePixels + direction) >= 1;
  const factor = wholeStep && devicePixels < 4 ? (devicePixels + direction) / devicePixels : 1.4 ** direction;
  camera.spareZoom = 1;
  zoomCamera(camera, factor);
  camera.spareZoom = 1;
}
