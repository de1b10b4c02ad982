// The runner's track as plain data, in the shape that `defineRules` takes. It imports nothing, so that the game
// and anything that times it can share it. `east` runs across the track, `up` upwards and `south` forwards.

type Names = string | string[];
type Pair = [from: Names, to: Names, label: 'east' | 'up' | 'south'];

interface Tile {
  name: string;
  weight: number;
  groups: string[];
}

/** The group that fills each cell of a slice, by level and then from left to right. */
export const slice = [
  ['verge', 'lane', 'lane', 'lane', 'verge'],
  ['skyline', 'top', 'top', 'top', 'skyline'],
];

export const liveries = ['tram', 'coach', 'freight', 'metro', 'timber'] as const;

const tile = (name: string, weight: number, ...groups: string[]): Tile => ({ name, weight, groups });

/** A nose is named for the side on which the next lane must be open, so that no lane ends in a trap. */
const trainTiles = (livery: string) => [
  tile(`${livery}-nose-left`, 0.3, 'lane', 'hazard', 'train', 'nose', 'nose-left', livery, `${livery}-nose`),
  tile(`${livery}-nose-right`, 0.3, 'lane', 'hazard', 'train', 'nose', 'nose-right', livery, `${livery}-nose`),
  tile(`${livery}-car`, 1, 'lane', 'train', 'car', 'closed', livery),
  tile(`${livery}-tail`, 0.26, 'lane', 'train', 'tail', 'closed', livery),
];

const trackTiles = [
  tile('rails', 1, 'lane', 'open'),
  tile('siding', 1, 'lane', 'closed'),
  tile('hurdle', 0.3, 'lane', 'open', 'hazard'),
  tile('bar', 0.26, 'lane', 'open', 'hazard'),
  tile('wall-left', 1.3, 'lane', 'hazard', 'wall', 'walled'),
  tile('gap', 0.8, 'lane', 'hazard', 'walled'),
  tile('wall-right', 1.3, 'lane', 'hazard', 'wall', 'walled'),
  tile('ramp-foot', 0.15, 'lane', 'closed', 'hazard', 'ramp'),
  tile('ramp-top', 0.2, 'lane', 'closed', 'ramp'),
  ...liveries.flatMap(trainTiles),

  tile('air', 1, 'top', 'bare'),
  tile('trail-first', 0.09, 'top', 'coins'),
  tile('trail-second', 1, 'top', 'coins'),
  tile('trail', 0.7, 'top', 'coins'),
  tile('trail-last', 0.4, 'top', 'coins'),
  tile('trail-end', 1, 'top'),
  tile('magnet', 0.0036, 'top', 'gift'),
  tile('shield', 0.002, 'top', 'gift'),
  tile('roof-hurdle', 0.2, 'top', 'bare', 'hazard'),
];

const trackPairs: Pair[] = [
  ['rails', ['open', 'walled', 'ramp-foot', 'nose'], 'south'],
  [['siding', 'hurdle', 'bar', 'walled'], 'rails', 'south'],
  ['ramp-foot', 'ramp-top', 'south'],
  ['ramp-top', 'car', 'south'],
  ...liveries.flatMap((livery): Pair[] => [
    [`${livery}-nose`, `${livery}-car`, 'south'],
    [`${livery}-car`, [`${livery}-car`, `${livery}-tail`], 'south'],
  ]),
  ['tail', 'siding', 'south'],

  [['verge', 'open', 'closed', 'nose-left'], ['open', 'closed', 'nose-right', 'verge'], 'east'],
  ['open', 'nose-left', 'east'],
  ['nose-right', 'open', 'east'],
  // From verge to verge, these two leave a wall exactly one gap.
  [['verge', 'wall-left'], ['wall-left', 'gap'], 'east'],
  [['gap', 'wall-right'], ['wall-right', 'verge'], 'east'],

  ['lane', 'air', 'up'],
  // Coins never lead into a wall or a train.
  [['open', 'gap', 'ramp', 'car', 'tail'], ['coins', 'trail-end'], 'up'],
  ['siding', 'trail-end', 'up'],
  [['rails', 'car'], 'gift', 'up'],
  ['car', 'roof-hurdle', 'up'],

  ['air', ['bare', 'gift', 'trail-first'], 'south'],
  [['gift', 'roof-hurdle', 'trail-end'], 'air', 'south'],
  ['trail-first', 'trail-second', 'south'],
  [['trail-second', 'trail'], ['trail', 'trail-last'], 'south'],
  ['trail-last', 'trail-end', 'south'],
  [['skyline', 'bare', 'gift', 'trail-end'], ['top', 'skyline'], 'east'],
  ['coins', ['skyline', 'bare', 'gift', 'trail-end'], 'east'],
];

interface District {
  name: string;
  title: string;
  /** Scales the track's tiles or groups. Of the liveries, only those named here run. */
  track: Record<string, number>;
  /** Scenery on the ground, by weight. Each district has a `plain`. */
  verge: Record<string, number>;
  /** Scenery above that: its weight, and what it may stand on. What nothing stands on has the sky above it. */
  skyline: Record<string, [weight: number, ...on: string[]]>;
  /** Scenery that never comes twice running. */
  sparse: string[];
}

export const districts: readonly District[] = [
  {
    name: 'town',
    title: 'Old Town',
    track: { tram: 1, coach: 0.8, hurdle: 1.3, walled: 0.8 },
    verge: { plain: 0.2, bakery: 1, grocer: 1, house: 1.6, tree: 1.1, lamp: 0.9 },
    skyline: {
      gable: [1, 'bakery', 'grocer', 'house'],
      storey: [1, 'bakery', 'grocer', 'house'],
      timbered: [1, 'bakery', 'grocer', 'house'],
      clock: [0.07, 'house'],
      globe: [1, 'lamp'],
      bunting: [0.4, 'lamp'],
    },
    sparse: ['plain', 'lamp', 'bakery', 'grocer', 'clock'],
  },
  {
    name: 'harbour',
    title: 'Sunset Docks',
    track: { freight: 1.8, 'ramp-foot': 2.2, 'roof-hurdle': 1.4, walled: 0.7, bar: 0.7 },
    verge: { plain: 2.2, crates: 0.8, boat: 0.6, legs: 0.25, rock: 0.12, 'box-front': 0.9, 'box-back': 0.9 },
    skyline: {
      crane: [1, 'legs'],
      lighthouse: [1, 'rock'],
      lid: [1, 'box-front', 'box-back'],
      stack: [0.8, 'box-front', 'box-back'],
    },
    sparse: ['boat', 'legs', 'rock'],
  },
  {
    name: 'neon',
    title: 'Neon Heights',
    track: { metro: 1, walled: 1.7, bar: 1.6, 'trail-first': 1.2 },
    verge: { plain: 0.3, arcade: 1, diner: 1, lobby: 1.3, post: 0.7 },
    skyline: {
      tower: [1, 'arcade', 'diner', 'lobby'],
      spire: [0.7, 'lobby', 'arcade'],
      sign: [0.9, 'arcade', 'diner'],
      hoop: [1, 'post'],
    },
    sparse: ['plain', 'post', 'arcade', 'diner'],
  },
  {
    name: 'pines',
    title: 'Misty Pines',
    track: { timber: 1.1, coach: 0.5, hurdle: 1.7, 'ramp-foot': 1.3, bar: 0.8 },
    verge: { plain: 0.3, fir: 2, grove: 2, maple: 0.8, crag: 0.6, cabin: 0.3, toadstools: 0.6 },
    skyline: { roof: [1, 'cabin'], sapling: [1, 'crag'], peak: [1, 'crag'] },
    sparse: ['cabin', 'toadstools', 'maple'],
  },
];

function sceneryOf({ name, verge, skyline, sparse }: District): { tiles: Tile[]; pairs: Pair[] } {
  const own = (part: string) => `${name}-${part}`;
  const bases = new Set(Object.values(skyline).flatMap(([, ...on]) => on));
  // A `-front` and its `-back` are one thing, two rows long.
  const joins = (part: string) => [
    part.endsWith('-front') ? 'unfinished' : 'finished',
    ...(part.endsWith('-back') ? [] : ['fresh']),
  ];
  const tiles = [
    ...Object.entries(verge).map(([part, weight]) => tile(own(part), weight, 'verge', name, ...joins(part))),
    ...Object.entries(skyline).map(([part, [weight]]) => tile(own(part), weight, 'skyline', name, ...joins(part))),
  ];
  const pairs = [
    ...Object.keys(verge).flatMap((part): Pair[] => (bases.has(part) ? [] : [[own(part), 'sky', 'up']])),
    ...Object.entries(skyline).map(([part, [, ...on]]): Pair => [on.map(own), own(part), 'up']),
  ];
  for (const tile of tiles) if (sparse.some((part) => own(part) === tile.name)) tile.groups.push('sparse');
  return { tiles, pairs };
}

const scenery = districts.map(sceneryOf);
const sceneryTiles = [tile('sky', 1, 'skyline', 'finished', 'fresh'), ...scenery.flatMap(({ tiles }) => tiles)];

function followers({ name, groups }: Tile): Names {
  if (groups.includes('unfinished')) return name.replace(/front$/, 'back');
  const fresh = sceneryTiles.filter((other) => other.groups.includes('fresh') && other.groups[0] === groups[0]);
  return fresh.map((other) => other.name).filter((other) => other !== name || !groups.includes('sparse'));
}

export const trackRules = {
  labels: ['east', 'up', 'south'],
  tiles: [...trackTiles, ...sceneryTiles],
  pairs: [
    ...trackPairs,
    ...scenery.flatMap(({ pairs }) => pairs),
    ...sceneryTiles.map((tile): Pair => [tile.name, followers(tile), 'south']),
  ],
};
