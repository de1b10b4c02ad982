import {
  ALL,
  FACINGS,
  type Facing,
  LAST,
  type Material,
  mixed,
  type Pigment,
  Sculpture,
} from '../../toolkit/sculpture.ts';
import { battlement, cobbles, DOOR, limestone, pavement, slits } from './masonry.ts';

const slates =
  (light: Pigment, dark: Pigment): Material =>
  (_x, y) =>
    mixed(light, dark, y % 2 === 0 ? 0.1 : 0.35);
const BLUE = slates('water', 'navy');

export function rampart(bare: readonly Facing[]): Sculpture {
  return slits(new Sculpture().fill(limestone).box(ALL, LAST, ALL, cobbles), 5, LAST, bare);
}

export function bannered(): Sculpture {
  return rampart([])
    .box([4, 7], [3, LAST], LAST, (x, y) => (y === 3 && (x === 5 || x === 6) ? undefined : 'red'))
    .box([5, 6], [7, 8], LAST, 'gold');
}

export function gate(): Sculpture {
  return rampart([])
    .box([1, 10], [0, 9], LAST, (x, y) => ((x + y) % 2 === 0 ? 'mist' : 'stone'))
    .box([3, 8], [1, 7], [10, LAST], 'clear')
    .box([4, 7], 8, [10, LAST], 'clear')
    .box([3, 8], [1, 8], 9, (x, y) => (y > 5 ? (x % 2 === 0 ? 'slate' : 'night') : DOOR))
    .box([3, 8], 0, [10, LAST], cobbles);
}

function flag(roof: Sculpture, y: number, colour: Pigment): Sculpture {
  return roof
    .box(5, [y, y + 5], 5, 'bark')
    .box([6, 9], [y + 3, y + 5], 5, colour)
    .box(10, [y + 3, y + 4], 5, colour);
}

const cone = (tower: Sculpture, from: number, height: number, radius: number, tiles: Material) =>
  tower.round([from, from + height], (y) => 0.8 + (radius - 0.8) * (1 - (y - from) / height) ** 1.25, tiles);

export function cornerTower(): Sculpture {
  const tower = pavement(3).round([1, 13], 5.2, limestone).round([11, 14], 6.2, limestone);
  return flag(cone(slits(tower, 5, 10), 15, 13, 6.3, BLUE), 29, 'red');
}

export function turret(): Sculpture {
  const tower = pavement(2).round([1, 10], 4.6, limestone);
  return cone(slits(tower, 4, 9), 11, 10, 6, slates('red', 'wine')).box(5, [22, 23], 5, 'gold');
}

/** A square storey with tall windows. Several side by side make one keep. */
function hall(keep: Sculpture, bottom: number): Sculpture {
  keep.box(ALL, [bottom, bottom + LAST], ALL, limestone).box(ALL, bottom + LAST, ALL, 'mist');
  return keep.on(FACINGS, (side) => {
    for (const x of [2, 8])
      side.box([x, x + 1], [bottom + 4, bottom + 8], LAST, (_x, y) => (y === bottom + 4 ? 'sky' : 'navy'));
  });
}

export function keep(): Sculpture {
  const block = slits(new Sculpture().box(ALL, [0, 7], ALL, limestone), 2, LAST).box(ALL, 7, ALL, 'mist');
  return battlement(block, FACINGS, limestone, 8);
}

export function chapel(): Sculpture {
  const walls = slits(pavement().box([1, 10], [1, 5], [1, 10], limestone), 1, 10);
  for (let step = 0; step < 6; step++) walls.box([step, LAST - step], 6 + step, [step, LAST - step], BLUE);
  return walls;
}

export function greatTower(): Sculpture {
  const tower = hall(hall(new Sculpture(5), 0), 12)
    .round([24, 36], 4.6, limestone)
    .round([34, 37], 5.8, limestone);
  battlement(slits(tower, 28, 9), FACINGS, limestone, 24);
  return flag(cone(tower, 38, 15, 6.3, BLUE), 54, 'gold');
}
