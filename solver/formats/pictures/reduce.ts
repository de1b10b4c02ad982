import { coloursOf, type Picture } from '../../models/picture.ts';
import { colourFrom } from './review.ts';
import { paint } from './transform.ts';

/** The palette is chosen from about this many pixels. */
const MOST_SAMPLES = 2 ** 16;
const SHIFTS = [0, 8, 16, 24];

interface Cluster {
  colours: Uint32Array;
  mean: number[];
  /** The channel in which its colours differ most, and their squared error there. */
  widest: number;
  error: number;
}

const channelOf = (colour: number, channel: number) => (colour >>> SHIFTS[channel]) & 255;

function clusterOf(colours: Uint32Array): Cluster {
  const total = (measure: (colour: number) => number) => colours.reduce((sum, colour) => sum + measure(colour), 0);
  const mean = SHIFTS.map((_, channel) => total((colour) => channelOf(colour, channel)) / colours.length);
  const errors = mean.map((middle, channel) => total((colour) => square(channelOf(colour, channel) - middle)));
  const error = Math.max(...errors);
  return { colours, mean, widest: errors.indexOf(error), error };
}

const square = (value: number) => value * value;

/** Leaves at most `count` colours, besides full transparency. It does not dither, since patterns have to repeat. */
export function reduceColours(picture: Picture, count: number): Picture {
  const colours = coloursOf(picture);
  const visible = colours.filter((colour) => colour !== 0);
  if (visible.length === 0) return picture;
  const stride = Math.ceil(visible.length / MOST_SAMPLES);
  const clusters = [clusterOf(visible.filter((_, at) => at % stride === 0))];
  while (clusters.length < count) {
    const worst = clusters.reduce((most, cluster) => (cluster.error > most.error ? cluster : most));
    if (worst.error === 0) break;
    const isLow = (colour: number) => channelOf(colour, worst.widest) < worst.mean[worst.widest];
    const halves = [worst.colours.filter(isLow), worst.colours.filter((colour) => !isLow(colour))];
    clusters.splice(clusters.indexOf(worst), 1, ...halves.map(clusterOf));
  }
  const palette = clusters.map((cluster) => colourFrom(cluster.mean));
  return paint(picture, (x, y) => {
    const colour = colours[x + y * picture.width];
    return colour === 0 ? 0 : nearest(palette, colour);
  });
}

function nearest(palette: readonly number[], colour: number): number {
  let best = 0;
  let least = Infinity;
  for (const other of palette) {
    let distance = 0;
    for (let channel = 0; channel < 4; channel++)
      distance += square(channelOf(colour, channel) - channelOf(other, channel));
    if (distance >= least) continue;
    best = other;
    least = distance;
  }
  return best;
}
