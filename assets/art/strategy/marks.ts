import { TILE } from '../../tilesets/strategy/ground.ts';
import { toWay } from '../../tilesets/strategy/ways.ts';
import { type Colour, type Legend, Pixels, sequence, sprite, translucent } from '../../toolkit/index.ts';

const WHITE = 0xffffffff;
// biome-ignore format: a row for each ramp
const legend: Legend = {
  k: 'ink', w: 'cream', c: 'cloud', b: 'sky', B: 'water',
  R: 'red', o: 'orange', Y: 'gold', y: 'butter', W: 'wood',
};

const icon = (grid: string) => sprite(legend, grid).padded(1).outlined();
const tag = (face: Colour, grid: string) =>
  new Pixels(9, 9, face).draw(sprite(legend, grid), 1, 1).padded(1).outlined();
const cell = () => new Pixels(TILE, TILE);
const facesOf = (bits: number) => [0, 1, 2, 3].filter((face) => (bits >> face) & 1);

/** Four corners round a cell, `out` pixels beyond it. */
function brackets(colour: Colour, out: number): Pixels {
  const corner = sprite({ x: colour }, 'xxxxx xxxxx xx... xx... xx...');
  const blank = new Pixels(TILE + 6, TILE + 6);
  return [0, 1, 2, 3].reduce((frame) => frame.draw(corner, 3 - out, 3 - out).rotated(), blank).outlined();
}

function plot(face: Colour, rim: Colour): Pixels {
  const picture = cell().rect(1, 1, TILE - 2, TILE - 2, face);
  return [0, 1, 2, 3].reduce(
    (frame) =>
      frame
        .line(2, 1, TILE - 3, 1, rim)
        .dot(1, 1, 'clear')
        .rotated(),
    picture,
  );
}

/** White, to be tinted, along the inside of these faces. */
function border(bits: number): Pixels {
  const edge = cell()
    .rect(0, 0, TILE, 3, (_, y) => [0xffffff50, 0xffffff40, 0xffffff20][y])
    .rect(0, 0, TILE, 1, (x) => ((x + 4) % 5 < 3 ? WHITE : undefined));
  return facesOf(bits).reduce((picture, face) => picture.draw(edge.rotated(face)), cell());
}

function way(bits: number, paint: (distance: number, x: number, y: number) => Colour | undefined): Pixels {
  const distance = toWay(facesOf(bits));
  return cell().fill((x, y) => paint(distance(x + 0.5, y + 0.5), x, y));
}

const WAVES = [
  '....... ..BB... .......',
  '..BB... .B..BB. .......',
  '..bb... .B..BB. B.....B',
  '....... .B..B.. B....BB',
];

export const crown = icon('y..yY..Y yy.yY.YY yYYYYYYo YYRYYRYo');

export const marks = {
  crown,
  danger: icon('....o.... ...ooo... ...oko... ..ookoo.. ..ookoo.. .ooooooo. .oookooo. ooooooooo'),
  victory: tag('lime', '....... ......k .....kk k...kk. kk.kk.. .kkk... ..k....'),
  defeat: tag('red', '....... .w...w. ..w.w.. ...w... ..w.w.. .w...w. .......'),
  clash: icon('wc.....wc cwc...wcc .cwc.wcc. ..cwwcc.. ...wwc... .YwccwcY. ..Yc.cY.. .W.Y.Y.W. W.......W'),
  step: icon('ww ww'),
  pin: icon('.RRR. RwRRR RRRRR .RRR. ..c.. ..c..'),
  pointer: icon('...wyy... ...wyY... ...wyY... ...wyY... wwwwyyyyY .wyyyyyY. ..yyyyY.. ...yyY... ....Y....'),
  arrow: tag('orange', '...k... ..kkk.. .k.k.k. k..k..k ...k... ...k... ...k...'),
  same: tag('sky', '....... ....... kkkkkkk ....... kkkkkkk ....... .......'),
  other: tag('lilac', '.....k. ....k.. kkkkkkk ...k... kkkkkkk ..k.... .k.....'),
  site: sprite({ n: 'wood', w: 'cream' }, '..nnnn.. .nwwwwn. nwwwwwwn nwwnnwwn nwwnnwwn nwwwwwwn .nwwwwn. ..nnnn..'),
  selected: brackets('gold', 1),
  reach: plot(translucent('cream', 0.3), translucent('cream', 0.9)),
  target: plot(translucent('red', 0.3), 'red'),
  ...sequence('cursor', 2, (frame) => brackets('cream', 1 + frame)),
  ...sequence('wave', 4, (frame) => sprite(legend, WAVES[frame])),
  ...sequence('border', 16, border),
  ...sequence('network', 16, (bits) => way(bits, (away) => (away < 1 ? WHITE : away < 2 ? 'ink' : undefined))),
  ...sequence('lane', 16, (bits) => way(bits, (away, x, y) => (away < 1 && (x + y) % 5 < 3 ? 'wood' : undefined))),
};
