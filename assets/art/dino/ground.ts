import { type Colour, grain, noise, Pixels, Random, ramp, speckle, sphere, sprite } from '../../toolkit/index.ts';
import { cut } from './motifs.ts';

const TILE = 16;
const versions = (count: number, draw: (version: number) => Pixels) =>
  Array.from({ length: count }, (_, version) => draw(version));

function earth(columns: number, seed: number): Pixels {
  const fleck = grain(`earth ${seed}`);
  return new Pixels(columns * TILE, TILE, (x, y) =>
    fleck(x >> 1, y) < 0.025 ? 'wood' : fleck(x >> 1, y) > 0.98 ? 'night' : 'bark',
  );
}

/** Grass over a band of clay. Its wavy lines repeat with each tile, so that any two join. */
function turf(version: number): Pixels {
  const wave = noise('turf', 4, TILE);
  const fleck = speckle('sand', 0.03, version);
  return earth(1, version).fill((x, y): Colour | undefined => {
    const fringe = 4 + Math.round(wave(x, 0) * 3);
    if (y < fringe) return y === 0 ? 'lime' : y < 2 ? 'leaf' : y < fringe - 1 ? 'grass' : 'fern';
    if (y === fringe) return 'wood';
    if (y < 10 + wave(x, 8) * 3) return fleck(x, y) ?? 'clay';
    return y < 13 + wave(x, 12) * 3 ? 'wood' : undefined;
  });
}

function flowers(version: number): Pixels {
  const random = new Random(`flowers ${version}`);
  const petals = (['cream', 'gold', 'lilac', undefined] as const)[version];
  const picture = new Pixels(TILE, TILE);
  for (const x of [2 + random.below(2), 7 + random.below(2), 12 + random.below(2)]) {
    const top = 9 + random.below(4);
    picture
      .line(x, top, x, 15, 'moss')
      .line(x - 2, 13, x - 1, 15, 'fern')
      .line(x + 2, 12, x + 1, 15, 'fern');
    if (petals)
      picture
        .line(x - 1, top, x + 1, top, petals)
        .line(x, top - 1, x, top + 1, petals)
        .dot(x, top, 'orange');
  }
  return picture;
}

function bush(): Pixels {
  const picture = new Pixels(3 * TILE, TILE);
  for (const [left, top] of [
    [11, 5],
    [27, 5],
    [4, 9],
    [20, 8],
    [35, 9],
  ]) {
    picture.ellipse(left, top, 11, 14, ramp(['moss', 'fern', 'grass'], sphere(left, top, 12), 0.4));
  }
  return picture;
}

function fence(colour: Colour, shadow: Colour): Pixels {
  const picture = new Pixels(3 * TILE, TILE)
    .rect(7, 8, 34, 1, colour)
    .rect(7, 9, 34, 1, shadow)
    .rect(7, 12, 34, 1, shadow);
  for (let x = 7; x < 40; x += 8) picture.rect(x, 6, 2, 10, colour).rect(x + 1, 7, 1, 9, shadow);
  return picture;
}

function palm(version: number): Pixels {
  const top = 10 + 8 * version;
  const picture = new Pixels(2 * TILE, 48);
  for (let y = top; y < 48; y++) {
    const x = 15 - 4 * ((y - top) / (48 - top)) ** 2;
    picture.rect(x, y, 3, 1, y % 3 === 0 ? 'wood' : 'clay').dot(x + 2, y, 'wood');
  }
  for (const [reach, lift] of [
    [-14, 5],
    [14, 5],
    [-10, 14],
    [11, 13],
    [-10, -1],
    [10, -1],
    [2, 15],
  ]) {
    for (let along = 0; along <= 1; along += 0.04) {
      const [x, y] = [16 + reach * along, top - lift * along + 9 * along * along];
      picture
        .rect(x, y, 1, 1 + Math.round(3 * Math.sin(Math.PI * along)), 'moss')
        .dot(x, y, 'grass')
        .dot(x, y + 1, 'fern');
    }
  }
  return picture.ellipse(14, top + 1, 3, 3, 'bark').ellipse(17, top + 2, 3, 3, 'bark');
}

function bridge(): Pixels {
  const ripple = grain('pond');
  const picture = new Pixels(3 * TILE, 3 * TILE).draw(fence('sand', 'clay')).draw(earth(3, 7), 0, 32);
  for (const left of [0, 16, 32]) picture.draw(turf(0), left, 16);
  picture.polygon(
    [
      [4, 16],
      [44, 16],
      [41, 34],
      [34, 42],
      [14, 42],
      [7, 34],
    ],
    (x, y) => {
      if (y < 24) return 'pine';
      if (y === 24 || ripple((x % TILE) >> 2, y) < 0.06) return 'sky';
      return y > 39 ? 'sand' : ramp(['water', 'ocean'], () => (y - 26) / 12)(x, y);
    },
  );
  for (const x of [15, 31]) picture.rect(x, 20, 2, 21, 'wood');
  return picture.rect(2, 16, 44, 4, (x, y) => (y === 19 || x % 4 === 3 ? 'wood' : y === 16 ? 'sand' : 'clay'));
}

const bones = { w: 'sand', s: 'clay' } as const;

const skull = sprite(
  bones,
  `
  ...wwwwww....
  .wwwwwwwwwww.
  www..wwwww.ww
  www..wwwwwwww
  wwwwwwwwwwwws
  .wws.w.w.w.w.
  ..ws.........
  ..sww.w.w.w..
  ...ssssssss..`,
);

function skeleton(): Pixels {
  const picture = earth(3, 3).line(2, 9, 13, 5, 'sand').rect(13, 5, 21, 1, 'sand').draw(skull, 33, 3);
  for (const x of [5, 8, 11]) picture.rect(x, 8 - x / 3, 1, 4, 'clay');
  for (const x of [17, 21, 25, 29]) picture.rect(x, 3, 1, 7, 'sand').line(x, 10, x + 1, 12, 'clay');
  return picture;
}

const FINDS = [
  sprite(
    bones,
    `
    ..wwww..
    .w....w.
    w..ww..w
    w.w..s.w
    w.w.ss.s
    w..s...s
    .s..sss.
    ..ss....`,
  ),
  sprite(
    bones,
    `
    ww.....ww
    .wwwwwww.
    ss.....ss`,
  ),
  sprite(
    { m: 'mint', t: 'teal', p: 'pine' },
    `
    ...m...
    ..mtt..
    m.mtp..
    mtmtp.t
    .tttptp
    ..tppp.`,
  ),
  sprite(
    { l: 'lilac', v: 'violet', p: 'plum' },
    `
    .lllv.
    llvvvp
    .vvvp.
    ..vp..`,
  ),
];

const stone = (version: number) =>
  earth(1, version).ellipse(
    2 + 2 * version,
    9 - 3 * version,
    9 - version,
    6,
    ramp(['night', 'dusk', 'slate'], sphere(2 + 2 * version, 9 - 3 * version, 8), 0),
  );

export const ground = {
  ...cut('flowers', TILE, 1, versions(4, flowers)),
  ...cut('bush', TILE, 1, [bush()]),
  ...cut('fence', TILE, 1, [fence('cream', 'mist')]),
  ...cut('palm', TILE, 1, versions(2, palm)),
  ...cut('bridge', TILE, 3, [bridge()]),
  ...cut('turf', TILE, 1, versions(3, turf)),
  ...cut(
    'earth',
    TILE,
    1,
    versions(4, (version) => earth(1, version)),
  ),
  ...cut('stone', TILE, 1, versions(3, stone)),
  ...cut(
    'find',
    TILE,
    1,
    FINDS.map((find, version) => earth(1, version).draw(find, 4, 4)),
  ),
  ...cut('skeleton', TILE, 1, [skeleton()]),
};
