import { type CameraData, clamp, type Point, type Rect } from '../../engine/index.ts';

/** As a multiple of the zoom that shows everything. */
const DEEPEST_ZOOM = 12;

export const contains = ({ x, y, width, height }: Rect, point: Point) =>
  point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;

/** Holds the camera to its `bounds` as a pane shows them: all of them while framed, and never what lies beyond. */
export function fitCamera(camera: CameraData, pane: Rect): void {
  const { bounds } = camera;
  if (!bounds) return;
  camera.minZoom = Math.min(pane.width / bounds.width, pane.height / bounds.height);
  camera.maxZoom = camera.minZoom * DEEPEST_ZOOM;
  if (camera.zoom <= camera.minZoom) camera.framed = bounds;
  camera.zoom = camera.framed ? camera.minZoom : Math.min(camera.zoom, camera.maxZoom);
  const within = (centre: number, seen: number, whole: number) =>
    seen >= whole ? whole / 2 : clamp(centre, seen / 2, whole - seen / 2);
  camera.x = within(camera.x, pane.width / camera.zoom, bounds.width);
  camera.y = within(camera.y, pane.height / camera.zoom, bounds.height);
}
