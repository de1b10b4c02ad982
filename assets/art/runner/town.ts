import { type ColourName, type Paint, Pixels, shade, speckle } from '../../toolkit/index.ts';
import { bricks, broadleaf, foliage, pane, rails, repeat, stripes } from './parts.ts';
import { wall } from './props.ts';

function shuttered(shutter: ColourName): Pixels {
  const picture = new Pixels(22, 26).rect(0, 0, 22, 20, (_, y) => shade(shutter, y % 3 ? 0 : -1));
  picture
    .draw(pane(12, 20, 'water', 'cream'), 5, 0)
    .rect(5, 8, 12, 1, 'cream')
    .rect(3, 22, 16, 4, 'wood');
  return picture.rect(3, 19, 16, 3, 'fern').rect(3, 18, 16, 3, speckle('pink', 0.45, shutter));
}

function shop(front: ColourName, wares: ColourName[]): Pixels {
  const picture = new Pixels(64, 48, front)
    .rect(0, 42, 64, 6, shade(front, -1))
    .draw(pane(36, 24, 'navy', 'cream'), 4, 16);
  for (let item = 0; item < 10; item++) {
    picture.ellipse(6 + (item % 5) * 7, item < 5 ? 25 : 34, 5, 4, wares[item % wares.length]);
  }
  return picture
    .rect(5, 29, 34, 1, 'clay')
    .rect(45, 16, 15, 32, 'bark')
    .draw(pane(11, 16, 'water', 'wood'), 47, 18);
}

function storey(surface: Paint, shutter: ColourName): Pixels {
  const picture = new Pixels(64, 48, surface).rect(0, 45, 64, 3, 'cream').rect(0, 0, 64, 2, 'wood');
  return repeat(picture, shuttered(shutter), [6, 36], 11);
}

const house = new Pixels(64, 48, bricks('clay'))
  .rect(0, 42, 64, 6, bricks('stone', 12, 6))
  .draw(shuttered('teal'), 6, 12);
house
  .ellipse(38, 10, 18, 18, 'cream')
  .rect(38, 19, 18, 29, 'cream')
  .ellipse(40, 12, 14, 14, 'ocean')
  .rect(40, 19, 14, 29, 'ocean');
house.rect(50, 32, 2, 2, 'gold');

const timbered = repeat(new Pixels(64, 48, 'cream'), new Pixels(3, 48, 'wood'), [0, 20, 41, 61], 0);
for (const top of [0, 30, 45]) timbered.rect(0, top, 64, 3, 'wood');
for (const offset of [0, 1])
  timbered.line(2 + offset, 30, 19 + offset, 2, 'wood').line(43 + offset, 2, 60 + offset, 30, 'wood');
timbered.draw(pane(14, 20, 'water', 'bark'), 25, 8);

const clock = new Pixels(48, 48, bricks('sand', 12, 6)).ellipse(8, 8, 32, 32, 'wood').ellipse(10, 10, 28, 28, 'cream');
clock.rect(23, 13, 2, 12, 'ink').rect(23, 23, 9, 2, 'ink');

const gable = (colour: ColourName) =>
  new Pixels(64, 36)
    .polygon(
      [
        [0, 36],
        [32, 0],
        [64, 36],
      ],
      'wood',
    )
    .polygon(
      [
        [5, 36],
        [32, 5],
        [59, 36],
      ],
      colour,
    )
    .ellipse(26, 18, 12, 12, 'wood')
    .ellipse(28, 20, 8, 8, 'water');

const FLAGS: ColourName[] = ['red', 'gold', 'water', 'cream', 'leaf'];
const bunting = new Pixels(156, 24);
const sag = (x: number) => Math.round(14 * (1 - (x / 78 - 1) ** 2));
for (let x = 4; x < 148; x += 11)
  bunting.polygon(
    [
      [x, sag(x)],
      [x + 8, sag(x + 8)],
      [x + 4, sag(x + 4) + 9],
    ],
    FLAGS[x % FLAGS.length],
  );
for (let x = 0; x < 156; x++) bunting.dot(x, sag(x), 'bark');

const lamp = new Pixels(14, 72).rect(6, 12, 2, 60, 'pine').rect(4, 62, 6, 10, 'pine').rect(2, 4, 10, 10, 'pine');
lamp.rect(3, 5, 8, 7, 'butter').polygon(
  [
    [0, 5],
    [7, 0],
    [14, 5],
  ],
  'pine',
);

const pavement = new Pixels(32, 64, bricks('sand', 16, 16)).rect(0, 0, 4, 64, (_, y) => (y % 16 ? 'cloud' : 'mist'));

export const town = {
  'town-rails': rails('stone', 'mist', 'wood', 'cloud'),
  'town-side': pavement,
  'town-field': new Pixels(64, 64, 'grass').fill(speckle('leaf', 0.08, 1)).fill(speckle('cream', 0.006, 2)),
  'town-wall': wall(bricks('clay')),
  'town-bakery': shop('pink', ['sand', 'clay', 'butter']),
  'town-grocer': shop('fern', ['red', 'leaf', 'orange']),
  'town-bakery-awning': new Pixels(64, 16, stripes('red', 'cream', 8, 0)),
  'town-grocer-awning': new Pixels(64, 16, stripes('teal', 'cream', 8, 0)),
  'town-house': house,
  'town-peach': storey('peach', 'ocean'),
  'town-yellow': storey(bricks('butter', 16, 8, 'sand'), 'red'),
  'town-timbered': timbered,
  'town-clock': clock,
  'town-stone': new Pixels(48, 48, bricks('sand', 12, 6)).rect(21, 12, 6, 20, 'bark'),
  'town-peach-gable': gable('peach'),
  'town-cream-gable': gable('cream'),
  'town-tiles': new Pixels(64, 48, bricks('red', 8, 6)),
  'town-slates': new Pixels(64, 48, bricks('ocean', 8, 6)),
  'town-tree': broadleaf('grass'),
  'town-blossom': broadleaf('pink'),
  'town-hedge': foliage(new Pixels(40, 20), 'fern', [
    [0, 4, 20],
    [20, 4, 20],
    [9, 0, 24],
  ]),
  'town-lamp': lamp,
  'town-pole': new Pixels(2, 136, 'wood'),
  'town-bunting': bunting,
};
