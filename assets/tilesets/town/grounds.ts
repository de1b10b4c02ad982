import {
  ALL,
  FACINGS,
  type Facing,
  LAST,
  MIDDLE,
  mixed,
  mottled,
  type Pigment,
  type Sculpture,
} from '../../toolkit/sculpture.ts';
import { flowers, lawn, sea, shore, turf, WATER_LEVEL } from '../terrain/landscape.ts';
import { COPING, limestone, pavement } from './masonry.ts';

const dirt = mottled<Pigment>(['sand', 'sand', mixed('sand', 'clay', 0.2), mixed('sand', 'butter', 0.25)], 'dirt');

export const lane = (ways: readonly Facing[]) =>
  lawn()
    .round(0, 3.3, dirt)
    .on(ways, (side) => side.box([3, 8], 0, [6, LAST], dirt));

const addPerson = (ground: Sculpture, x: number, z: number, coat: Pigment, hair: Pigment) =>
  ground.box([x, x + 1], [1, 5], z, (_x, y) => (['dusk', coat, coat, 'peach', hair] as const)[y - 1]);

export function well(): Sculpture {
  const ground = lane(['south']).round([1, 2], 2.8, limestone).round(2, 1.6, 'ocean');
  for (const x of [3, 8]) ground.box(x, [3, 6], 5, 'wood');
  return ground.box([2, 9], 7, [3, 7], 'red').box([2, 9], 8, [4, 6], 'red');
}

export function wheat(): Sculpture {
  const ears = mottled<Pigment>(['gold', 'gold', mixed('gold', 'butter'), mixed('gold', 'orange', 0.25)], 'ears');
  return lawn()
    .box(ALL, 0, ALL, 'clay')
    .box(ALL, [1, 2], ALL, (x, y, z) => (z % 4 === 0 ? undefined : ears(x, y, z)));
}

export function cabbages(): Sculpture {
  return lawn()
    .box([1, 10], 0, [1, 10], 'wood')
    .box([2, 9], 1, [2, 9], (x, _y, z) => (x % 3 === 1 || z % 3 === 1 ? undefined : z > 7 ? 'orange' : 'lime'));
}

export function sheep(): Sculpture {
  const pasture = lawn();
  for (const [x, z] of [
    [2, 3],
    [6, 8],
  ]) {
    pasture.box([x, x + 2], [1, 3], [z, z + 1], (at, y) => (y > 1 ? 'cream' : at === x + 1 ? undefined : 'dusk'));
    pasture.box(x + 3, 3, [z, z + 1], 'dusk');
  }
  return pasture;
}

export const townsfolk = () => addPerson(addPerson(pavement(), 2, 3, 'red', 'bark'), 7, 8, 'ocean', 'gold');

export const lamp = () =>
  pavement().box(2, [1, 7], 2, 'dusk').box([2, 3], [7, 8], [2, 3], 'butter').box([2, 3], 9, [2, 3], 'dusk');

export function stall(cloth: Pigment): Sculpture {
  const wares = mottled<Pigment>(['red', 'gold', 'leaf', 'orange'], 'wares');
  const market = pavement().box([2, 9], [1, 2], [6, 8], 'wood').box([3, 8], 3, [6, 8], wares);
  for (const x of [2, 9]) for (const z of [2, 8]) market.box(x, [1, 7], z, 'wood');
  const stripes = (x: number) => ((x + 1) % 4 < 2 ? cloth : 'cream');
  return addPerson(market, 5, 4, 'teal', 'wood').box([1, 10], 8, [1, 6], stripes).box([1, 10], 7, [6, 9], stripes);
}

export function fountain(): Sculpture {
  return pavement()
    .round([1, 2], 5.2, COPING)
    .round(2, 4, 'clear')
    .round(1, 4, 'water')
    .round([1, 5], 1, COPING)
    .round(5, 2.4, 'sky')
    .round([6, 7], 1, 'cloud');
}

export function monument(): Sculpture {
  const plinth = pavement().box([2, 9], 1, [2, 9], COPING).box([3, 8], 2, [3, 8], COPING);
  return plinth
    .box([4, 7], [3, 5], [4, 7], limestone)
    .box([5, 6], [6, 9], [5, 6], limestone)
    .box([5, 6], [10, LAST], [5, 6], 'gold');
}

export const flowerBed = (storeys: number) => pavement(storeys).round(1, 5.4, COPING).round(1, 4.4, turf);

export const garden = () =>
  flowers()
    .on(FACINGS, (side) => side.box(ALL, [1, 2], LAST, (x, y) => (y === 1 || x % 3 === 0 ? 'fern' : 'grass')))
    .ball([MIDDLE, 2, MIDDLE], 2.4, mottled<Pigment>(['fern', 'grass', 'red', 'pink'], 'roses'));

export function jetty(): Sculpture {
  const pier = shore('edge').box([2, 5], 10, [2, LAST], (_x, _y, z) => (z % 2 === 0 ? 'clay' : mixed('clay', 'wood')));
  for (const x of [2, 5]) for (const z of [7, LAST]) pier.box(x, [WATER_LEVEL, LAST], z, 'wood');
  return pier;
}

export function ship(): Sculpture {
  const deck = WATER_LEVEL + 2;
  const hull = sea(2).box(ALL, [WATER_LEVEL + 1, deck + 1], ALL, (x, y, z) => {
    const room = Math.min(3, x + 1, (LAST - x) * 0.7 + 0.6) - Math.abs(z - MIDDLE) - (y < deck ? 1 : 0);
    if (room < 0 || (y > deck && room >= 1)) return undefined;
    return y > deck ? 'red' : room >= 1 ? 'clay' : 'wood';
  });
  return hull
    .box(6, [deck, 23], 5, 'bark')
    .box([1, 10], [13, 21], 5, (x, y) =>
      x !== 6 && Math.abs(x - 6) * (x < 6 ? 1.6 : 2.4) <= 23 - y ? 'cream' : undefined,
    )
    .box([4, 5], 23, 5, 'red');
}
