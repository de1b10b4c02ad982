import { props } from '../../props.ts';
import { type Colour, grain, noise, type Pixels, sprite, translucent } from '../../toolkit/index.ts';
import { legend, TILE, turf } from './ground.ts';

/** A distance in pixels, for each pixel. */
type Distance = (x: number, y: number) => number;

const HALF = TILE / 2;
/** The middles of the faces and the corners, clockwise from the north and from the north-west. */
// biome-ignore format: a row for each list
const [MIDDLES, CORNERS] = [
  [[HALF, 0], [TILE, HALF], [HALF, TILE], [0, HALF]],
  [[0, 0], [TILE, 0], [TILE, TILE], [0, TILE]],
];
const BEACH = 5;
const RIVER = 3.6;
const ROAD = 3;

/** Bends a shape by hand, as it were, but not at the tile's edges, where it must meet its neighbours. */
function wobbled(distance: Distance, seed: string, reach: number): Distance {
  const [across, down] = [noise(`${seed} x`, 7), noise(`${seed} y`, 7)];
  return (x, y) => {
    const freedom = 2 * reach * Math.max(0, Math.min(1, Math.min(x, y, TILE - 1 - x, TILE - 1 - y) / 4));
    return distance(x + 0.5 + (across(x, y) - 0.5) * freedom, y + 0.5 + (down(x, y) - 0.5) * freedom);
  };
}

/** To the middle of a way that leaves by these faces. A bend is a quarter of a circle. */
export function toWay(faces: readonly number[]): Distance {
  const [first, second] = faces;
  if (faces.length === 2 && (first + second) % 2 === 1) {
    const [cornerX, cornerY] = CORNERS[second - first === 1 ? second : 0];
    return (x, y) => Math.abs(Math.hypot(x - cornerX, y - cornerY) - HALF);
  }
  const outside = (value: number, end: number) => Math.max(0, Math.min(HALF, end) - value, value - Math.max(HALF, end));
  return (x, y) =>
    Math.min(...faces.map((face) => Math.hypot(outside(x, MIDDLES[face][0]), outside(y, MIDDLES[face][1]))));
}

export function withRoad(ground: Pixels, faces: readonly number[], seed: string): Pixels {
  const distance = wobbled(toWay(faces), seed, 1);
  const grit = grain(seed);
  return ground.copy().fill((x, y) => {
    if (distance(x, y) > ROAD) return distance(x, y) < ROAD + 1 && grit(x, y) < 0.3 ? 'grass' : undefined;
    if (distance(x, y) > ROAD - 1) return grit(x, y) < 0.85 ? 'clay' : 'sand';
    return grit(x, y) < 0.06 ? 'butter' : 'sand';
  });
}

/** How far out in the water a pixel is, given which corners are wet. */
function depthOf(wet: readonly boolean[]): Distance {
  const from = (corner: number): Distance => {
    return (x, y) => (Math.abs(x - CORNERS[corner][0]) ** 2.3 + Math.abs(y - CORNERS[corner][1]) ** 2.3) ** (1 / 2.3);
  };
  const count = wet.filter(Boolean).length;
  if (count === 0 || count === 4) return () => (count === 0 ? -TILE : TILE);
  if (count === 1) return (x, y) => TILE - BEACH - from(wet.indexOf(true))(x, y);
  if (count === 3) return (x, y) => from(wet.indexOf(false))(x, y) - BEACH;
  const landward = wet.findIndex((isWet, corner) => !isWet && !wet[(corner + 1) % 4]);
  return (x, y) => [y, TILE - x, TILE - y, x][landward] - BEACH;
}

const ripple = sprite({ b: 'water' }, '.bb... b..bbb');
const skerry = sprite(legend, '..cm.. .cmms. bmssdb .bbbb.');

/** Sea at the `wet` corners, and a river through `riverFaces`. Either may be absent. */
export function waters(kind: string, wet: readonly boolean[], riverFaces: readonly number[], seed: string): Pixels {
  const depth = wobbled(depthOf(wet), seed, 2);
  const course = toWay(riverFaces);
  const pool: Distance = (x, y) => Math.min(course(x, y), Math.hypot(x - HALF, y - HALF) - 2.4);
  const toRiver = wobbled(kind === 'spring' ? pool : course, seed, kind === 'bridge' ? 0 : 2);
  const glint = grain(seed);

  function paint(x: number, y: number): Colour | undefined {
    const out = depth(x, y);
    const inRiver = RIVER - toRiver(x, y);
    if (out > 9) return 'ocean';
    if (out > 7) return (x + y) % 2 === 0 ? 'ocean' : 'water';
    if (inRiver > 0 && out < 3) {
      if (inRiver < 1 && out < 0) return toRiver(x - 1, y - 1) > toRiver(x, y) ? 'ocean' : 'sky';
      return glint(x >> 1, y) < 0.07 ? 'sky' : 'water';
    }
    if (out > 2.2) return out > 3.8 && out < 4.8 && glint(x >> 2, y >> 2) < 0.5 ? 'sky' : 'water';
    if (out > 0) return out < 1 ? 'cream' : 'sky';
    if (out > -2.6) return 'sand';
    return out > -3.6 || inRiver > -1 ? 'grass' : undefined;
  }

  const picture = turf(seed).fill(paint);
  if (kind === 'swell') picture.draw(ripple, 3, 5).draw(ripple, 11, 13);
  if (kind === 'boat') picture.draw(props.boat, 4, 4);
  if (kind === 'reef')
    picture.draw(skerry, wet[1] && wet[2] ? 11 : wet[0] && wet[3] ? 3 : 8, wet[0] && wet[1] ? 4 : 11);
  if (kind === 'spring') picture.draw(props.rock, riverFaces[0] === 0 ? 11 : 1, riverFaces[0] === 0 ? 12 : 1);
  return picture;
}

const deck = sprite(
  legend,
  `
  n............n
  WCCCCCCCCCCCCW
  nnnnnnnnnnnnnn
  .aCaaCaaCaaCa.
  .aCaaCaaCaaCa.
  .aCaaCaaCaaCa.
  naCaaCaaCaaCan
  WCCCCCCCCCCCCW
  nnnnnnnnnnnnnn`,
)
  .padded(2)
  .shadowed(0, 2, translucent('navy', 0.45));

export function withBridge(river: Pixels, roadFaces: readonly number[], seed: string): Pixels {
  const road = withRoad(river, roadFaces, seed);
  return roadFaces.includes(0) ? road.draw(deck.rotated(3), 4, 1) : road.draw(deck, 1, 3);
}
