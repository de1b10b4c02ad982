// What each tile looks like. A model fills one row, from z = 0 to 4.
import { districts, liveries } from '../../../assets/rules/runner.ts';
import { ROOF } from '../movement.ts';
import { flagsOf, LANE_WIDTH, LANES, ROW_LENGTH, rules } from '../track/tiles.ts';
import { SCENERY, VERGE } from './scenery.ts';
import { card, FILM, floor, front, type Model, type Span, shadow, side } from './shapes.ts';

const ROW: Span = [0, ROW_LENGTH];
const LANE: Span = [-LANE_WIDTH / 2, LANE_WIDTH / 2];
const BODY: Span = [-1.1, 1.1];
const WALL: Span = [0, 3.1];
const MIDDLE = ROW_LENGTH / 2;

const flanks = (name: string, height: Span = [0, ROOF], along = ROW) =>
  BODY.flatMap((x) => side(name, x, height, along));

const wagon = (livery: string): Model => [
  ...floor(`${livery}-roof`, BODY, ROOF, ROW),
  ...flanks(`${livery}-side`),
  ...shadow([1.1, 1.7], ROW),
];

const engine = (livery: string): Model => [...front(`${livery}-face`, BODY, [0, ROOF], 0), ...wagon(livery)];

const wall = (district: string): Model => [
  ...front(`${district}-wall`, LANE, WALL, MIDDLE - 0.2),
  ...LANE.flatMap((x) => side('wall-edge', x, WALL, [MIDDLE - 0.2, MIDDLE + 0.3])),
  ...floor('wall-edge', LANE, WALL[1], [MIDDLE - 0.2, MIDDLE + 0.3]),
  ...shadow(LANE, [MIDDLE - 1, MIDDLE]),
];

const barrier = (name: string): Model => [...card(name, 0), ...shadow(BODY, [MIDDLE - 0.5, MIDDLE + 0.1])];

const trackModels = (district: string): Record<string, Model> => ({
  hurdle: barrier('hurdle'),
  'roof-hurdle': card('hurdle', 0, ROOF),
  bar: barrier('bar'),
  'wall-left': wall(district),
  'wall-right': wall(district),
  gap: floor('way-through', [-0.9, 0.9], FILM, ROW),
  'ramp-foot': [...floor('ramp', BODY, [FILM, ROOF / 2], ROW), ...flanks('ramp-foot-side')],
  'ramp-top': [...floor('ramp', BODY, [ROOF / 2, ROOF], ROW), ...flanks('ramp-top-side')],
  ...Object.fromEntries(
    liveries.flatMap((livery) => [
      [`${livery}-nose-left`, engine(livery)],
      [`${livery}-nose-right`, engine(livery)],
      [`${livery}-car`, wagon(livery)],
      [`${livery}-tail`, wagon(livery)],
    ]),
  ),
});

const isBarrier = flagsOf(['hurdle', 'roof-hurdle', 'bar', 'wall']);

/** The near ground is in squares, and the far ground is one square stretched. */
const FIELDS = [VERGE, VERGE + 4, VERGE + 8, VERGE + 16, VERGE + 32, 200];

/** By district: the ground under a lane and under the right verge, and a model for each tile. */
export const looks = districts.map(({ name }) => {
  const models = { ...trackModels(name), ...SCENERY };
  return {
    rails: floor(`${name}-rails`, LANE, 0, ROW),
    verge: [
      ...floor(`${name}-side`, [(LANES * LANE_WIDTH) / 2, VERGE], 0, ROW),
      ...FIELDS.slice(1).flatMap((far, index) => floor(`${name}-field`, [FIELDS[index], far], 0, ROW)),
    ],
    tiles: rules.names.map((name, tile) => ({ model: models[name] ?? [], isBarrier: isBarrier[tile] === 1 })),
  };
});
