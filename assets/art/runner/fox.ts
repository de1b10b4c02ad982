// The runner, a fox in a hoodie. Each pose is a skeleton, and each part of it is outlined and laid over the last.
import { type ColourName, Pixels, type Point, sequence, stack } from '../../toolkit/index.ts';

const WIDTH = 64;
const HEIGHT = 80;
const MIDDLE = WIDTH / 2;

type Joint = readonly [x: number, y: number, radius: number];

const blank = () => new Pixels(WIDTH, HEIGHT);

/** A smooth, tapering shape through the joints. */
function limb(colour: ColourName, ...joints: Joint[]): Pixels {
  const picture = blank();
  joints.forEach(([x, y, radius], index) => {
    const [toX, toY, toRadius] = joints[Math.min(index + 1, joints.length - 1)];
    for (let along = 0; along <= 1; along += 0.1) {
      const size = Math.round(2 * (radius + (toRadius - radius) * along));
      const corner = (from: number, to: number) => Math.round(from + (to - from) * along - size / 2);
      picture.ellipse(corner(x, toX), corner(y, toY), size, size, colour);
    }
  });
  return picture;
}

/** Lights the top left rim and shades the bottom right one. */
function rounded(part: Pixels): Pixels {
  const [light, dark] = [part.shaded(1), part.shaded(-1)];
  return part.copy().tint((x, y) => {
    if (!part.get(x + 2, y + 1) || !part.get(x + 1, y + 2)) return dark.get(x, y);
    return part.get(x - 1, y - 1) ? undefined : light.get(x, y);
  });
}

const finish = (...parts: Pixels[]) => stack(blank(), ...parts.map((part) => rounded(part).outlined()));

/** `lift` is from 0, planted, to 1, kicked up behind with its sole showing. */
function leg(side: number, hipY: number, lift: number, spread = 0): Pixels[] {
  const x = MIDDLE + side * (5 + spread);
  const footY = 74 - lift * 13;
  const trousers = limb(
    'ocean',
    [MIDDLE + side * 4, hipY, 4.5],
    [x + side, hipY + 9 - lift * 2, 3.5],
    [x, footY - 2, 3],
  );
  const shoe = limb('red', [x, footY - lift * 2, 4], [x, footY + lift * 3, 4]);
  shoe.tint((_, y) => (y >= footY + 2 - lift * 6 ? (lift > 0.4 && y % 3 === 0 ? 'mist' : 'cloud') : undefined));
  return [trousers, shoe];
}

function arm(side: number, shoulderY: number, elbow: Point, hand: Point): Pixels[] {
  const at = ([across, down]: Point, radius: number): Joint => [MIDDLE + side * across, shoulderY + down, radius];
  return [limb('wood', at(hand, 3)), limb('teal', at([8, 0], 3.5), at(elbow, 3.5))];
}

function torso(top: number, twist: number): Pixels {
  const x = MIDDLE + twist;
  const picture = limb('teal', [x, top + 9, 10], [MIDDLE, top + 15, 9]);
  picture.tint((_, y) => (y > top + 20 ? 'pine' : undefined));
  const bolt: Point[] = [
    [1, 6],
    [-4, 12],
    [-1, 12],
    [-2, 17],
    [4, 10],
    [1, 10],
    [3, 6],
  ];
  return picture.polygon(
    bolt.map(([across, down]) => [x + across, top + down]),
    'butter',
  );
}

function head(x: number, y: number, flop: number): Pixels {
  const picture = blank();
  for (const side of [-1, 1]) {
    const tip: Point = [x + side * (12 + flop), y - 19 + flop];
    const ear = blank().polygon([[x + side * 2, y - 7], tip, [x + side * 12, y - 1]], 'orange');
    picture.draw(ear.tint((_, row) => (row < tip[1] + 7 ? 'wood' : undefined)));
    picture.polygon(
      [
        [x + side * 9, y - 1],
        [x + side * 17, y + 4],
        [x + side * 13, y + 5],
        [x + side * 15, y + 8],
        [x, y + 10],
      ],
      'cream',
    );
  }
  picture.ellipse(x - 12, y - 10, 24, 19, 'orange');
  return picture.line(x - 3, y + 3, x, y + 6, 'red').line(x + 3, y + 3, x, y + 6, 'red');
}

function tail(y: number, swing: number, lift: number): Pixels {
  const tip: Joint = [MIDDLE + swing * 24, y + 3 - lift * 1.6 - Math.abs(swing) * 8, 2];
  const picture = limb('orange', [MIDDLE, y, 2.5], [MIDDLE + swing * 12, y + 4 - lift, 6.5], tip);
  return picture.tint((x, row) => (Math.hypot(x - tip[0], row - tip[1]) < 7 + ((x + row) % 2) ? 'cream' : undefined));
}

function scarf(x: number, y: number, wave: number): Pixels[] {
  const end = limb('red', [x + 4, y, 2], [x + 12, y - 1 + wave * 2, 2.5], [x + 20, y - 4 - wave * 3, 1.5]);
  return [end, limb('red', [x - 7, y - 1, 2.5], [x, y + 1, 3], [x + 7, y - 1, 2.5])];
}

function run(frame: number): Pixels {
  const phase = (frame / 8) * 2 * Math.PI;
  const swing = Math.sin(phase);
  const top = 33 - Math.round(3 * Math.abs(swing));
  const twist = Math.round(swing * 1.4);
  const pump = (side: number) =>
    arm(side, top + 5, [13, 6 - side * swing * 3], [14 + side * swing, 8 - side * swing * 7]);
  return finish(
    ...pump(-1),
    ...pump(1),
    ...[-1, 1].flatMap((side) => leg(side, top + 23, Math.max(0, 0.25 + 0.75 * side * swing))),
    torso(top, twist),
    head(MIDDLE + twist, top - 8, Math.round(1 + Math.cos(2 * phase))),
    ...scarf(MIDDLE + twist, top + 1, Math.sin(2 * phase)),
    tail(top + 21, [0.9, 0.7, -0.4, -0.8, -0.9, -0.7, 0.4, 0.8][frame], [1, 0, -3, 0][frame % 4]),
  );
}

function leap(rising: boolean): Pixels {
  const top = 31;
  return finish(
    ...[-1, 1].flatMap((side) =>
      rising && side < 0 ? arm(side, top + 5, [15, 4], [20, 7]) : arm(side, top + 5, [16, -5], [20, -10]),
    ),
    ...leg(-1, top + 23, rising ? 0.3 : 0.5, 3),
    ...leg(1, top + 23, rising ? 1 : 0.2, 4),
    torso(top, 0),
    head(MIDDLE, top - 8, rising ? 4 : -1),
    ...scarf(MIDDLE, top + 1, rising ? -1.5 : 1),
    tail(top + 21, rising ? -0.6 : -0.9, rising ? -6 : 5),
  );
}

/** Curled into a ball and turning away from the eye: back, tail, soles, then ears. */
function roll(frame: number): Pixels {
  const pair = (part: (side: number) => Pixels) => [-1, 1].map(part);
  const ball = limb('teal', [MIDDLE, 62, 15]);
  const brush = (root: number, tip: number) =>
    limb('orange', [MIDDLE, root, 4], [MIDDLE + 2, (root + tip) / 2, 8], [MIDDLE, tip, 3]).tint((x, y) =>
      Math.abs(y - tip) < 4 + (x % 2) ? 'cream' : undefined,
    );
  const soles = (y: number) => pair((side) => limb('cloud', [MIDDLE + side * 9, y, 4], [MIDDLE + side * 9, y + 4, 4]));
  const poses = [
    [head(MIDDLE, 55, 4), ...soles(70), ball, brush(68, 75)],
    [ball, limb('ocean', [MIDDLE - 5, 66, 9], [MIDDLE + 5, 66, 9]), ...soles(68), brush(62, 43)],
    [brush(56, 42), ball, limb('ocean', [MIDDLE - 5, 57, 9], [MIDDLE + 5, 57, 9]), ...soles(49)],
    [...soles(46), ball, head(MIDDLE, 62, 5)],
  ];
  return finish(...poses[frame]);
}

/** Knocked round to face the eye, and sitting. */
function dazed(frame: number): Pixels {
  const [x, y] = [MIDDLE + (frame ? 1 : -1), 41];
  const face = head(x, y, 4).ellipse(x - 9, y + 1, 18, 9, 'cream');
  const picture = finish(
    tail(70, 1, 3),
    ...[-1, 1].flatMap((side) => arm(side, 55, [14, 9], [17, 16])),
    limb('teal', [MIDDLE, 58, 10], [MIDDLE, 66, 10]),
    ...[-1, 1].flatMap((side) => [
      limb('ocean', [MIDDLE + side * 5, 72, 4], [MIDDLE + side * 11, 73, 4]),
      limb('cloud', [MIDDLE + side * 13, 69, 4], [MIDDLE + side * 11, 74, 4]),
    ]),
    ...scarf(x, 51, -2),
    face,
  );
  for (const eye of [x - 8, x + 3]) picture.line(eye, y - 4, eye + 4, y, 'ink').line(eye + 4, y - 4, eye, y, 'ink');
  picture
    .rect(x - 2, y + 2, 4, 2, 'ink')
    .rect(x - 2, y + 6, 4, 1, 'ink')
    .rect(x, y + 7, 2, 3, 'pink');
  for (let star = 0; star < 3; star++) {
    const angle = ((star + frame / 2) / 3) * 2 * Math.PI;
    const [starX, starY] = [Math.round(MIDDLE + 17 * Math.cos(angle)), Math.round(20 + 4 * Math.sin(angle))];
    picture.draw(
      blank()
        .rect(starX - 2, starY, 5, 1, 'gold')
        .rect(starX, starY - 2, 1, 5, 'gold')
        .rect(starX - 1, starY - 1, 3, 3, 'butter')
        .outlined(),
    );
  }
  return picture;
}

export const fox: Record<string, Pixels> = {
  ...sequence('fox-run', 8, run),
  'fox-rise': leap(true),
  'fox-fall': leap(false),
  ...sequence('fox-roll', 4, roll),
  ...sequence('fox-dazed', 2, dazed),
};
