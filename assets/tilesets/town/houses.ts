import {
  ALL,
  FACINGS,
  type Facing,
  LAST,
  type Material,
  MIDDLE,
  mixed,
  mottled,
  type Pigment,
  Sculpture,
} from '../../toolkit/sculpture.ts';
import { lawn } from '../terrain/landscape.ts';
import { addDoor, limestone, pavement, stonework } from './masonry.ts';

/** A house is one cell, or two halves that are open to the north. */
export type Plan = 'half' | 'whole';

const BEAM = mixed('wood', 'bark', 0.25);
const WALL = 10;

const outerSides = (plan: Plan): readonly Facing[] => (plan === 'half' ? ['south', 'east', 'west'] : FACINGS);

/** Hollow and furnished, for when the layers above are sliced away. */
function room(house: Sculpture, plan: Plan, wall: Material, top = LAST): Sculpture {
  const back = plan === 'half' ? 0 : 1;
  return house
    .box([1, WALL], [0, top], [back, WALL], wall)
    .box([2, 9], [1, top], [2 * back, 9], 'clear')
    .box([2, 9], 0, [2 * back, 9], 'clay')
    .box([2, 4], [1, 2], [2, 6], (_x, _y, z) => (z === 2 ? 'cream' : 'red'));
}

function addWindow(side: Sculpture, y: number, shutters: Pigment): Sculpture {
  return side
    .box([4, 7], [y, y + 3], WALL, shutters)
    .box([5, 6], [y, y + 3], WALL, (_x, at) => (at === y + 3 ? 'navy' : at === y ? 'sky' : 'ocean'));
}

export function groundFloor(plan: Plan, door?: Facing, awning?: Pigment): Sculpture {
  const house = room(pavement(), plan, stonework(mixed('cream', 'sand', 0.3), 'clay'));
  for (const facing of outerSides(plan)) {
    house.on([facing], (side) => {
      side.box([1, WALL], LAST, WALL, BEAM);
      if (facing !== door) return addWindow(side, 4, 'teal');
      addDoor(side, WALL, 'sand');
      return awning && side.box([2, 9], 9, [WALL, LAST], (x) => (x % 2 === 0 ? awning : 'cream'));
    });
  }
  return house;
}

export function upperFloor(plan: Plan, plaster: Pigment): Sculpture {
  const house = room(new Sculpture(), plan, plaster);
  return house.on(outerSides(plan), (side) => {
    for (const x of [1, WALL]) side.box(x, ALL, WALL, BEAM);
    addWindow(side, 5, BEAM)
      .box([1, WALL], 0, WALL, BEAM)
      .box([4, 7], 3, [WALL, LAST], 'wood')
      .box([4, 7], 4, LAST, (x) => (x % 2 === 0 ? 'pink' : 'grass'));
  });
}

export const TILES = {
  red: [mixed('red', 'orange', 0.3), 'wine'],
  amber: [mixed('orange', 'clay', 0.25), 'wood'],
  slate: [mixed('ocean', 'stone', 0.45), 'dusk'],
  straw: [mixed('gold', 'sand', 0.55), 'clay'],
} as const;

function addRoof(house: Sculpture, plan: Plan, eaves: number, [light, dark]: readonly Pigment[]): Sculpture {
  const wear = mottled([0, 0, 0, 0.1, 0.2], 'tiles');
  const back = plan === 'half' ? 0 : 1;
  return house.box(ALL, [eaves, eaves + 6], ALL, (x, y, z) => {
    const below = eaves + 6.5 - Math.abs(x - MIDDLE) - y;
    if (below < 0) return undefined;
    if (below < 2) return mixed(light, dark, y === eaves + 6 ? 0.35 : wear(x, 0, z >> 1));
    if (z < back || z > WALL) return undefined;
    return Math.abs(x - MIDDLE) < 1 && (y === eaves + 1 || y === eaves + 2) ? 'navy' : 'cream';
  });
}

const addChimney = (house: Sculpture, eaves: number) =>
  house.box([7, 8], [eaves + 3, eaves + 8], [3, 4], limestone).box([7, 8], eaves + 9, [3, 4], 'slate');

export function roof(plan: Plan, tiles: readonly Pigment[]): Sculpture {
  const loft = addRoof(new Sculpture(), plan, 0, tiles);
  return plan === 'whole' ? addChimney(loft, 0) : loft;
}

export function cottage(): Sculpture {
  const house = room(lawn(2), 'whole', 'cream', 8).on(FACINGS, (side) => side.box(1, [1, 8], WALL, BEAM));
  house.on(['east', 'north', 'west'], (side) => addWindow(side, 3, 'wood'));
  addDoor(house, WALL, BEAM).box([4, 7], 0, [WALL, LAST], 'sand');
  return addChimney(addRoof(house, 'whole', 9, TILES.straw), 9);
}

export function windmill(): Sculpture {
  const mill = lawn(3)
    .round([1, 22], (y) => 5 - y / 13, limestone)
    .box([3, 8], [1, 8], [8, 9], limestone);
  addDoor(mill, 9, BEAM).box([4, 7], 0, [9, LAST], 'sand');
  mill.round([22, 27], (y) => 4.6 - (y - 22) * 0.75, TILES.red[0]).box([5, 6], [20, 21], [7, LAST], BEAM);
  // Four sails, each a spar with its cloth on the trailing side.
  return mill.box(ALL, [15, 26], LAST, (x, y) => {
    const [across, up] = [x - MIDDLE, y - 20.5];
    const lead = (Math.abs(across) - Math.abs(up)) * Math.sign(across * up);
    if (lead === 0) return BEAM;
    return lead > 0 && lead <= 2 ? 'cream' : undefined;
  });
}
