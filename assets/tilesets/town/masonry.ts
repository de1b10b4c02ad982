import {
  ALL,
  FACINGS,
  type Facing,
  LAST,
  type Material,
  mixed,
  mottled,
  type Pigment,
  Sculpture,
} from '../../toolkit/sculpture.ts';

/** Courses of blocks, each shifted against the one below. */
export function stonework(base: Pigment, dark: Pigment): Material {
  const tone = mottled([0, 0, 0.12, 0.12, 0.26, 0.4], 'stones');
  return (x, y, z) => {
    const course = y >> 1;
    return mixed(base, dark, tone((x + 2 * (course % 2)) >> 2, course, (z + 2 * (course % 2)) >> 2));
  };
}

export const sandstone = stonework(mixed('sand', 'cloud', 0.4), 'clay');
export const limestone = stonework(mixed('cloud', 'cream', 0.45), 'stone');
export const COPING = mixed('sand', 'cream', 0.6);
/** Only doors have this colour. */
export const DOOR = mixed('wood', 'wine', 0.4);

const PAVING = mixed('mist', 'sand', 0.4);
const cobble = mottled([PAVING, PAVING, mixed(PAVING, 'cloud', 0.3), mixed(PAVING, 'stone', 0.16)], 'cobbles');
export const cobbles = (x: number, _y: number, z: number) => cobble(x >> 1, 0, z >> 1);
export const pavement = (storeys = 1) => new Sculpture(storeys).box(ALL, 0, ALL, cobbles);

/** A block of the terrace, with a blind arch and ivy on each side that is bare. */
export function terrace(bare: readonly Facing[]): Sculpture {
  const block = new Sculpture().fill(sandstone).box(ALL, LAST, ALL, cobbles);
  return block.on(bare, (side) =>
    side
      .box(ALL, LAST, LAST, COPING)
      .box([3, 8], [1, 6], LAST, 'clear')
      .box([4, 7], 7, LAST, 'clear')
      .box([3, 8], [1, 7], LAST - 1, stonework(mixed('sand', 'clay', 0.45), 'wood'))
      .box(ALL, [0, 1], LAST, (x, y) => ((x * 5 + y * 3) % 7 < 3 - 2 * y ? 'fern' : undefined)),
  );
}

/** A flight that climbs northwards through the terrace's wall. */
export function stairs(): Sculpture {
  return terrace([]).box([2, 9], ALL, ALL, (_x, y, z) => {
    if (y > LAST - z) return 'clear';
    return z % 2 === 0 ? COPING : mixed(COPING, 'clay', 0.3);
  });
}

export function landing(): Sculpture {
  const top = new Sculpture();
  for (const x of [0, 10]) {
    top.box([x, x + 1], [0, 1], ALL, sandstone).box([x, x + 1], [2, 3], [10, LAST], COPING);
    top.box([x, x + 1], [4, 5], [10, LAST], 'grass');
  }
  return top;
}

/** A low wall with merlons, along each of these sides. */
export function battlement(floor: Sculpture, sides: readonly Facing[], stone: Material, level = 1): Sculpture {
  return floor.on(sides, (side) =>
    side
      .box(ALL, [level, level + 1], LAST, stone)
      .box(ALL, [level + 2, level + 3], LAST, (x) => ((x + 1) % 4 < 2 ? COPING : undefined)),
  );
}

export const slits = (tower: Sculpture, y: number, z: number, sides: readonly Facing[] = FACINGS) =>
  tower.on(sides, (side) => side.box([5, 6], [y, y + 3], z, 'dusk'));

/** A door in the front wall, which stands at `z`. */
export const addDoor = (house: Sculpture, z: number, frame: Pigment) =>
  house
    .box([3, 8], [1, 7], z, frame)
    .box([4, 7], 8, z, frame)
    .box([4, 7], [1, 6], [z, LAST], 'clear')
    .box([5, 6], 7, [z, LAST], 'clear')
    .box([4, 7], [1, 7], z - 1, DOOR)
    .box(6, 3, z - 1, 'gold');
