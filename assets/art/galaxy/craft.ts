import { type Legend, Pixels, sequence, sprite, translucent } from '../../toolkit/index.ts';

// biome-ignore format: a row for each ramp
const legend: Legend = {
  d: 'slate', s: 'stone', m: 'mist', c: 'cloud', w: 'cream',
  O: 'ocean', B: 'water', b: 'sky', p: 'pine', T: 'teal', t: 'mint', L: 'leaf', l: 'lime', F: 'fern',
  V: 'wine', R: 'red', i: 'pink', C: 'clay', o: 'orange', Y: 'gold', y: 'butter',
};

// Both face right, and differ in shape as well as in colour.
const HULLS = {
  you: `
    bBB...........
    .bBBB.........
    ..bBBBB.......
    .swwwwwwww....
    dswwwwwbbwww..
    dsccccOBBbccwY
    dsmmmmmOOmmm..
    .smmmmmmmm....
    ..BOOOO.......
    .BOOO.........
    BOO...........`,
  rival: `
    ...iiiiiii....
    .iiRRRRRRRRRy.
    iRRRRVVV......
    .RRRV.........
    dsRRRRii......
    dsRRRYyRR.....
    dsRRRRVV......
    .RRRi.........
    iRRRRiii......
    .VVRRRRRRRRRy.
    ...VVVVVVV....`,
};
const FLAMES = ['..oY .oyw ..oY', '.ooY oYyw .ooY'];

const hull = (grid: string) => new Pixels(24, 13).draw(sprite(legend, grid), 5, 1).outlined();

function ship(name: string, grid: string): Record<string, Pixels> {
  return {
    [name]: hull(grid),
    ...sequence(`${name}-flying`, 2, (frame) => hull(grid).draw(sprite(legend, FLAMES[frame]), 1, 5)),
  };
}

const RELICS = {
  shard: '..w.. .wtT. .ttT. wttTT ttTTT ttTTp .tTp. .TTp. ..T..',
  ring: '...wt... ..ttTT.. ..yTTo.. .yY..Yo. yY....Yo yY....Yo YY....oC .Yo..oC. ..ooCC..',
  crown: '.....w..... w...yYo...y yY..yYo..Yo yYY.yYY.YYo yYYYYtYYYYo yYRYtTTYRYo yYYYYTYYYYo .oooooooCC.',
};

/** It bobs inside four corner marks, which tell what can be gathered from what only shines. */
function relic(grid: string, frame: number): Pixels {
  const shape = sprite(legend, grid).padded(1).outlined();
  const picture = new Pixels(21, 21).ellipse(2, 2, 17, 17, translucent('teal', 0.22));
  for (const turn of [0, 1, 2, 3])
    picture.draw(new Pixels(21, 21).line(9, 1, 10, 0, 'mint').dot(11, 1, 'mint').rotated(turn));
  return picture.draw(shape, (21 - shape.width) >> 1, ((21 - shape.height) >> 1) + [0, -1, 0, 1][frame]);
}

const DIGITS = ['.w. ww. .w. .w. www', 'ww. ..w .w. w.. www', 'ww. ..w .w. ..w ww.'];
const plus = (digit: string) =>
  new Pixels(9, 7).draw(sprite(legend, '.w. www .w.'), 1, 2).draw(sprite(legend, digit), 5, 1).outlined();

export const craft: Record<string, Pixels> = Object.assign(
  { ...ship('you', HULLS.you), ...ship('rival', HULLS.rival) },
  Object.fromEntries(DIGITS.map((digit, index) => [`plus-${index + 1}`, plus(digit)])),
  ...Object.entries(RELICS).map(([name, grid]) => sequence(name, 4, (frame) => relic(grid, frame))),
);
