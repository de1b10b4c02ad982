import { type Legend, type Pixels, sprite } from '../../toolkit/index.ts';

// biome-ignore format: a row for each ramp
const legend: Legend = {
  '#': 'ink', N: 'dusk', D: 'slate', S: 'stone', m: 'mist', c: 'cloud', w: 'cream',
  E: 'pine', M: 'moss', G: 'grass', L: 'leaf', l: 'lime', T: 'teal', t: 'mint',
  O: 'ocean', B: 'water', b: 'sky', K: 'bark', W: 'wood', C: 'clay', a: 'sand',
  V: 'wine', R: 'red', o: 'orange', Y: 'gold', y: 'butter', U: 'plum', P: 'violet', p: 'lilac', i: 'pink', e: 'peach',
};

export const plain = (grid: string) => sprite(legend, grid);

export const inked = (picture: Pixels) => picture.padded(1).outlined();

export const figure = (grid: string) => inked(plain(grid));

/** A breath: all above `waist` sinks by a pixel. */
export const sunk = (picture: Pixels, waist: number) => picture.warped((x, y) => [x, y <= waist ? y - 1 : y]);
