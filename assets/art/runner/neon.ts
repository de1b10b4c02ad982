import { type ColourName, grain, Pixels, shade, sprite } from '../../toolkit/index.ts';
import { bricks, pane, rails, repeat, stripes } from './parts.ts';
import { wall } from './props.ts';

/** A shape as a lit tube, with its glow. */
const tube = (colour: ColourName, grid: string) =>
  sprite({ x: colour }, grid).scaled(2).padded(2).outlined(shade(colour, -1));

const GLYPHS = [
  tube('pink', '.xx.xx. x..x..x x.....x .x...x. ..x.x.. ...x...'),
  tube('mint', '.x...x. ..xxx.. .x.x.x. xxxxxxx x.xxx.x .x...x.'),
  tube('butter', '.x.x.x. x.x.x.. ....... xxxxxxx x.....x .xxxxx.'),
];

function tower(height: number, body: ColourName, lights: ColourName[]): Pixels {
  const lit = grain(body);
  const picture = new Pixels(64, height, body);
  for (let top = 8; top < height - 8; top += 14) {
    for (let left = 5; left < 60; left += 14) {
      picture.rect(left, top, 10, 8, lights[Math.floor(lit(left, top) * lights.length * 2.2)] ?? shade(body, -1));
    }
  }
  return picture.rect(0, 0, 64, 2, lights[0]).rect(0, 0, 1, height, shade(body, 1));
}

function parlour(glow: ColourName, glyph: Pixels): Pixels {
  const picture = new Pixels(64, 48, bricks('dusk')).rect(0, 2, 64, 3, glow).rect(0, 5, 64, 1, shade(glow, -1));
  picture.draw(pane(34, 32, 'plum', glow), 4, 11).draw(glyph, 12, 18);
  return picture.rect(44, 14, 15, 34, glow).rect(46, 16, 11, 32, shade(glow, 1));
}

const sign = new Pixels(22, 56, 'lilac').rect(1, 1, 20, 54, 'ink');
GLYPHS.forEach((glyph, index) => void sign.draw(glyph, 2, 3 + 17 * index));

const hoop = new Pixels(152, 144);
(['violet', 'lilac', 'cream', 'lilac', 'violet', 'clear'] as const).forEach((colour, inset) => {
  const [near, far] = [inset, 152 - inset];
  hoop.polygon(
    [
      [near, 144],
      [near, 28 + inset / 2],
      [28 + inset / 2, inset],
      [124 - inset / 2, inset],
      [far, 28 + inset / 2],
      [far, 144],
    ],
    colour,
  );
});

const machine = new Pixels(16, 30, 'teal').draw(pane(12, 16, 'mint', 'cream'), 2, 2).rect(3, 23, 10, 4, 'ink');

export const neon = {
  'neon-rails': rails('dusk', 'slate', 'plum', 'mint'),
  'neon-side': new Pixels(32, 64, bricks('slate', 16, 16)).rect(0, 0, 3, 64, 'pink'),
  'neon-field': new Pixels(64, 64, bricks('night', 32, 32, 'plum')),
  'neon-wall': wall(bricks('cloud', 18, 12)),
  'neon-arcade': parlour('mint', GLYPHS[1]),
  'neon-diner': parlour('pink', GLYPHS[2]),
  'neon-lobby': repeat(
    new Pixels(64, 48, 'navy').rect(0, 0, 64, 5, stripes('sky', 'ocean', 4, 0)),
    pane(16, 36, 'water', 'night'),
    [4, 24, 44],
    12,
  ),
  'neon-tower': tower(128, 'dusk', ['gold', 'butter', 'pink']),
  'neon-spire': tower(224, 'navy', ['sky', 'mint', 'water']),
  'neon-block': tower(72, 'plum', ['pink', 'lilac']),
  'neon-sign': sign,
  'neon-hoop': hoop,
  'neon-machine': machine,
};
