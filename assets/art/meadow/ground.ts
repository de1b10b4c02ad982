import { grain, type Legend, Pixels, Random, sequence, sprite, translucent } from '../../toolkit/index.ts';

const greens: Legend = { l: 'lime', L: 'leaf', F: 'fern', M: 'moss', w: 'cream', c: 'cloud', s: 'stone' };
const marks = ['F.F .F.', 'F.. F.F', '.L .F', 'F F', 'L.L F.F'].map((grid) => sprite(greens, grid));
const features = [
  undefined,
  undefined,
  undefined,
  sprite(greens, '..L.. L.L.L L.L.L FLFLF .FFF.'),
  sprite(greens, '.L..L. .L.L.. LFLF.L FLFFLF .FFFF.'),
  sprite(greens, '.LL.. .LLLL LLFLL LLFFF FF.F.'),
];

/** Marks keep off the edges, so that any variant joins any other. */
function grass(variant: number): Pixels {
  const random = new Random(`grass ${variant}`);
  const tile = new Pixels(16, 16, 'grass');
  for (const [quarter, corner] of random.shuffle([0, 1, 2, 3]).slice(0, 3).entries()) {
    const mark = (quarter === 0 && features[variant]) || random.pick(marks);
    tile.draw(mark, (corner % 2) * 8 + random.below(9 - mark.width), (corner >> 1) * 8 + random.below(9 - mark.height));
  }
  return tile;
}

function soil(variant: number): Pixels {
  const crumb = grain(`soil ${variant}`);
  return new Pixels(16, 16, 'bark').fill((x, y) =>
    crumb(x >> 1, y) < 0.07 ? 'wood' : crumb(x >> 1, y - 1) < 0.07 ? 'night' : undefined,
  );
}

/** Grass spreads over the soil from the middle. */
function shoots(age: number): Pixels {
  const ragged = grain('shoots');
  return soil(0).fill((x, y) => {
    const beyond = Math.hypot(x - 7.5, y - 7.5) + 2 * ragged(x, y >> 1) - 3 * (age + 1);
    return beyond < 0 ? 'grass' : beyond < 1.5 ? 'leaf' : undefined;
  });
}

const shadow = translucent('pine', 0.55);

const stone = sprite(
  { c: 'cloud', m: 'mist', s: 'stone', d: 'slate', L: 'leaf', M: 'moss' },
  `
  ....cccm....
  ..ccccmmms..
  .ccmmmmmmss.
  .cmmmmmsmss.
  cmmmmmmmssss
  mmsmmmmssssd
  LLmmmsssssdd
  MLLsssssdddd
  .MMdddddddd.`,
);

const mushroom = sprite(
  { p: 'lilac', P: 'violet', U: 'plum', w: 'cream', a: 'sand' },
  `
  ...pppPP....
  .ppwwPPPPP..
  .pPwwPPPwPP.
  pPPPPPPPPPPU
  PwPPPwwPPPUU
  PPPPPwwPPUUU
  .UUUUUUUUUU.
  ....aaaa....
  ....wwwa....
  ...wwwaa....
  ...wwwaa....`,
);

export const ground = {
  ...sequence('grass', features.length, grass),
  ...sequence('grass-sprout', 3, shoots),
  ...sequence('soil', 2, soil),
  stone: new Pixels(16, 16).draw(stone, 2, 4).shadowed(1, 1, shadow),
  mushroom: new Pixels(16, 16).draw(mushroom, 2, 2).outlined('pine').shadowed(1, 1, shadow),
};
