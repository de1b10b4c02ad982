import { Random } from 'collapse-arcade';
import { type ColourName, palette } from '../../../assets/palette.ts';
import type { Pixels, Point } from '../../../engine/index.ts';
import { depthAt, type Geography, onTrail } from './geography.ts';

interface Biome {
  until: number;
  ground: [plain: ColourName, patch: ColourName];
  trail: [middle: ColourName, edge: ColourName];
  /** Scenery that needs room, and scenery that does not. */
  large: string[];
  small: string[];
}

const BIOMES: Biome[] = [
  {
    until: 0.33,
    ground: ['grass', 'leaf'],
    trail: ['sand', 'clay'],
    large: ['oak', 'oak', 'bush'],
    small: ['flowers', 'tuft'],
  },
  {
    until: 0.72,
    ground: ['fern', 'moss'],
    trail: ['sand', 'clay'],
    large: ['pine', 'pine', 'pine', 'oak'],
    small: ['toadstool', 'bush'],
  },
  {
    until: Infinity,
    ground: ['slate', 'dusk'],
    trail: ['mist', 'dusk'],
    large: ['peak', 'peak', 'snag', 'pine'],
    small: ['rock'],
  },
];

/** Distances from the nearest stop. */
const LAND = 33;
const BEACH = 37;
const SURF = 38.5;
const SHALLOWS = 45;
const OPEN_SEA = 52;

const TRAIL_SAMPLES = 48;
const SCENERY_GRID = 9;

export interface Island {
  ground: Pixels;
  scenery: (Point & { frame: string })[];
}

/** Smooth noise from about -1 to 1, as three sets of waves that cross. */
function ripples(random: Random, size: number, wavelength: number): (x: number, y: number) => number {
  const [across, down, slant] = [1, 1.3, 0.6].map((stretch) => {
    const [first, second] = [random.between(0, 7), random.between(0, 7)];
    const angle = (at: number) => (at * 2 * Math.PI) / (wavelength * stretch);
    return Float32Array.from(
      { length: size },
      (_, at) => Math.sin(angle(at) + first) + Math.sin(angle(at) / 2.7 + second),
    );
  });
  return (x, y) => (across[x] + down[y] + slant[(x + y) >> 1]) / 4;
}

/** Per pixel of the island, the distance to the nearest of `points`, or `reach` if that is less. */
function distancesTo({ bounds }: Geography, points: readonly Point[], reach: number): Float32Array {
  const squares = new Float32Array(bounds.width * bounds.height).fill(reach * reach);
  for (const point of points) {
    const [middle, centre] = [point.y - bounds.y, point.x - bounds.x];
    for (let y = Math.max(0, Math.ceil(middle - reach)); y < Math.min(bounds.height, middle + reach); y++) {
      for (let x = Math.max(0, Math.ceil(centre - reach)); x < Math.min(bounds.width, centre + reach); x++) {
        const square = (x - centre) * (x - centre) + (y - middle) * (y - middle);
        if (square < squares[y * bounds.width + x]) squares[y * bounds.width + x] = square;
      }
    }
  }
  for (let at = 0; at < squares.length; at++) squares[at] = Math.sqrt(squares[at]);
  return squares;
}

/** Paints land around the stops, from meadow through forest to crags, and scatters scenery between the trails. */
export function paintIsland(geography: Geography, seed: string): Island {
  const { bounds, stops, places } = geography;
  const { width, height } = bounds;
  const random = new Random(seed);
  const [coast, patches] = [31, 19].map((wavelength) => ripples(random, Math.max(width, height), wavelength));
  const trailPoints = stops.flatMap(({ next }, from) =>
    next.flatMap((to) =>
      Array.from({ length: TRAIL_SAMPLES }, (_, at) => onTrail(geography, from, to, at / TRAIL_SAMPLES)),
    ),
  );
  const toStop = distancesTo(geography, places, OPEN_SEA);
  const toTrail = distancesTo(geography, trailPoints, 2);
  const roughlyToTrail = distancesTo(
    geography,
    trailPoints.filter((_, at) => at % 4 === 0),
    6,
  );
  const outness = (x: number, y: number) => toStop[y * width + x] + 5 * coast(x, y);
  const biomeAt = (x: number, y: number) => {
    const depth = depthAt(geography, x + bounds.x, y + bounds.y) + 0.03 * coast(x, y) + ((x + y) & 1) * 0.008;
    return BIOMES[depth < BIOMES[0].until ? 0 : depth < BIOMES[1].until ? 1 : 2];
  };

  function colourAt(x: number, y: number): ColourName {
    const out = outness(x, y);
    if (out > SHALLOWS + ((x + y) & 1) * 1.5) return 'ocean';
    if (out > BEACH) return out > SURF ? 'water' : 'sky';
    if (out > LAND) return outness(x, y - 2) <= LAND ? 'clay' : 'sand';
    const { ground, trail } = biomeAt(x, y);
    if (toTrail[y * width + x] < 1.6) return trail[0];
    if (toTrail[(y - 1) * width + x] < 1.6) return trail[1];
    return ground[patches(x, y) + ((x + y) & 1) * 0.08 > 0.55 ? 1 : 0];
  }

  const data = new Uint8Array(4 * width * height);
  const view = new DataView(data.buffer);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (toStop[y * width + x] < OPEN_SEA) view.setUint32(4 * (y * width + x), palette[colourAt(x, y)] * 256 + 255);
    }
  }

  const scenery: Island['scenery'] = [];
  for (let top = 12; top < height - SCENERY_GRID; top += SCENERY_GRID) {
    for (let left = 0; left < width - SCENERY_GRID; left += SCENERY_GRID) {
      const [x, y] = [left + random.below(SCENERY_GRID - 2), top + random.below(SCENERY_GRID - 2)];
      const spot = { x: x + bounds.x, y: y + bounds.y };
      const isClear = (up: number) =>
        roughlyToTrail[(y - up) * width + x] > 5 && toStop[Math.min(height - 1, y - up + 5) * width + x] > 17;
      if (outness(x, y) > SHALLOWS + 2 && random.chance(0.06)) scenery.push({ ...spot, frame: 'wave' });
      if (outness(x, y) > LAND - 2 || !isClear(0)) continue;
      const { large, small } = biomeAt(x, y);
      if (isClear(9) && random.chance(0.7)) scenery.push({ ...spot, frame: random.pick(large) });
      else if (random.chance(0.3)) scenery.push({ ...spot, frame: random.pick(small) });
    }
  }
  return { ground: { width, height, data }, scenery };
}
