// What the runner jumps, ducks and collects, and the specks that fly about.
import { type Paint, Pixels, ramp, sequence, sphere, sprite } from '../../toolkit/index.ts';
import { bricks, repeat, stripes } from './parts.ts';

const arrow = sprite({ x: 'cream' }, '...xx... ..xxxx.. .xxxxxx. xxxxxxxx ...xx... ...xx... ...xx... ...xx...');

const hurdle = repeat(new Pixels(38, 17), new Pixels(2, 14, 'mist'), [5, 31], 2);
repeat(hurdle, new Pixels(6, 2, 'stone'), [3, 29], 14).rect(1, 3, 36, 7, stripes('red', 'cream'));
repeat(hurdle, new Pixels(4, 2, 'gold'), [4, 30], 1);

const bar = repeat(new Pixels(38, 43), new Pixels(2, 41, 'mist'), [1, 35], 1).rect(
  1,
  3,
  36,
  23,
  stripes('gold', 'night'),
);
bar.rect(5, 7, 28, 15, 'ocean');
repeat(bar, arrow.flipped('y'), [8, 22], 11);

/** A no-entry sign on whatever the district builds with. */
export function wall(surface: Paint): Pixels {
  const picture = new Pixels(38, 50, 'ink').rect(1, 1, 36, 48, surface).rect(1, 1, 36, 5, stripes('gold', 'ink'));
  picture.rect(1, 44, 36, 5, bricks('stone', 12, 5));
  return picture
    .ellipse(9, 13, 20, 20, 'ink')
    .ellipse(10, 14, 18, 18, 'cream')
    .ellipse(11, 15, 16, 16, 'red')
    .rect(14, 21, 10, 4, 'cream');
}

function coin(frame: number): Pixels {
  const width = [18, 16, 10, 4, 10, 16][frame];
  const left = (22 - width) / 2;
  const picture = new Pixels(22, 22).ellipse(left, 2, width, 18, 'orange');
  picture.ellipse(left + (frame > 3 ? 2 : 0), 2, Math.max(2, width - 2), 17, frame === 3 ? 'butter' : 'gold');
  if (width > 4) {
    const half = width / 4;
    picture.polygon(
      [
        [11, 5],
        [11 + half, 11],
        [11, 17],
        [11 - half, 11],
      ],
      (x) => (x < 11 ? 'cream' : 'orange'),
    );
  }
  return picture.outlined();
}

const magnet = new Pixels(24, 24).ellipse(2, 2, 20, 20, ramp(['wine', 'red', 'red', 'peach'], sphere(2, 2, 20), 0));
magnet.rect(2, 12, 20, 10, 'red').ellipse(8, 8, 8, 8, 'clear').rect(8, 12, 8, 10, 'clear');
magnet.tint((x, y) => (y < 17 ? undefined : x % 14 === 7 ? 'mist' : 'cream'));

const crest = (inset: number, paint: Paint) =>
  new Pixels(24, 24).polygon(
    [
      [12, 1 + inset],
      [22 - inset, 4 + inset],
      [21 - inset, 16 - inset / 2],
      [12, 23 - inset],
      [3 + inset, 16 - inset / 2],
      [2 + inset, 4 + inset],
    ],
    paint,
  );
const shield = crest(0, 'cloud').draw(crest(2, (x) => (x < 12 ? 'sky' : 'water')));
shield.rect(11, 7, 2, 10, 'cream').rect(8, 10, 8, 2, 'cream');

const ring = (size: number, thickness: number, paint: Paint) =>
  new Pixels(size, size)
    .ellipse(0, 0, size, size, paint)
    .ellipse(thickness, thickness, size - 2 * thickness, size - 2 * thickness, 'clear');

export const icons = { coin: coin(0), magnet: magnet.outlined(), shield: shield.outlined() };

export const props = {
  hurdle: hurdle.outlined(),
  bar: bar.outlined(),
  'way-through': arrow.recoloured({ cream: 'lime' }).scaled(3).padded(1).outlined('moss'),
  'wall-edge': new Pixels(8, 8, 'dusk'),
  ...sequence('coin', 6, coin),
  magnet: icons.magnet,
  shield: icons.shield,
  halo: ring(36, 2, 'cream'),
  bubble: ring(84, 2, (x, y) => (x + y < 70 ? 'cream' : 'sky')).ellipse(16, 14, 9, 6, 'cream'),
  shadow: new Pixels(16, 16).ellipse(0, 0, 16, 16, 'ink'),
  shade: new Pixels(4, 4, 'ink'),
  dust: new Pixels(8, 8).ellipse(0, 0, 8, 8, (x, y) => (x + y < 8 ? 'cream' : 'cloud')),
  spark: sprite({ x: 'gold', o: 'cream' }, '...x... ...x... ..xox.. xxoooxx ..xox.. ...x... ...x...'),
  shard: sprite({ x: 'sky', o: 'cream' }, '..o.. .oox. ooxxx .xxx. ..x..'),
};
