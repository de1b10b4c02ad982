import meadowSample from '../samples/meadow.ts';
import { type ColourName, Pixels, Random, sprite, stack } from '../toolkit/index.ts';
import meadow from './meadow/index.ts';

const frames: Record<string, Pixels> = meadow;

/** Each traversal part of the way through a bed of four by four cells: `o` is decided, and `n` is next. */
const ORDERS = {
  horizontal: { colour: 'gold', cells: 'oooo oooo on.. ....' },
  vertical: { colour: 'sky', cells: 'ooo. oon. oo.. oo..' },
  random: { colour: 'pink', cells: 'o.o. ...o .n.. o..o' },
  shannon: { colour: 'lime', cells: '.o.. ooo. .oon ..o.' },
} as const;

function emblem({ colour, cells }: { colour: ColourName; cells: string }): Pixels {
  const picture = new Pixels(16, 16, 'night').draw(sprite({ o: colour, n: 'cream' }, cells).scaled(4), 0, 0);
  for (const gap of [3, 7, 11, 15]) picture.rect(gap, 0, 1, 16, 'dusk').rect(0, gap, 16, 1, 'dusk');
  return picture;
}

const BED = { columns: 6, rows: 13, cell: 5 };
const PETALS = { gold: 'orange', water: 'sky', red: 'wine' } as const;

/** One of the menu picture's beds, with the sample's flowers wherever `isGrown`. */
function bed(colour: ColourName, isGrown: (column: number, row: number) => boolean): Pixels {
  const { columns, rows, cell } = BED;
  const soil = new Pixels(columns * cell, rows * cell, 'bark');
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [x, y] = [column * cell, row * cell];
      if (!isGrown(column, row)) {
        soil.rect(x + 1 + (row % 2), y + 2, 2, 1, 'wood');
        continue;
      }
      soil.rect(x, y, cell, cell, 'grass').dot(x + 3, y + 3, 'fern');
      for (const [petal, heart] of Object.entries(PETALS)) {
        if (!meadowSample.is(column, row % meadowSample.height, petal as ColourName)) continue;
        soil.draw(sprite({ p: petal as ColourName, h: heart, s: 'moss' }, '.pp. phhp phhp .pps'), x, y);
      }
    }
  }
  return new Pixels(soil.width, soil.height + 5, colour)
    .rect(0, 4, soil.width, 1, 'ink')
    .draw(soil, 0, 5)
    .padded(1)
    .outlined();
}

function menu(): Pixels {
  const random = new Random('beds');
  const beds = [
    bed('gold', (column, row) => row * BED.columns + column < 45),
    bed('sky', (column, row) => column * BED.rows + row < 45),
    bed('pink', () => random.below(2) === 0),
    bed('lime', (column, row) => Math.hypot(column - 2.2, 0.62 * (row - 5.5)) < 2.4 + random.below(2) / 2),
  ];
  return beds.reduce((picture, each, at) => picture.draw(each, 11 + at * 35, 9), new Pixels(160, 90, 'dusk'));
}

const onGrass = (flower: string) => stack(frames['grass-0'], frames[`${flower}-0-0`]);

export const pictures = {
  menu: menu(),
  horizontal: emblem(ORDERS.horizontal),
  vertical: emblem(ORDERS.vertical),
  random: emblem(ORDERS.random),
  shannon: emblem(ORDERS.shannon),
  grass: frames['grass-3'],
  yellow: onGrass('yellow'),
  blue: onGrass('blue'),
  red: onGrass('red'),
};
