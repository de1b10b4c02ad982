import { centred } from '../../props.ts';
import { type ColourName, Pixels, type Route, routes, sprite, stroke, tiled } from '../../toolkit/index.ts';

const { northSouth, eastWest, northEast, north } = routes;

// Everything is lit from straight ahead, so that the tiles can be turned.
const COPPER: ColourName[] = ['gold', 'orange', 'wood', 'ink'];
const GLASS: ColourName[] = ['mint', 'teal', 'pine', 'ink'];

function wall(): Pixels {
  const plate = new Pixels(16, 16, 'night').rect(1, 1, 14, 14, 'dusk');
  for (const x of [2, 13]) for (const y of [2, 13]) plate.dot(x, y, 'slate');
  return plate;
}

/** Pipes that join show whichever is nearer. */
function pipes(metal: ColourName[], lines: Route[], ground = wall()): Pixels {
  return ground.fill(stroke((x, y) => [Math.min(...lines.map((line) => line(x, y)[0])), 0], metal));
}

const collar = (tile: Pixels, x: number) =>
  tile.rect(x - 1, 3, 4, 10, 'ink').rect(x, 4, 2, 8, (_, y) => (Math.abs(y - 7.5) < 2 ? 'cloud' : 'stone'));

const dial = (size: number, rim: ColourName, face: ColourName) =>
  new Pixels(size + 2, size + 2)
    .ellipse(1, 1, size, size, rim)
    .ellipse(2, 2, size - 2, size - 2, face)
    .outlined();

const wheel = dial(10, 'red', 'ink').rect(5, 2, 2, 8, 'red').rect(2, 5, 8, 2, 'red').rect(5, 5, 2, 2, 'peach');
const gauge = dial(10, 'gold', 'cream')
  .line(6, 5, 8, 3, 'red')
  .rect(5, 5, 2, 2, 'ink')
  .dot(3, 4, 'stone')
  .dot(5, 2, 'stone');
const bubbles = sprite({ m: 'mint', w: 'cream' }, '...m.. m..... ....w. ...... .wm... .mm..m');
const tank = dial(12, 'mist', 'pine').ellipse(3, 3, 8, 8, 'teal').draw(bubbles, 4, 4);

const family = (metal: ColourName[]) => [
  pipes(metal, [eastWest]),
  collar(pipes(metal, [eastWest]), 7),
  pipes(metal, [northEast]),
  collar(collar(pipes(metal, [eastWest, north]), 1), 13),
];

// biome-ignore format: a line for each row of the sheet
export default tiled([
  ...family(COPPER), centred(pipes(COPPER, [eastWest]), wheel), centred(pipes(COPPER, [north]), gauge),
  ...family(GLASS), centred(pipes(GLASS, [north]), tank), centred(pipes(GLASS, [(x, y) => north(x, 15 - y)], pipes(COPPER, [north])), tank),
  pipes(COPPER, [eastWest], pipes(GLASS, [northSouth])), pipes(GLASS, [eastWest], pipes(COPPER, [northSouth])), wall(), wall().rect(4, 4, 8, 8, (_, y) => (y % 2 ? 'slate' : 'ink')),
], 6);
