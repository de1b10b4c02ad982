import { city } from '../../tilesets/strategy/city.ts';
import { country, TILE, turf } from '../../tilesets/strategy/ground.ts';
import { FACTION_COLOURS } from '../../tilesets/strategy/heraldry.ts';
import { waters, withBridge, withRoad } from '../../tilesets/strategy/ways.ts';
import { tiled } from '../../toolkit/index.ts';
import { crown, marks } from './marks.ts';
import { emblem, soldier, troops } from './troops.ts';

const [N, E, S, W] = [0, 1, 2, 3];
const DRY = [false, false, false, false];
const SOUTH_WET = [false, false, true, true];

const road = (...faces: number[]) => withRoad(turf(`${faces}`), faces, `${faces}`);
const river = (...faces: number[]) => waters('stream', DRY, faces, `${faces}`);
const bridge = withBridge(waters('bridge', DRY, [N, S], 'bridge'), [E, W], 'bridge');
const shore = (seed: string, kind = 'beach') => waters(kind, SOUTH_WET, kind === 'mouth' ? [N] : [], seed);
const { oaks, grove, firs, pines, peaks, crag, downs, wheat, sheep, cottage, flowers, tufts } = country;

/** Two armies about to meet at a bridge. */
// biome-ignore format: the rows of the picture
const menu = tiled([
  oaks, grove, firs, tufts, river(N, S), downs, road(N, S), peaks,
  grove, city('red', [S]), wheat, flowers, river(N, S), crag, road(N, S), crag,
  pines, road(N, E), road(E, W), road(E, W), bridge, road(E, W), city('blue', [N, W]), firs,
  oaks, sheep, tufts, cottage, river(N, S), wheat, grove, pines,
  shore('a'), shore('b', 'reef'), shore('c'), shore('d'), shore('e', 'mouth'), shore('f'), shore('g'), shore('h'),
], 8)
  .draw(crown, TILE + 5, TILE - 3)
  .draw(soldier('red', 0), 2.7 * TILE, 1.65 * TILE)
  .draw(soldier('blue', 1).flipped(), 4.9 * TILE, 1.65 * TILE)
  .cropped(0, 6, 160, 90);

export default { ...troops, ...marks };

export const pictures = {
  menu,
  ...Object.fromEntries(FACTION_COLOURS.map((colour) => [colour, emblem(colour)])),
  road: road(E, W),
  grass: tufts,
  forest: oaks,
  hills: crag,
  water: river(N, S),
  city: city('red', [S]),
  capital: city('red', [S]).draw(crown, 5, 0),
};
