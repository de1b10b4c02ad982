import { type Legend, Pixels, sequence, sprite, translucent } from '../../toolkit/index.ts';

type Size = 'large' | 'medium' | 'small' | 'bud';
type Species = Record<Size, Pixels>;

function species(legend: Legend, large: string, medium: string, small: string): Species {
  const draw = (grid: string) => sprite(legend, grid);
  const bud = sprite({ ...legend, L: 'leaf', M: 'moss' }, '.1. 123 L3M .M.');
  return { large: draw(large), medium: draw(medium), small: draw(small), bud };
}

// Each colour has a shape of its own. In the grids, 1 to 3 are petals from light to dark, and o and x the eye.
const daisy = species(
  { 1: 'butter', 2: 'gold', 3: 'orange', o: 'clay', x: 'wood' },
  `
  ....11.....
  .11.112.12.
  .112122122.
  ..2232322..
  .113oox3222
  1122oxx2222
  1123xxx333.
  ..2232322..
  .122322322.
  .23.223.33.
  .....33....`,
  `
  ...1...
  .11212.
  .13o32.
  12oox22
  .13x33.
  .22323.
  ...3...`,
  `
  1.1.2
  .122.
  12x22
  .223.
  2.3.3`,
);

const forgetMeNot = species(
  { 1: 'sky', 2: 'water', 3: 'ocean', o: 'cream', x: 'gold' },
  `
  ....111....
  ...11122...
  ...11122...
  .113122312.
  11113o31122
  1112oxo2222
  .2233o33223
  ..1123122..
  .111232222.
  .112232223.
  ..233.333..`,
  `
  ..111..
  ..112..
  113o312
  12oxo22
  .33o33.
  .12322.
  .23.33.`,
  `
  .11..
  .1212
  12o22
  2223.
  ..33.`,
);

const poppy = species(
  { 1: 'pink', 2: 'red', 3: 'wine', o: 'gold', x: 'bark' },
  `
  ...1112....
  ..112222...
  ..12222312.
  .1322231222
  1123xxx2222
  1222xox2222
  1222xxx3223
  2222322233.
  .23322222..
  ...222223..
  ....2333...`,
  `
  .1122..
  .122312
  132x222
  12xox22
  222x233
  233222.
  ..2233.`,
  `
  .112.
  12222
  12x22
  22223
  .233.`,
);

const greens: Legend = { l: 'lime', L: 'leaf', M: 'moss' };
const leaf = sprite(greens, 'lLL.. MLLL. .MMLL ...MM');
const seedling = sprite(greens, 'lL..lL MLLLLM ..LM.. ..M...');

/** Where each head's centre is. */
const ARRANGEMENTS: readonly (readonly [size: Size, x: number, y: number])[][] = [
  [['large', 7, 6]],
  [
    ['medium', 4, 4],
    ['medium', 10, 10],
  ],
  [
    ['small', 11, 3],
    ['medium', 5, 6],
    ['small', 11, 11],
  ],
  [
    ['medium', 10, 4],
    ['bud', 12, 12],
    ['medium', 4, 10],
  ],
];

const SWAY = [0, 1, 0, -1];
const SHADOW = translucent('pine', 0.55);

function plant(kind: Species, heads: readonly (readonly [Size, number, number])[], sway: number): Pixels {
  const tile = new Pixels(16, 16);
  for (const [size, x, y] of heads) {
    if (size === 'bud' || size === 'small') continue;
    const foot = y + (size === 'large' ? 5 : 2);
    tile.draw(leaf, x - 5, foot).draw(leaf.flipped(), x + 1, foot - 1);
  }
  for (const [index, [size, x, y]] of heads.entries()) {
    const head = kind[size];
    // Heads lean one after another, like a breeze passing.
    const left = x - (head.width >> 1) + SWAY[(sway + 3 * index) % SWAY.length];
    tile.draw(head.padded(1).shadowed(1, 1, SHADOW), left - 1, y - (head.height >> 1) - 1);
  }
  return tile;
}

function frames(name: string, kind: Species): Record<string, Pixels> {
  const shoot = () => new Pixels(16, 16).draw(seedling, 5, 8);
  return Object.assign(
    {
      [`${name}-sprout-0`]: shoot(),
      [`${name}-sprout-1`]: shoot().draw(kind.bud, 6, 5),
      [`${name}-sprout-2`]: plant(kind, [['medium', 7, 7]], 0),
    },
    ...ARRANGEMENTS.map((heads, variant) =>
      sequence(`${name}-${variant}`, SWAY.length, (sway) => plant(kind, heads, sway)),
    ),
  );
}

export const flowers = { ...frames('yellow', daisy), ...frames('blue', forgetMeNot), ...frames('red', poppy) };
