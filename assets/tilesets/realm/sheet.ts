import { beach, centred, lawn, props } from '../../props.ts';
import { Pixels, type Point, stroke, tiled, translucent } from '../../toolkit/index.ts';

const SIZE = 24;
const HALF = SIZE / 2;
const STEPS = [0, 1, 2, 3, 4, 5];
/** From the middle, clockwise from the top. */
const CORNERS: Point[] = [
  [0, -12],
  [12, -6],
  [12, 6],
  [0, 12],
  [-12, 6],
  [-12, -6],
];

const fromMiddle = (x: number, y: number): Point => [x + 0.5 - HALF, y + 0.5 - HALF];

function isInside(x: number, y: number): boolean {
  const [across, down] = fromMiddle(x, y);
  return Math.abs(across) < HALF && Math.abs(down) < HALF - Math.abs(across) / 2;
}

/** Cuts a square picture to a hexagon with a faint bevel. */
function hexagon(square: Pixels): Pixels {
  return square.copy().fill((x, y) => {
    if (!isInside(x, y)) return 'clear';
    return isInside(x + 1, y) && isInside(x, y + 1) ? undefined : translucent('night', 0.16);
  });
}

/** Land on `count` corners in a row from `first`, sloping evenly to the sea on the others. */
function shore(count: number, first: number): Pixels {
  const heights = STEPS.map((corner) => Number((corner - first + 6) % 6 < count));
  const middle = count / 6;
  return lawn(`shore ${count} ${first}`, SIZE).fill((x, y) => {
    const [across, down] = fromMiddle(x, y);
    for (const corner of STEPS) {
      const next = (corner + 1) % 6;
      const [[ax, ay], [bx, by]] = [CORNERS[corner], CORNERS[next]];
      const area = ax * by - ay * bx;
      const [a, b] = [(across * by - down * bx) / area, (ax * down - ay * across) / area];
      if (a >= 0 && b >= 0) return beach(a * heights[corner] + b * heights[next] + (1 - a - b) * middle);
    }
    return undefined;
  });
}

/** Lanes from the middle to these sides, counted clockwise from the north-east. */
function lanes(...sides: number[]): Pixels {
  const asideFrom = (side: number, [across, down]: Point) => {
    const [from, to] = [CORNERS[side % 6], CORNERS[(side + 1) % 6]];
    const [endX, endY] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const along = Math.max(0, (across * endX + down * endY) / (endX * endX + endY * endY));
    return Math.hypot(across - along * endX, down - along * endY);
  };
  const aside = (x: number, y: number) => Math.min(...sides.map((side) => asideFrom(side, fromMiddle(x, y))));
  return lawn(`lanes ${sides}`, SIZE).fill(stroke((x, y) => [aside(x, y), 0], ['sand', 'sand', 'fern']));
}

const sea = new Pixels(SIZE, SIZE, 'water');
const floor = new Pixels(SIZE, SIZE, 'fern');
const field = lawn('field', SIZE).ellipse(3, 4, 18, 16, (x, y) =>
  (x + y) % 4 === 0 ? 'clay' : y % 2 ? 'gold' : 'butter',
);

// biome-ignore format: a line for each row of the sheet
export default tiled([
  ...[1, 2, 3, 4, 5].flatMap((count) => STEPS.map((first) => shore(count, first))),
  ...STEPS.map((step) => lanes(step, step + 2)),
  ...STEPS.map((step) => centred(lanes(step), props.cottage)),
  ...[0, 1, 2].map((step) => lanes(step, step + 3)), ...[0, 1].map((step) => centred(lanes(step, step + 2, step + 4), props.castle)), lawn('plain', SIZE),
  sea, sea.copy().draw(props.wave, 4, 8).draw(props.wave, 13, 15), centred(sea, props.boat), centred(sea, props.whale), field, centred(lawn('sheep', SIZE), props.sheep),
  centred(lawn('oak', SIZE), props.oak), floor.copy().draw(props.fir, 7, 1).draw(props.fir, 1, 6).draw(props.fir, 13, 7).draw(props.fir, 7, 11), floor.copy().draw(props.mountain, 7, 2).draw(props.mountain, 1, 7),
].map(hexagon), 6);
