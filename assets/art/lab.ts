import { type ColourName, Pixels, Random, sprite, tiled } from '../toolkit/index.ts';

/** An 8×8 pipe tile, open where `openings` (east, south, west, north) has a 1. */
function pipe(openings: string, body: ColourName, light: ColourName): Pixels {
  const picture = new Pixels(8, 8, 'night');
  const arms = [
    [3, 3, 5, 2],
    [3, 3, 2, 5],
    [0, 3, 5, 2],
    [3, 0, 2, 5],
  ].filter((_, side) => openings[side] === '1');
  for (const [x, y, width, height] of arms) picture.rect(x, y, width, height, body);
  for (const [x, y, width, height] of arms) picture.rect(x, y, width > 2 ? width : 1, width > 2 ? 1 : height, light);
  return picture;
}

const OPENINGS: Record<string, string> = {
  '>': '0111',
  v: '1011',
  '<': '1101',
  '^': '1110',
  '-': '1010',
  '|': '0101',
  '.': '0000',
};

/** An arrow is a T tile, and points at its closed side. */
function pipes(rows: string, body: ColourName, light: ColourName): Pixels {
  const picture = new Pixels(32, 32);
  rows.split(' ').forEach((row, y) => {
    for (let x = 0; x < row.length; x++) picture.draw(pipe(OPENINGS[row[x]], body, light), 8 * x, 8 * y);
  });
  return picture;
}

const tees = pipes('v><v ^vv^ v^^> ^><>', 'teal', 'mint');

/** The cell that nothing fits is crossed out. */
const stuck = pipes('<-^> <^.| ||.< <v-v', 'clay', 'sand').draw(
  sprite({ r: 'red', p: 'peach' }, 'pr..pr rrprrr .rrrr. .prrr. prrrrr rr..rr').padded(1).outlined(),
  16,
  12,
);

/** Wang tiles: four triangles each, so that matching edges make diamonds. */
function wang(): Pixels {
  const random = new Random('wang');
  const picture = new Pixels(32, 32);
  for (let y = 0; y <= 32; y += 4) {
    for (let x = y % 8 ? 0 : 4; x <= 32; x += 8) {
      const colour = random.pick<ColourName>(['gold', 'water', 'red', 'grass', 'violet']);
      for (let row = 0; row < 4; row++) {
        picture
          .rect(x - row - 1, y - 4 + row, 2 * row + 2, 1, colour)
          .rect(x - row - 1, y + 3 - row, 2 * row + 2, 1, colour);
      }
    }
  }
  return picture;
}

function cubes(): Pixels {
  const picture = new Pixels(32, 32, 'night');
  const cube = sprite(
    { t: 'leaf', l: 'clay', r: 'wood' },
    '....tt.... ..tttttt.. tttttttttt llttttttrr llllttrrrr lllllrrrrr lllllrrrrr lllllrrrrr ..lllrrr.. ....lr....',
  );
  [3, 2, 1, 2, 2, 1, 1, 1, 1].forEach((height, at) => {
    const [x, z] = [at % 3, Math.floor(at / 3)];
    for (let y = 0; y < height; y++) picture.draw(cube, 11 + 5 * (x - z), 12 + Math.round(2.5 * (x + z)) - 5 * y);
  });
  return picture;
}

function track(): Pixels {
  const picture = new Pixels(32, 32, 'moss').rect(2, 0, 28, 32, 'slate');
  for (const left of [3, 12, 21]) {
    for (let y = 1; y < 32; y += 4) picture.rect(left, y, 8, 2, 'wood');
    picture.rect(left + 1, 0, 1, 32, 'cloud').rect(left + 6, 0, 1, 32, 'cloud');
  }
  const train = new Pixels(6, 15, 'red').rect(1, 0, 4, 10, 'cream').rect(1, 11, 4, 2, 'sky');
  for (const y of [12, 18, 24]) picture.ellipse(14, y, 4, 4, 'gold').dot(15, y + 1, 'butter');
  return picture
    .draw(train.padded(1).outlined(), 3, 2)
    .draw(train.recoloured({ red: 'ocean' }).padded(1).outlined(), 21, 19);
}

/** The ladder's chart, and a stopwatch. */
function menu(): Pixels {
  const picture = new Pixels(160, 90, 'ink').draw(tiled([tees, tees, tees, tees, tees]), 0, 74);
  for (let x = 16; x < 160; x += 16) picture.rect(x, 0, 1, 74, 'night');
  for (let y = 10; y < 74; y += 16) picture.rect(0, y, 160, 1, 'night');
  for (let x = 0; x < 160; x += 6) picture.rect(x, 42, 3, 1, 'mist');
  const lines: [colour: ColourName, fromY: number, rise: number, points: number][] = [
    ['pink', 34, 11, 3],
    ['orange', 46, 11, 4],
    ['lilac', 53, 10, 5],
    ['sky', 61, 7, 7],
    ['gold', 69, 5, 7],
  ];
  for (const [colour, fromY, rise, points] of lines) {
    const [toX, toY] = [16 + 18 * (points - 1), fromY - rise * (points - 1)];
    picture.line(16, fromY, toX, toY, colour).line(16, fromY + 1, toX, toY + 1, colour);
    const dot = sprite({ c: colour, w: 'cream' }, '.cc. cwcc cccc .cc.').padded(1).outlined();
    for (let point = 0; point < points; point++) picture.draw(dot, 13 + 18 * point, fromY - rise * point - 2);
  }
  const watch = new Pixels(30, 36).rect(11, 1, 8, 3, 'gold').rect(13, 4, 4, 4, 'orange').line(23, 10, 26, 7, 'gold');
  watch.ellipse(1, 7, 28, 28, 'orange').ellipse(1, 7, 27, 27, 'gold').ellipse(4, 10, 22, 22, 'cream');
  // biome-ignore format: one shape
  watch.polygon([[15, 21], [15, 11], [20, 12], [23, 15]], 'peach');
  watch.rect(14, 11, 2, 2, 'slate').rect(14, 29, 2, 2, 'slate').rect(5, 20, 2, 2, 'slate').rect(23, 20, 2, 2, 'slate');
  watch.line(15, 21, 22, 15, 'red').rect(14, 20, 2, 2, 'ink');
  return picture.rect(0, 73, 160, 1, 'slate').draw(watch.outlined().shadowed(), 120, 44);
}

export const pictures = { menu: menu(), tees, stuck, wang: wang(), cubes: cubes(), track: track() };
