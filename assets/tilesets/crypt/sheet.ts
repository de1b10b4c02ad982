import { centred } from '../../props.ts';
import { type Legend, Pixels, speckle, sprite, tiled, translucent } from '../../toolkit/index.ts';

/** The top of a wall ends at this row, and its face hangs below. */
const EAVE = 4;
const FACE = 8;

function flagstones(): Pixels {
  const joint = (x: number, y: number) => y % 8 === 7 || (x + (y < 8 ? 0 : 4)) % 8 === 7;
  return new Pixels(16, 16, (x, y) => (joint(x, y) && (x + y) % 5 !== 0 ? 'wood' : 'clay'));
}

/** `corners` has a bit for each corner that is rock: 8 top left, 4 top right, 2 bottom left, 1 bottom right. */
function room(corners: number): Pixels {
  const rock = (x: number, y: number) => (corners & (8 >> ((y < EAVE ? 0 : 2) + (x < 8 ? 0 : 1)))) !== 0;
  const solid = (x: number, y: number) => rock(x, y) || rock(x, y - FACE);
  const within = (reach: number, x: number, y: number) =>
    [-reach, reach].some((across) => [-reach, reach].some((down) => !rock(x + across, y + down)));
  return flagstones().fill((x, y) => {
    if (rock(x, y)) return within(1, x, y) ? 'mist' : within(2, x, y) ? 'stone' : within(3, x, y) ? 'ink' : 'night';
    if (solid(x, y)) return (y - EAVE) % 3 === 2 || (x + 4 * Math.floor((y - EAVE) / 3)) % 8 === 3 ? 'dusk' : 'slate';
    return solid(x - 2, y) || solid(x, y - 2) ? translucent('night', 0.4) : undefined;
  });
}

const legend: Legend = {
  k: 'ink',
  n: 'bark',
  W: 'wood',
  a: 'sand',
  Y: 'gold',
  y: 'butter',
  o: 'orange',
  R: 'red',
  V: 'wine',
  w: 'cream',
  m: 'mist',
  s: 'stone',
  t: 'mint',
  T: 'teal',
};
const thing = (grid: string) => centred(flagstones(), sprite(legend, grid).padded(2).outlined().shadowed());
const northWall = () => room(12);
const hung = (grid: string) => {
  const picture = sprite(legend, grid);
  return northWall().draw(picture, 8 - picture.width / 2, EAVE);
};

// biome-ignore format: a line for each tile
export default tiled([
  ...Array.from({ length: 16 }, (_, corners) => room(corners)),
  northWall().ellipse(1, 1, 14, 14, translucent('gold', 0.2)).draw(sprite(legend, '.o.. .Yo. oyYo oyyo .kk. .Wn. .Wn.'), 6, 3),
  hung('YYYYYY RRRRRV RRYYRV RYRRYV RRYYRV RRRRRV RR..RV R....V'),
  hung('..mmmm.. .mkkkkm. mkWWWWks mkWnWnks mkWnWnks mkWnWYks mkWnWnks mkWnWnks'),
  thing('.RRRRRRR. RYRRRRRYV RYRRRRRYV YYYYyYYYo VYVVkVVon VYVVVVVon'),
  thing('.aaaa. aWWWWa WaaaaW WWWWWn ssssss WWWWWn .WWnn.'),
  thing('.wwww. wwwwwm wkwwkm wwwwmm .wmwm.'),
  thing('..ttT... .twTTT.. tTkTTkT. TTTTTTTT .TTTTTT.'),
  flagstones().fill(speckle('moss', 0.08, 'moss')),
], 8);
