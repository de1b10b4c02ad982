import { type Legend, Pixels, sequence, sprite, translucent } from '../../toolkit/index.ts';
import { flowers } from './flowers.ts';
import { ground } from './ground.ts';

const legend: Legend = {
  k: 'ink',
  w: 'cream',
  b: 'sky',
  y: 'butter',
  Y: 'gold',
  o: 'orange',
  n: 'bark',
  R: 'red',
  V: 'wine',
  i: 'pink',
  m: 'mist',
};

const centred = (picture: Pixels, down = 0) =>
  new Pixels(16, 16).draw(picture, (16 - picture.width) >> 1, ((16 - picture.height) >> 1) + down);

const beeBody = sprite(
  legend,
  `
  ...ynnyyyyy...
  ..yynnyynyyyy.
  .nyYnnYYnYYwkY
  nnYYnnYYnYYkkY
  .nYYnnYYnYYYYY
  .noonnYYnYiiY.
  ..oonnoonooo..
  ...onnooo.....`,
);
const wings = [
  '.ww..... wwww.ww. wbwwwwww .bbwbww. ..bbbb..',
  '........ ........ wwww.... wbwwwww. .bbbbww.',
  '........ ........ ........ ........ wwwwww.. .bbbbww.',
].map((grid) => sprite(legend, grid));

/** Faces right. */
function bee(frame: number): Pixels {
  const body = new Pixels(16, 16).draw(beeBody, 1, 6);
  return body.draw(wings[[0, 1, 2, 1][frame]], 2, 1).outlined().line(12, 5, 12, 3, 'ink').dot(13, 2, 'ink');
}

const glints = ['y', '.y. ywy .y.', '..y.. ..w.. ywwwy ..w.. ..y..', '..y.. ..... y...y ..... ..y..'];
const sparkle = (frame: number) => centred(sprite(legend, glints[frame]));

const grain = sprite(legend, '..yy.. .ywyY. yyyYYY yyYYYo .YYoo. ..oo..').padded(1).outlined('bark');
const pollen = (frame: number) => centred(grain, [0, -1, 0, 1][frame]).draw(sparkle(frame), 4, -4);

const warning = sprite(
  legend,
  `
  .iiiiiiiiii.
  iRRRRRRRRRRV
  iRwwRRRRwwRV
  iRwwwRRwwwRV
  iRRwwwwwwRRV
  iRRRwwwwRRRV
  iRRRwwwwRRRV
  iRRwwwwwwRRV
  iRwwwRRwwwRV
  iRwwRRRRwwRV
  iRRRRRRRRRRV
  .VVVVVVVVVV.`,
);
const stuck = centred(warning).outlined();

const pin = sprite(legend, '.iR. iwRR RRRV .VV. .m.. .m..');
const corner = sprite(legend, 'wwwwk wkkkk wk... wk... kk...');
const cursor = [0, 1, 2, 3].reduce((frame) => frame.draw(corner).rotated(), new Pixels(16, 16));

/**
 * All frames are 16×16. `grass-V` and `soil-V` are opaque; the rest are drawn over them.
 * A flower grows through `COLOUR-sprout-0` to `-2`, then sways through `COLOUR-V-0` to `-3`, for a variant V of 0 to 3.
 */
export default {
  ...ground,
  ...flowers,
  ...sequence('bee', 4, bee),
  'bee-shadow': new Pixels(16, 16).ellipse(3, 6, 10, 4, translucent('pine', 0.45)),
  ...sequence('pollen', 4, pollen),
  ...sequence('sparkle', 4, sparkle),
  'stuck-0': stuck,
  'stuck-1': stuck.outlined('cream'),
  pin: new Pixels(16, 16).draw(pin, 10, 1).outlined(),
  cursor,
};
