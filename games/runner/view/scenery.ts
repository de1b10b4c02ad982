// Models of the scenery's tiles, for the right of the track. The left is their mirror image.
import { card, FILM, floor, front, type Model, type Span, shadow, side } from './shapes.ts';

/** Where the pavement ends and buildings begin. */
export const VERGE = 5.6;
const ROW: Span = [0, 4];
const GROUND_FLOOR: Span = [0, 3];

/** The two walls that can be seen from the track. */
const block = (name: string, height: Span, x = VERGE, width = 4, along = ROW, end = name): Model => [
  ...side(name, x, height, along, 0.9),
  ...front(end, [x, x + width], height, along[0]),
];

const pitchedRoof = (tiles: string, gable: string, y: number, x = VERGE): Model => [
  ...side(tiles, [x - 0.3, x + 2], [y - 0.3, y + 2.3], ROW, 1),
  ...front(gable, [x, x + 4], [y, y + 2.25], 0),
];

const shop = (name: string): Model => [
  ...block(name, GROUND_FLOOR),
  ...side(`${name}-awning`, [VERGE - 1.1, VERGE], [2.2, 2.9], [0.2, 3.8], 1),
  ...shadow([VERGE - 1, VERGE], [0.2, 3.8]),
];

const tree = (name: string, x: number, z = 2): Model => [
  ...card(name, x, 0, z),
  ...shadow([x - 1.5, x + 1.5], [Math.max(0, z - 1.4), Math.min(4, z + 1.4)], 'shadow'),
];

const QUAY = floor('harbour-quay', [VERGE, VERGE + 3], FILM, ROW);

const container = (colour: string, y: number): Model => [
  ...block(`harbour-${colour}`, [y, y + 2.5], VERGE, 2.5, ROW, `harbour-${colour}-doors`),
  ...floor('harbour-lid', [VERGE, VERGE + 2.5], y + 2.5, ROW),
];

const crate = (x: number, y: number, z: number): Model => [
  ...block('harbour-crate', [y, y + 1.2], x, 1.2, [z, z + 1.2]),
  ...floor('harbour-crate', [x, x + 1.2], y + 1.2, [z, z + 1.2]),
];

const LEDGE = floor('wall-edge', [VERGE, VERGE + 4], 3, ROW);

const BOX = [...QUAY, ...container('red', 0)];
const FOREST = [...card('pines-giant', 13, 0, 1), ...card('pines-giant', 19, 0, 3)];

export const SCENERY: Record<string, Model> = {
  'town-plain': card('town-hedge', 7),
  'town-bakery': shop('town-bakery'),
  'town-grocer': shop('town-grocer'),
  'town-house': block('town-house', GROUND_FLOOR),
  'town-tree': [...tree('town-tree', 6.4), ...card('town-hedge', 9, 0, 1), ...card('town-blossom', 12)],
  'town-lamp': [...tree('town-blossom', 7.6), ...card('town-hedge', 6.8, 0, 0.5), ...card('town-tree', 13)],
  'town-gable': pitchedRoof('town-tiles', 'town-cream-gable', 3),
  'town-storey': [...block('town-peach', [3, 6]), ...pitchedRoof('town-slates', 'town-peach-gable', 6)],
  'town-timbered': [
    ...block('town-timbered', [3, 6], VERGE - 0.3, 4.3),
    ...pitchedRoof('town-tiles', 'town-cream-gable', 6, VERGE - 0.3),
  ],
  'town-clock': [
    ...block('town-yellow', [3, 6]),
    ...block('town-stone', [6, 9]),
    ...block('town-clock', [9, 13]),
    ...pitchedRoof('town-slates', 'town-cream-gable', 13),
  ],
  'town-globe': card('town-lamp', 4.4),
  'town-bunting': [
    ...card('town-bunting', 0, 7.5),
    ...[-4.85, 4.85].flatMap((x) => front('town-pole', [x - 0.07, x + 0.07], [0, 9], 2)),
  ],

  'harbour-plain': card('harbour-bollard', 5.1),
  'harbour-crates': [...crate(4.3, 0, 0.5), ...crate(4.2, 0, 2), ...crate(4.3, 1.2, 1.4)],
  'harbour-boat': card('harbour-boat', 12),
  'harbour-legs': QUAY,
  'harbour-rock': card('pines-crag', 17, -1),
  'harbour-box-front': BOX,
  'harbour-box-back': BOX,
  'harbour-crane': front('harbour-crane', [9.6, -2.4], [0, 12.5], 2),
  'harbour-lighthouse': card('harbour-lighthouse', 17, 1.5, 2.3),
  'harbour-stack': container('blue', 2.5),

  'neon-plain': [...card('neon-machine', 5), ...block('neon-tower', [0, 8], 10)],
  'neon-arcade': block('neon-arcade', GROUND_FLOOR),
  'neon-diner': block('neon-diner', GROUND_FLOOR),
  'neon-lobby': block('neon-lobby', GROUND_FLOOR),
  'neon-post': block('neon-spire', [0, 14], 9),
  'neon-tower': block('neon-tower', [3, 11]),
  'neon-spire': [...LEDGE, ...block('neon-spire', [3, 17], VERGE + 0.6)],
  'neon-sign': [...block('neon-block', [3, 9]), ...card('neon-sign', VERGE - 0.7, 3.4)],
  'neon-hoop': card('neon-hoop', 0),

  'pines-plain': card('pines-bush', 5.4),
  'pines-fir': [...tree('pines-fir', 6.6), ...card('pines-giant', 15)],
  'pines-grove': [...card('pines-bush', 5, 0, 0.5), ...tree('pines-giant', 8.4), ...FOREST],
  'pines-maple': [...tree('pines-maple', 6.2), ...FOREST],
  'pines-crag': card('pines-crag', 6.6),
  'pines-cabin': block('pines-cabin', GROUND_FLOOR),
  'pines-toadstools': [...card('pines-toadstools', 5), ...card('pines-fir', 10)],
  'pines-roof': pitchedRoof('pines-shingles', 'pines-gable', 3),
  'pines-sapling': card('pines-sapling', 6.5, 2.8, 2.2),
  'pines-peak': card('pines-peak', 8.6, 0, 3),
};
