import { lerp, type Point, type Rect } from '../../../engine/index.ts';
import type { Stop } from './map.ts';

/** World units between layers, and between lanes. */
const STRIDE = 38;
const LANE = 40;
/** From the outermost stops to open sea. */
const MARGIN = 52;

/** Where the stops lie: left to right, or, `isUpright`, bottom to top. */
export interface Geography {
  stops: readonly Stop[];
  isUpright: boolean;
  places: Point[];
  bounds: Rect;
}

export function surveyIsland(stops: readonly Stop[], isUpright: boolean): Geography {
  const places = stops.map(({ layer, lane }) =>
    isUpright ? { x: lane * LANE, y: -layer * STRIDE } : { x: layer * STRIDE, y: lane * LANE },
  );
  const [xs, ys] = [places.map((place) => place.x), places.map((place) => place.y)];
  const [x, y] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  return {
    stops,
    isUpright,
    places,
    bounds: { x, y, width: Math.max(...xs) + MARGIN - x, height: Math.max(...ys) + MARGIN - y },
  };
}

/** A point on the trail between two stops, `along` from 0 to 1. Trails bend like an S. */
export function onTrail({ places, isUpright }: Geography, from: number, to: number, along: number): Point {
  const bend = lerp(along, along * along * (3 - 2 * along), 0.7);
  const [a, b] = [places[from], places[to]];
  return { x: lerp(a.x, b.x, isUpright ? bend : along), y: lerp(a.y, b.y, isUpright ? along : bend) };
}

/** How far along the island a point is, from 0 at the first stop to 1 at the last. */
export const depthAt = ({ places, isUpright }: Geography, x: number, y: number) =>
  isUpright ? y / places[places.length - 1].y : x / places[places.length - 1].x;
