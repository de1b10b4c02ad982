import { Pixels, sprite } from '../../toolkit/index.ts';
import { legend, SHADOW, TILE, turf } from './ground.ts';
import { banner, type FactionColour, livery } from './heraldry.ts';
import { withRoad } from './ways.ts';

const WALLS = `
  ....................
  ....................
  .....kkkkkkkkkk.....
  .....cwcwccwcwc.....
  .....mmmmmmmmmm.....
  .....ssssssssss.....
  .kcmsCCCCCCCCCCscmk.
  .kwmsCaaaaaaaaaswmk.
  .kcmsCaaaaaaaaascmk.
  .kwmsCaaaaaaaaaswmk.
  .kcmsCaaaaaaaaascmk.
  .kwmsCaaaaaaaaaswmk.
  .kcmsCaaaaaaaaascmk.
  .kwmsCaaaaaaaaaswmk.
  .....cwcwccwcwc.....
  .....cccccccccc.....
  .....mmsmmmmsmm.....
  .....mmmmsmmmmm.....
  .....kkkkkkkkkk.....
  ....................`;
const TOWER = '..kk.. .k32k. k3221k k2211k kcwmsk kcdmsk .kkkk.';
/** By face: the picture, and where it goes. */
const GATES = [
  ['kaaaak wWWWWm cWCCWs mnCCns', 7, 1],
  ['cwwmk nnnnn CWCWa CWCWa wwwmk', 15, 7],
  ['.wwww. wcnncm cnWWnm cnCCnm knaank', 7, 14],
  ['kcwwm nnnnn aWCWC aWCWC kwwwm', 0, 7],
] as const;

/** A walled city with a gate in each face that has a road, and the side's banner in the middle. */
export function city(colour: FactionColour, gates: readonly number[]): Pixels {
  const colours = { ...legend, ...livery(colour) };
  const tower = sprite(colours, TOWER);
  const works = new Pixels(TILE, TILE).draw(sprite(colours, WALLS));
  for (const face of gates) works.draw(sprite(colours, GATES[face][0]), GATES[face][1], GATES[face][2]);
  works.draw(banner(colour).cropped(0, 0, 9, 9).shadowed(1, 1, 'wood'), 6, 5);
  for (const top of [0, 12]) for (const left of [0, 14]) works.draw(tower, left, top);
  return withRoad(turf('city', 0), gates, 'city').draw(works.shadowed(1, 1, SHADOW));
}
