import { type ColourName, grain, Pixels, shade } from '../../toolkit/index.ts';
import { bricks, logs, pane, rails, repeat, ribs, stripes } from './parts.ts';
import { wall } from './props.ts';

function container(colour: ColourName): Pixels {
  const picture = new Pixels(64, 40, shade(colour, -2))
    .rect(1, 1, 62, 38, ribs(colour))
    .rect(1, 1, 62, 2, shade(colour, 1));
  return picture
    .ellipse(8, 12, 12, 12, 'cream')
    .ellipse(11, 15, 6, 6, colour)
    .rect(24, 14, 28, 3, 'cream')
    .rect(24, 20, 18, 2, 'cream');
}

function doors(colour: ColourName): Pixels {
  const picture = new Pixels(40, 40, shade(colour, -2))
    .rect(1, 1, 38, 38, logs(colour, 8))
    .rect(19, 1, 2, 38, shade(colour, -2));
  return repeat(picture, new Pixels(1, 36, 'cloud'), [7, 14, 25, 32], 2);
}

const crate = new Pixels(20, 20, 'bark').rect(1, 1, 18, 18, 'sand').rect(3, 3, 14, 14, ribs('clay'));
crate.line(3, 3, 16, 16, 'sand').line(4, 3, 16, 15, 'sand');

const lattice = (x: number, y: number) =>
  x % 12 < 2 || x % 12 > 9 || (x + y) % 12 < 2 || (x - y + 1200) % 12 < 2 ? (x % 12 > 9 ? 'wine' : 'red') : undefined;
const crane = new Pixels(176, 184)
  .draw(new Pixels(12, 170, lattice), 30, 14)
  .draw(new Pixels(12, 176, lattice).rotated(), 0, 22);
crane.line(36, 0, 150, 22, 'bark').line(36, 0, 2, 22, 'bark').rect(34, 0, 4, 16, 'red').rect(2, 34, 18, 14, 'slate');
crane
  .rect(42, 34, 18, 16, 'gold')
  .draw(pane(10, 9, 'navy', 'orange'), 48, 36)
  .rect(140, 34, 1, 16, 'bark')
  .draw(crate, 131, 50);
crane.rect(24, 174, 24, 10, stripes('gold', 'ink'));

const boat = new Pixels(72, 96).rect(35, 2, 2, 80, 'bark').polygon(
  [
    [38, 6],
    [68, 74],
    [38, 74],
  ],
  (_, y) => (y > 52 && y < 60 ? 'red' : 'cream'),
);
boat
  .polygon(
    [
      [34, 16],
      [34, 74],
      [8, 74],
    ],
    'peach',
  )
  .polygon(
    [
      [37, 0],
      [47, 3],
      [37, 6],
    ],
    'red',
  );
boat.polygon(
  [
    [2, 79],
    [70, 79],
    [60, 96],
    [12, 96],
  ],
  (_, y) => (y < 83 ? 'cream' : 'navy'),
);

const lighthouse = new Pixels(48, 176).polygon(
  [
    [14, 36],
    [34, 36],
    [42, 176],
    [6, 176],
  ],
  (x, y) => shade(Math.floor(y / 28) % 2 ? 'cloud' : 'red', x > 28 ? -1 : 0),
);
lighthouse
  .rect(15, 14, 18, 18, 'butter')
  .rect(10, 31, 28, 5, 'dusk')
  .polygon(
    [
      [11, 15],
      [24, 2],
      [37, 15],
    ],
    'wine',
  )
  .rect(23, 14, 2, 18, 'cream');

const ripple = grain('ripple');
const water = new Pixels(64, 64, (x, y) => {
  const crest = ripple((x + (y >> 2) * 5) >> 4, y >> 2);
  return crest < 0.07 ? 'peach' : crest < 0.25 ? 'water' : 'ocean';
});

const bollard = new Pixels(12, 12).rect(3, 3, 6, 9, 'dusk').ellipse(1, 0, 10, 5, 'slate').rect(2, 7, 8, 2, 'sand');

export const harbour = {
  'harbour-rails': rails('clay', 'sand', 'bark', 'peach'),
  'harbour-side': new Pixels(32, 64, logs('clay', 8)).rect(0, 0, 4, 64, stripes('gold', 'bark', 16)),
  'harbour-field': water,
  'harbour-quay': new Pixels(48, 64, bricks('stone', 24, 32)),
  'harbour-wall': wall(ribs('ocean')),
  'harbour-red': container('red'),
  'harbour-red-doors': doors('red'),
  'harbour-blue': container('water'),
  'harbour-blue-doors': doors('water'),
  'harbour-lid': new Pixels(40, 64, logs('wine', 8)),
  'harbour-crate': crate,
  'harbour-crane': crane,
  'harbour-boat': boat,
  'harbour-lighthouse': lighthouse,
  'harbour-bollard': bollard,
};
