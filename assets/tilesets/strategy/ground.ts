import { props } from '../../props.ts';
import { grain, type Legend, Pixels, sprite, translucent } from '../../toolkit/index.ts';

/** Larger than the arcade's other tiles, to leave a city room for four gates and an emblem. */
export const TILE = 20;

// biome-ignore format: a row for each ramp
export const legend: Legend = {
  k: 'ink', d: 'slate', s: 'stone', m: 'mist', c: 'cloud', w: 'cream',
  p: 'pine', M: 'moss', F: 'fern', G: 'grass', L: 'leaf', l: 'lime',
  n: 'bark', W: 'wood', C: 'clay', a: 'sand', Y: 'gold', y: 'butter', i: 'pink', b: 'sky',
};

export const SHADOW = translucent('pine', 0.35);

const tuft = sprite(legend, 'G.G .G.');
const blade = sprite(legend, 'l.l');

/** Grass with a few tufts, kept off the edges so that any two tiles join. */
export function turf(seed: string, tufts = 3): Pixels {
  const chance = grain(seed);
  const picture = new Pixels(TILE, TILE, 'leaf');
  for (let index = 0; index < tufts; index++) {
    picture.draw(
      index % 3 === 2 ? blade : tuft,
      1 + chance(index, 0) * 15,
      1 + ((index + chance(index, 1)) / tufts) * 16,
    );
  }
  return picture;
}

const oak = sprite(
  legend,
  `
  ..MMMMM..
  .MGLLGFM.
  MGLGGGFFp
  MGGGFGFMp
  MFGFFFFMp
  MFFFMFMMp
  .pMMMMMp.
  ..ppnpp..
  ....W....`,
);
const fir = sprite(
  legend,
  `
  ...M...
  ..MGp..
  ..GFp..
  .MGFMp.
  .MFMpp.
  .GGFMp.
  MGFFMMp
  MFMMMpp
  .ppnpp.
  ...W...`,
);
const hill = sprite(
  legend,
  `
  .....FFFF.......
  ...FFllllFM.....
  ..FlllllLGGMM...
  .FlllLllLGGCWM..
  .FllLlLLLGCCWM..
  FllLLLLLGGCWCWM.
  FlLLLLLGLGCCWWWM
  .LLGLLLGGFCFWFM.`,
);
const knoll = sprite(legend, '...FFFF.... .FFlllGMM.. FlllLLGCWM. FlLLLGGCWWM .LGLLGFCFM.');
const peak = sprite(
  legend,
  `
  ......dd.......
  .....dwcd......
  .....dwcmd.....
  ....dwwcmd.....
  ....dwcwmsd....
  ...dcmcmssd....
  ...dmmmmsdsd...
  ..dcmmmsssdsd..
  ..dmmsmmssdsd..
  .dcmsmmmmssdsd.
  .dmmmmmmsssdsd.
  dmmmmsmmssdssdd
  .GmGmmGmsFsdFF.`,
);
const tor = sprite(legend, '...dd.... ..dcmd... ..dmssd.. .dcmmsd.. .dmmssdd. dmmsmssdd .GmGsFsF.');

type Planting = [picture: Pixels, left: number, top: number];

/** Back to front, each on its shadow. */
function planted(seed: string, ...plantings: Planting[]): Pixels {
  const picture = turf(seed);
  for (const [{ width, height }, left, top] of plantings) picture.ellipse(left + 1, top + height - 3, width, 4, SHADOW);
  for (const planting of plantings) picture.draw(...planting);
  return picture;
}

const wheat = turf('wheat', 0).draw(
  sprite(legend, '.y.y.y.y.y.y.y. yYyYyYyYyYyYyYy aYaYaYaYaYaYaYa .GGGGGGGGGGGGG. '.repeat(3)),
  2,
  4,
);

/** The tiles with no road or water, by name. */
// biome-ignore format: a row for each tile
export const country: Record<string, Pixels> = {
  lawn: turf('lawn', 1),
  tufts: turf('tufts'),
  tussocks: turf('tussocks', 5),
  flowers: turf('flowers', 2).draw(props.blossom, 5, 6),
  sheep: turf('sheep').draw(props.sheep, 1, 3).draw(props.sheep.flipped(), 10, 10),
  wheat,
  cottage: turf('cottage').draw(props.cottage.recoloured({ red: 'clay', orange: 'sand', wine: 'wood' }), 3, 4),
  oaks: planted('oaks', [oak, 1, 0], [oak, 11, 1], [oak, 6, 5], [oak, 0, 10], [oak, 10, 10]),
  grove: planted('grove', [oak, 5, 0], [fir, 13, 1], [oak, 0, 5], [oak, 11, 8], [oak, 4, 10]),
  firs: planted('firs', [fir, 1, 0], [fir, 9, 0], [fir, 13, 4], [fir, 5, 5], [fir, 0, 9], [fir, 10, 9]),
  pines: planted('pines', [fir, 5, 0], [fir, 12, 1], [fir, 0, 4], [oak, 7, 6], [fir, 13, 9], [fir, 3, 9]),
  downs: planted('downs', [hill, 4, 1], [knoll, 9, 8], [hill, 0, 10]),
  knolls: planted('knolls', [knoll, 0, 2], [hill, 4, 6], [knoll, 1, 13]),
  crag: planted('crag', [peak, 0, 1], [hill, 4, 11]),
  peaks: planted('peaks', [peak, 5, 0], [tor, 0, 6], [peak, 1, 6], [tor, 11, 12]),
};
