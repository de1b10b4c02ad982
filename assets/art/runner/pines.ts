import { type ColourName, grain, noise, Pixels, ramp, shade, speckle } from '../../toolkit/index.ts';
import { bricks, broadleaf, foliage, logs, pane, rails, ribs } from './parts.ts';
import { wall } from './props.ts';

function fir(width: number, height: number, colour: ColourName): Pixels {
  const middle = width / 2;
  const rough = grain(height);
  const picture = new Pixels(width, height)
    .rect(middle - 3, height - 20, 6, 20, 'wood')
    .rect(middle + 1, height - 20, 2, 20, 'bark');
  const tiers = 6;
  const step = (height - 14) / (tiers + 1);
  for (let tier = tiers - 1; tier >= 0; tier--) {
    const [top, bottom, reach] = [tier * step, (tier + 2) * step, (middle * (tier + 2)) / (tiers + 1)];
    picture.polygon(
      [
        [middle, top - (tier ? step / 2 : 0)],
        [middle + reach, bottom],
        [middle - reach, bottom],
      ],
      (x, y) => {
        if (y > bottom - 5 * rough(x >> 1, tier)) return undefined;
        const across = (x - middle) / reach + 0.5 * rough(x >> 1, y >> 1) + (bottom - y) / (3 * step);
        return shade(colour, across < 0.05 ? 1 : across < 0.7 ? 0 : -1);
      },
    );
  }
  return picture;
}

function crag(width: number, height: number): Pixels {
  const facets = noise('crag', 8);
  const outline = [
    [0, 1],
    [0.1, 0.4],
    [0.32, 0.05],
    [0.6, 0],
    [0.85, 0.35],
    [1, 1],
  ];
  const stone = ramp(['slate', 'stone', 'mist'], (x, y) => 0.75 - x / width + 0.6 * facets(x, y >> 1), 0.2);
  const picture = new Pixels(width, height).polygon(
    outline.map(([x, y]) => [x * width, y * height]),
    stone,
  );
  return picture.tint((x, y) => (picture.get(x, y - 2 - Math.floor(6 * facets(x, 0))) ? undefined : 'grass'));
}

const toadstools = new Pixels(36, 24);
for (const [left, top, size] of [
  [2, 2, 20],
  [20, 11, 14],
]) {
  toadstools.rect(left + size / 2 - 2, top + 6, 5, 24, 'cream');
  toadstools.draw(
    new Pixels(size, size / 2).ellipse(0, 0, size, size, 'red').tint(speckle('cream', 0.1, size)),
    left,
    top,
  );
}

export const pines = {
  'pines-rails': rails('wood', 'clay', 'bark', 'cloud'),
  'pines-side': new Pixels(32, 64, 'grass')
    .fill(speckle('leaf', 0.15, 3))
    .fill(speckle('butter', 0.01, 4))
    .rect(0, 0, 3, 64, speckle('wood', 0.6, 5)),
  'pines-field': new Pixels(64, 64, 'fern').fill(speckle('moss', 0.2, 6)),
  'pines-wall': wall(ribs('clay', 6)),
  'pines-fir': fir(64, 128, 'fern'),
  'pines-giant': fir(84, 184, 'moss'),
  'pines-sapling': fir(32, 60, 'grass'),
  'pines-maple': broadleaf('orange'),
  'pines-crag': crag(64, 52),
  'pines-peak': crag(72, 110),
  'pines-bush': foliage(new Pixels(30, 16), 'grass', [
    [0, 4, 16],
    [14, 3, 16],
    [7, 0, 18],
  ]),
  'pines-toadstools': toadstools,
  'pines-cabin': new Pixels(64, 48, logs('wood'))
    .draw(pane(18, 16, 'gold', 'bark'), 8, 14)
    .rect(38, 14, 16, 34, ribs('clay')),
  'pines-gable': new Pixels(64, 36).polygon(
    [
      [0, 36],
      [32, 0],
      [64, 36],
    ],
    ribs('clay', 6),
  ),
  'pines-shingles': new Pixels(64, 48, bricks('wine', 8, 6)),
};
