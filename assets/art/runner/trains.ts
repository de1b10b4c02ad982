// Each livery has the face that the runner meets, one row of its side, and one row of its roof.
import { type ColourName, Pixels, shade } from '../../toolkit/index.ts';
import { logs, pane, repeat, ribs, stripes } from './parts.ts';

interface Livery {
  body: ColourName;
  upper: ColourName;
  stripe: ColourName;
  glass: ColourName;
  roof: ColourName;
}

const lamp = new Pixels(7, 7).ellipse(0, 0, 7, 7, 'ink').ellipse(1, 1, 5, 5, 'butter').rect(2, 2, 2, 2, 'cream');
const wheel = new Pixels(10, 10).ellipse(0, 0, 10, 10, 'ink').ellipse(2, 2, 6, 6, 'stone').rect(4, 4, 2, 2, 'ink');

function face({ body, upper, stripe, glass, roof }: Livery): Pixels {
  const picture = new Pixels(36, 40, 'ink').rect(1, 1, 34, 32, body).rect(1, 1, 34, 19, upper).rect(1, 1, 34, 2, roof);
  repeat(picture, pane(15, 13, glass, 'ink'), [3, 18], 6);
  picture
    .rect(13, 3, 10, 3, 'ink')
    .rect(14, 4, 8, 1, 'gold')
    .rect(1, 20, 34, 2, stripe)
    .rect(1, 31, 34, 2, shade(body, -1));
  picture.rect(13, 24, 10, 6, (_, y) => (y % 2 ? body : shade(body, -2)));
  return repeat(picture, lamp, [3, 26], 23).rect(3, 34, 30, 4, stripes('gold', 'ink', 3));
}

function chassis(): Pixels {
  return repeat(new Pixels(64, 40, 'ink').rect(0, 33, 64, 4, 'dusk'), wheel, [5, 17, 38, 50], 30);
}

function carriage({ body, upper, stripe, glass, roof }: Livery): Pixels {
  const picture = chassis().rect(1, 1, 62, 32, body).rect(1, 1, 62, 19, upper).rect(1, 1, 62, 2, roof);
  picture.rect(1, 20, 62, 2, stripe).rect(1, 31, 62, 2, shade(body, -1));
  picture.rect(25, 5, 14, 28, shade(body, -1)).draw(pane(10, 12, glass, 'ink'), 27, 7);
  return repeat(picture, pane(18, 12, glass, 'ink'), [4, 42], 6);
}

function roofOf(colour: ColourName): Pixels {
  const picture = new Pixels(36, 64, 'ink').rect(1, 1, 34, 62, colour).rect(1, 1, 3, 62, shade(colour, 1));
  picture.rect(31, 1, 4, 62, shade(colour, -1));
  for (const top of [10, 40]) picture.rect(12, top, 12, 14, (_, y) => shade(colour, y % 4 < 2 ? -1 : 1));
  return picture;
}

const LIVERIES = {
  tram: { body: 'red', upper: 'cream', stripe: 'gold', glass: 'water', roof: 'cloud' },
  coach: { body: 'ocean', upper: 'water', stripe: 'cream', glass: 'navy', roof: 'mist' },
  freight: { body: 'gold', upper: 'gold', stripe: 'ink', glass: 'navy', roof: 'teal' },
  metro: { body: 'cloud', upper: 'mist', stripe: 'pink', glass: 'gold', roof: 'mist' },
  timber: { body: 'wine', upper: 'red', stripe: 'gold', glass: 'water', roof: 'clay' },
} satisfies Record<string, Livery>;

const boxcar = chassis().rect(1, 1, 62, 31, ribs('teal')).rect(22, 4, 20, 26, 'pine').rect(23, 5, 18, 24, 'gold');
boxcar.line(23, 5, 40, 28, 'orange').line(40, 5, 23, 28, 'orange').rect(1, 1, 62, 2, 'mint');
const logWagon = repeat(
  chassis().rect(1, 1, 62, 29, logs('clay')).rect(1, 29, 62, 4, 'wine'),
  new Pixels(3, 30, 'dusk'),
  [10, 50],
  0,
);
const logTop = new Pixels(64, 36, 'ink').rect(1, 1, 62, 34, logs('clay', 7));

const rampTop = new Pixels(36, 64, 'ink').rect(1, 0, 34, 64, logs('sand', 8));
for (const left of [1, 32]) rampTop.rect(left, 0, 3, 64, stripes('gold', 'ink', 8));
for (const top of [6, 38])
  rampTop.polygon(
    [
      [18, top],
      [29, top + 12],
      [29, top + 21],
      [18, top + 9],
      [7, top + 21],
      [7, top + 12],
    ],
    'fern',
  );

const trestle = new Pixels(128, 40).polygon(
  [
    [0, 40],
    [128, 0],
    [128, 40],
  ],
  (x, y) => (x % 16 < 3 || y > 36 || y < 44 - (x * 40) / 128 ? 'clay' : 'bark'),
);

export const trains: Record<string, Pixels> = {
  ...Object.fromEntries(
    Object.entries(LIVERIES).flatMap(([name, livery]) => [
      [`${name}-face`, face(livery)],
      [`${name}-side`, carriage(livery)],
      [`${name}-roof`, roofOf(livery.roof)],
    ]),
  ),
  'freight-side': boxcar,
  'timber-side': logWagon,
  'timber-roof': repeat(logTop, new Pixels(3, 36, 'dusk'), [10, 50], 0).rotated(),
  ramp: rampTop,
  'ramp-foot-side': trestle.cropped(0, 0, 64, 40),
  'ramp-top-side': trestle.cropped(64, 0, 64, 40),
};
