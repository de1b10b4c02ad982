import {
  ALL,
  LAST,
  type Material,
  MIDDLE,
  mixed,
  mottled,
  type Pigment,
  Sculpture,
  SIDE,
} from '../../toolkit/sculpture.ts';

export const WATER_LEVEL = 7;

export const turf = mottled<Pigment>(
  [...Array(9).fill(mixed('grass', 'leaf', 0.45)), mixed('grass', 'leaf', 0.7), mixed('grass', 'leaf', 0.25)],
  'turf',
);
const soil = mottled<Pigment>([...Array(9).fill(mixed('wood', 'clay')), mixed('wood', 'clay', 0.3), 'clay'], 'soil');
const beach = mottled<Pigment>(
  [mixed('sand', 'butter', 0.4), mixed('sand', 'butter', 0.4), mixed('sand', 'butter', 0.25)],
  'sand',
);
const rock = mottled<Pigment>(['mist', mixed('mist', 'stone', 0.3), mixed('mist', 'stone', 0.6)], 'rock');

/** The surface, with a few ripples, and darker water below. */
function water(x: number, y: number, z: number): Pigment {
  if (y < 2) return y === 0 ? 'clay' : 'sand';
  if (y < WATER_LEVEL) return mixed('ocean', 'water', y / WATER_LEVEL);
  const isRipple = (z === 3 && x >= 2 && x <= 4) || (z === 9 && x >= 7 && x <= 8);
  return isRipple ? mixed('water', 'sky', 0.3) : 'water';
}

export const sea = (storeys = 1) => new Sculpture(storeys).box(ALL, [0, WATER_LEVEL], ALL, water);
export const lawn = (storeys = 1) => new Sculpture(storeys).box(ALL, 0, ALL, turf);
export const earth = () => new Sculpture().fill(soil);

/** How far a point is from the high ground, from 0 to 1, by which corners are high. */
const CONTOURS = {
  /** The two northern corners. */
  edge: (_x: number, z: number) => (z + 0.5) / SIDE,
  /** The north-west corner. */
  corner: (x: number, z: number) => Math.min(1, Math.hypot(x + 0.5, z + 0.5) / SIDE),
  /** All but the south-east corner. */
  nook: (x: number, z: number) => Math.max(0, 1 - Math.hypot(LAST - x + 0.5, LAST - z + 0.5) / SIDE),
};
type Contour = keyof typeof CONTOURS;

function distanceOut(contour: Contour, x: number, z: number): number {
  const wobble = 0.05 * Math.sin(((x + 0.5) * 2 * Math.PI) / SIDE) * Math.cos(((z - MIDDLE) * Math.PI) / SIDE);
  return Math.max(0, CONTOURS[contour](x, z) + wobble);
}

export function shore(contour: Contour): Sculpture {
  return sea().fill((x, y, z) => {
    const out = distanceOut(contour, x, z);
    if (out < 0.22) return y === LAST ? turf(x, y, z) : soil(x, y, z);
    if (out < 0.62) return y <= WATER_LEVEL + (out < 0.4 ? 2 : 1) ? beach(x, y, z) : undefined;
    if (y !== WATER_LEVEL || out > 0.92) return undefined;
    return out < 0.71 ? mixed('cream', 'sky', 0.25) : mixed('water', 'mint', out < 0.82 ? 0.5 : 0.2);
  });
}

/** A grassy brow, a bank of bare earth, and a skirt of turf at its foot. */
export function slope(contour: Contour): Sculpture {
  return new Sculpture().fill((x, y, z) => {
    const out = distanceOut(contour, x, z);
    const top = [LAST, LAST, LAST, LAST, 10, 6, 2, 1, 0][Math.min(8, Math.floor(out * 9))];
    if (y > top) return undefined;
    return y === top || (top >= 10 && y >= 9 + ((x + z) % 2) && out > 0.35) ? turf(x, y, z) : soil(x, y, z);
  });
}

export const LEAVES = {
  green: ['moss', 'fern', 'grass', 'leaf'],
  blossom: [mixed('pink', 'wine', 0.25), 'pink', mixed('pink', 'peach'), 'peach'],
  autumn: ['red', 'orange', mixed('orange', 'gold'), 'gold'],
} as const;

/** Lighter towards the top, in clumps. */
function foliage(tones: readonly Pigment[], bottom: number, top: number): Material {
  const jitter = mottled([-0.5, 0, 0, 0.5], 'leaves');
  return (x, y, z) => {
    const tone = Math.floor(((y - bottom) / (top - bottom)) * tones.length + jitter(x >> 1, y >> 1, z >> 1));
    return tones[Math.max(0, Math.min(tones.length - 1, tone))];
  };
}

/** A broad tree that fills the sculpture's height, or most of two blocks. */
export function plantTree(ground: Sculpture, tones: readonly Pigment[] = LEAVES.green): Sculpture {
  const [middle, radius] = ground.storeys > 1 ? [11, 5.4] : [7, 4.2];
  const leaves = foliage(tones, middle - radius, middle + radius + ground.storeys - 1);
  ground.box([5, 6], [1, middle], [5, 6], 'wood').ball([MIDDLE, middle, MIDDLE], radius, leaves);
  return ground.storeys > 1 ? ground.ball([5, middle + 4, 5], 3.6, leaves) : ground;
}

export function plantFir(ground: Sculpture): Sculpture {
  const top = ground.storeys > 1 ? 20 : LAST;
  const radius = (y: number) => 0.8 + (top - y) * (ground.storeys > 1 ? 0.24 : 0.38) + ((top - y) % 3) * 0.4;
  const needles = foliage([mixed('pine', 'moss'), 'moss', mixed('moss', 'fern'), 'fern'], 3, top);
  return ground.box([5, 6], [1, 3], [5, 6], 'wood').round([3, top], radius, needles);
}

export function flowers(): Sculpture {
  const bloom = mottled<Pigment | undefined>([...Array(44).fill(undefined), 'cream', 'gold', 'pink', 'fern'], 'bloom');
  return lawn().box([1, 10], 1, [1, 10], bloom);
}

export const addRocks = (ground: Sculpture, level: number) =>
  ground.ball([4, level + 0.5, 5], 3.2, rock).ball([8, level, 8], 2.1, rock);
