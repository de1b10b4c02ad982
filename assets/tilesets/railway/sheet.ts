import { centred, lawn, props } from '../../props.ts';
import { type Pixels, type Route, routes, sprite, stroke, tiled } from '../../toolkit/index.ts';

const { northSouth, eastWest, northEast, north } = routes;

function track(ground: Pixels, ...lines: Route[]): Pixels {
  for (const line of lines) {
    ground.fill((x, y) => {
      const [aside, along] = line(x, y);
      return aside < 4 && (along + 1) % 4 >= 2 ? 'wood' : undefined;
    });
  }
  for (const line of lines) ground.fill(stroke(line, [undefined, undefined, 'cloud']));
  return ground;
}

function railway(seed: string, ...lines: Route[]): Pixels {
  const ground = lawn(seed);
  for (const line of lines) ground.fill(stroke(line, ['sand', 'sand', 'sand', 'sand', 'sand']));
  return track(ground, ...lines);
}

const river = (seed: string, line: Route) => lawn(seed).fill(stroke(line, ['water', 'water', 'water', 'sky', 'moss']));

const pond = river('pond', north)
  .ellipse(1, 2, 14, 13, (x, y) => (north(x, y)[0] < 4 ? undefined : 'moss'))
  .ellipse(2, 3, 12, 11, (x, y) => (north(x, y)[0] < 3 ? undefined : 'sky'))
  .ellipse(3, 4, 10, 9, 'water')
  .draw(sprite({ L: 'leaf', i: 'pink' }, '.LL LiL .L.'), 8, 8);

const bridge = track(
  river('bridge', northSouth).fill(stroke(eastWest, ['clay', 'clay', 'clay', 'clay', 'clay'])),
  eastWest,
);
for (const y of [2, 12]) bridge.rect(1, y, 14, 2, (x, row) => (row === y && x % 3 !== 0 ? 'red' : 'wine'));

const engine = sprite(
  { k: 'ink', d: 'slate', m: 'mist', R: 'red', V: 'wine', i: 'pink', Y: 'gold', w: 'cream' },
  `
  kkkkk.........
  kiiikkkkkkkkk.
  kRRRkiYiiYiikk
  kRRRkRYRRYkkRY
  kRRRkRYRRYkkRY
  kRRRkVYVVYVVkk
  kVVVkkkkkkkkk.
  kkkkk.........`,
);

const station = railway('station', eastWest)
  .rect(0, 12, 16, 3, 'mist')
  .rect(0, 15, 16, 1, 'stone')
  .rect(1, 0, 14, 4, (x, y) => (y === 3 ? (x & 2 ? 'wine' : 'mist') : x & 2 ? 'red' : 'cream'));

const buffer = railway('buffer', northSouth)
  .draw(lawn('buffer', 16, 5), 0, 11)
  .rect(3, 9, 10, 3, 'bark')
  .rect(3, 9, 10, 2, (x) => (x & 2 ? 'red' : 'cream'));

const wheat = lawn('wheat').rect(1, 1, 14, 14, (x, y) =>
  y % 3 === 2 ? 'clay' : (x + y) % 4 === 0 ? 'butter' : 'gold',
);

// biome-ignore format: a line for each row of the sheet
export default tiled([
  railway('straight', eastWest), railway('curve', northEast), railway('points', eastWest, northEast), railway('crossing', eastWest, northSouth), buffer, station, centred(railway('engine', eastWest), engine),
  river('river', northSouth), river('bend', northEast), pond, bridge, wheat, lawn('lawn'), centred(lawn('blossom'), props.blossom),
  centred(lawn('oak'), props.oak), lawn('firs').draw(props.fir, 7, -1).draw(props.fir, -1, 4), centred(lawn('cottage'), props.cottage), centred(lawn('sheep'), props.sheep),
], 7);
