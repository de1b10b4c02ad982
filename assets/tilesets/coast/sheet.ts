import { beach, centred, lawn, props } from '../../props.ts';
import { type Colour, noise, Pixels, tiled } from '../../toolkit/index.ts';

/** A colour for each height from 0 to 1. Where there is none, the lawn shows. */
type Bands = (height: number) => Colour | undefined;

const shelf: Bands = (height) => (height < 0.5 ? 'ocean' : 'water');
const glade: Bands = (height) => (height < 0.42 ? undefined : height < 0.58 ? 'fern' : 'moss');

/** Heights of the corners, clockwise from the top left: a cape, a straight edge and a bay. */
const SHAPES = [
  [1, 0, 0, 0],
  [1, 1, 0, 0],
  [1, 1, 0, 1],
];

function slope(bands: Bands, [topLeft, topRight, bottomRight, bottomLeft]: number[], seed: string): Pixels {
  const wobble = noise(seed, 4);
  return lawn(seed).fill((x, y) => {
    const [across, down] = [(x + 0.5) / 16, (y + 0.5) / 16];
    const top = topLeft + (topRight - topLeft) * across;
    const bottom = bottomLeft + (bottomRight - bottomLeft) * across;
    // The wobble dies out at the edges, where tiles have to agree.
    const inside = Math.sin(Math.PI * across) * Math.sin(Math.PI * down);
    return bands(top + (bottom - top) * down + 0.3 * inside * (wobble(x, y) - 0.5));
  });
}

const slopes = (name: string, bands: Bands) => SHAPES.map((corners, index) => slope(bands, corners, name + index));

/** A fir stands on each wooded corner, so four tiles share it, and each turn needs a picture of its own. */
function wood(corners: number[], middle?: Pixels): Pixels {
  const plant = (tile: Pixels, corner: number, x: number, y: number) =>
    corners[corner] ? tile.draw(props.fir, x - 4, y - 6) : tile;
  const behind = plant(plant(slope(glade, corners, `glade ${corners}`), 0, 0, 0), 1, 16, 0);
  return plant(plant(middle ? centred(behind, middle) : behind, 2, 16, 16), 3, 0, 16);
}

const turnsOf = (corners: number[]) => [0, 1, 2, 3].map((turn) => corners.map((_, at) => corners[(at - turn) & 3]));

const wave = props.wave.recoloured({ sky: 'water' });
const deep = new Pixels(16, 16, 'ocean');
const shallow = new Pixels(16, 16, 'water');

// biome-ignore format: a line for each kind of ground
export default tiled([
  ...slopes('shelf', shelf), deep, deep.copy().draw(wave, 1, 3).draw(wave, 8, 11), centred(deep, props.boat), centred(deep, props.whale),
  ...slopes('beach', beach), shallow, shallow.copy().draw(props.wave, 5, 7), centred(shallow, props.rock), centred(lawn('lighthouse'), props.lighthouse),
  ...[props.oak, props.fir, props.mountain].map((middle) => wood([1, 1, 1, 1], middle)), lawn('lawn'), centred(lawn('blossom'), props.blossom), centred(lawn('cottage'), props.cottage), centred(lawn('sheep'), props.sheep),
  centred(lawn('oak'), props.oak), ...SHAPES.flatMap(turnsOf).map((corners) => wood(corners)),
], 7);
