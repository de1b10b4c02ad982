import type { Motif } from './motifs.ts';
import { Layer } from './state.ts';

/** One endless row of scenery. */
export interface Band {
  name: string;
  tileSize: number;
  rows: number;
  /** The y of its top edge. */
  top: number;
  /** Its speed, as a share of the ground's. */
  parallax: number;
  layer: number;
  /** The edges that its top and bottom must show. */
  above: string;
  below: string;
  motifs: readonly Motif[];
  /** The motifs whose windows light up at night. */
  lit: readonly string[];
}

const openAir = (weight: number): Motif[] => [
  { name: 'air', versions: 0, weight, above: 'sky', below: 'sky' },
  { name: 'gap', versions: 0, weight: 1, above: 'sky', below: 'street' },
];

const buildings = (names: readonly string[], wider: number): Motif[] =>
  names.map((name) => ({
    name,
    columns: 3,
    rows: 3,
    versions: 3,
    weight: 1,
    above: 'sky',
    below: 'street',
    wider,
    taller: true,
  }));

const TOWERS = ['office', 'flats'];
const HOUSES = ['cottage', 'villa', 'shop'];

const onGrass = { above: 'air', below: 'grass' };
const buried = { above: 'earth', below: 'earth' };

export const BANDS: readonly Band[] = [
  {
    name: 'Towers',
    tileSize: 8,
    rows: 9,
    top: -82,
    parallax: 0.12,
    layer: Layer.far + 1,
    above: 'sky',
    below: 'street',
    motifs: [...openAir(70), ...buildings(TOWERS, 1)],
    lit: TOWERS,
  },
  {
    name: 'Town',
    tileSize: 8,
    rows: 4,
    top: -44,
    parallax: 0.3,
    layer: Layer.town,
    above: 'sky',
    below: 'street',
    motifs: [
      ...openAir(26),
      ...buildings(HOUSES, 1),
      { name: 'tree', columns: 2, versions: 2, weight: 1, above: 'sky', below: 'street' },
    ],
    lit: HOUSES,
  },
  {
    name: 'Ground',
    tileSize: 16,
    rows: 14,
    top: -18,
    parallax: 1,
    layer: Layer.ground,
    above: 'air',
    below: 'earth',
    motifs: [
      { name: 'lawn', versions: 0, weight: 12, ...onGrass },
      { name: 'flowers', versions: 4, weight: 10, ...onGrass },
      { name: 'bush', columns: 3, weight: 0.9, wider: 0.8, ...onGrass },
      { name: 'fence', columns: 3, weight: 0.5, wider: 1.5, ...onGrass },
      { name: 'palm', columns: 2, versions: 2, weight: 0.9, ...onGrass },
      { name: 'bridge', columns: 3, rows: 3, weight: 0.8, wider: 2.5, above: 'air', below: 'earth' },
      { name: 'turf', versions: 3, weight: 1, above: 'grass', below: 'earth' },
      { name: 'earth', versions: 4, weight: 80, ...buried },
      { name: 'stone', versions: 3, weight: 8, ...buried },
      { name: 'find', versions: 4, weight: 4, ...buried },
      { name: 'skeleton', columns: 3, weight: 0.8, ...buried },
    ],
    lit: [],
  },
];
