import type { Colour } from './colour.ts';

/** Where a pixel lies by a route through a 16×16 tile: how far to its side, and how far along, from 0 to 16. */
export type Route = (x: number, y: number) => readonly [aside: number, along: number];

export const routes = {
  northSouth: (x, y) => [Math.abs(x - 7.5), y + 0.5],
  eastWest: (x, y) => [Math.abs(y - 7.5), x + 0.5],
  northEast: (x, y) => [Math.abs(Math.hypot(15.5 - x, y + 0.5) - 8), (Math.atan2(y + 0.5, 15.5 - x) * 32) / Math.PI],
  /** Ends in the middle of the tile. */
  north: (x, y) => [Math.hypot(x - 7.5, Math.max(0, y - 7.5)), y + 0.5],
} satisfies Record<string, Route>;

/** A paint for pipes, rails and rivers: one colour for each pixel of distance from the middle of the route. */
export function stroke(route: Route, profile: readonly (Colour | undefined)[]) {
  return (x: number, y: number) => profile[Math.floor(route(x, y)[0])];
}
