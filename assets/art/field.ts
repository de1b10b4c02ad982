import meadow from '../samples/meadow.ts';
import { type ColourName, Pixels, Random, ramp, sequence, sphere, sprite, translucent } from '../toolkit/index.ts';
import art from './meadow/index.ts';

const frames: Record<string, Pixels> = art;

/** In the order of the plants: grass, yellow, blue, red. Each has its own corner, so colour is not the only sign. */
const SEEDS: { at: [number, number]; body: ColourName; light: ColourName }[] = [
  { at: [3, 3], body: 'grass', light: 'lime' },
  { at: [9, 3], body: 'gold', light: 'butter' },
  { at: [3, 9], body: 'water', light: 'sky' },
  { at: [9, 9], body: 'red', light: 'peach' },
];

/** The seeds of the plants whose bits are set. */
function seeds(plants: number): Pixels {
  const picture = new Pixels(16, 16);
  SEEDS.forEach(({ at, body, light }, plant) => {
    if (plants & (1 << plant)) picture.draw(sprite({ b: body, l: light }, '.lb. lbbb .bb.'), ...at);
  });
  return picture.shadowed();
}

/** Furrows and crumbs, to lie over soil of any colour. */
function earth(variant: number): Pixels {
  const random = new Random(`earth ${variant}`);
  const picture = new Pixels(16, 16);
  for (const y of [3, 11]) {
    const [x, length] = [random.below(6), 6 + random.below(5)];
    picture.rect(x, y, length, 1, translucent('ink', 0.3)).rect(x + 1, y + 1, length - 2, 1, translucent('wood', 0.45));
  }
  return picture.dot(1 + random.below(14), 7 + 7 * random.below(2), translucent('clay', 0.5));
}

const FLOWERS: Partial<Record<ColourName, string>> = { gold: 'yellow', water: 'blue', red: 'red' };

/** The sample, grown on the left and still seeds on the right. */
function menu(): Pixels {
  const picture = new Pixels(160, 90, 'bark');
  for (let row = 0; row < 6; row++) {
    for (let column = 0; column < 10; column++) {
      const flower = Object.entries(FLOWERS).find(([colour]) =>
        meadow.is((column + 6) % 10, row, colour as ColourName),
      );
      const lead = 7 - column + [1, 0, 1, 0, -1, -1][row];
      const variety = column * 7 + row * 3;
      const layers = [earth(variety % 4)];
      if (lead === -1) layers[0] = seeds([7, 11, 3, 5][variety % 4]);
      if (lead >= 0) layers.push(frames[lead === 0 && !flower ? 'grass-sprout-1' : `grass-${variety % 6}`]);
      if (lead >= 0 && flower) layers.push(frames[`${flower[1]}-${lead === 0 ? 'sprout-2' : `${variety % 4}-0`}`]);
      for (const layer of layers) picture.draw(layer, column * 16, row * 16 - 3);
    }
  }
  return picture.draw(frames['bee-shadow'], 52, 46).draw(frames['bee-0'], 50, 36);
}

const straw = { b: 'butter', s: 'sand', c: 'clay', w: 'wood', k: 'bark', g: 'gold', o: 'orange', m: 'cream' } as const;

/** Coils of straw on a stool. */
function hive(): Pixels {
  const picture = new Pixels(32, 32).rect(7, 27, 3, 3, 'bark').rect(22, 27, 3, 3, 'bark').rect(3, 25, 26, 3, 'wood');
  picture.rect(3, 25, 26, 1, 'clay');
  const light = ramp(['clay', 'sand', 'sand', 'butter'], sphere(0, 0, 32));
  [24, 24, 22, 18, 12].forEach((width, coil) => {
    const [left, top] = [16 - width / 2, 20 - coil * 4];
    picture.rect(left + 1, top, width - 2, 5, 'wood').rect(left, top + 1, width, 3, light);
    picture.rect(left + 1, top, width - 2, 1, light);
  });
  picture.rect(14, 2, 4, 2, 'clay').ellipse(12, 17, 8, 8, 'ink').rect(12, 21, 8, 4, 'ink').rect(13, 24, 6, 2, 'gold');
  return picture.dot(14, 26, 'gold').dot(14, 27, 'orange').outlined().shadowed();
}

/** A grain in a pale bubble, which tells it from the yellow flowers under it. */
function bubble(frame: number): Pixels {
  const rim = new Pixels(16, 16)
    .ellipse(1, 1, 14, 14, 'cream')
    .ellipse(2, 2, 12, 12, 'violet')
    .ellipse(3, 3, 9, 9, 'lilac');
  return rim.outlined().draw(frames[`pollen-${frame}`]);
}

const honey = sprite(
  straw,
  `
  .cccccc.
  .wwwwww.
  .mgggggo
  bggggggo
  bgmmmmgo
  bgmmmmgo
  gggggggo
  .oooooo.`,
);

/** Points right. */
const arrow = sprite(straw, 'mm.... mmmm.. .mmmmm .ggggg gggg.. gg....');

/** Pale, to stand out among flowers of any colour. */
const pinHead = sprite({ m: 'cream', c: 'cloud', s: 'mist', k: 'slate' }, '.mmm. mmmmc mmmcs .ccs. ..s.. ..k..');
const pinned = new Pixels(16, 16).draw(pinHead, 10, 1).outlined();

const inTile = (picture: Pixels) =>
  new Pixels(16, 16).draw(picture, (16 - picture.width) >> 1, (16 - picture.height) >> 1).outlined();

export const pictures = { menu: menu() };

export default {
  ...sequence('seeds', 15, seeds),
  ...sequence('earth', 4, earth),
  ...sequence('bubble', 4, bubble),
  pinned,
  hive: hive(),
  honey: inTile(honey),
  arrow: inTile(arrow),
};
