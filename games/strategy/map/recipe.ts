import type { Extent } from './compass.ts';

export const SIZE_LIMITS = { min: 12, max: 128 };
export const REGION_LIMITS = { min: 2, max: 6 };

/** The rules that reach beyond neighbouring tiles. Each can be switched off. */
interface RegionRules {
  /** A region's cities are all of one colour. */
  oneColour: boolean;
  /** A colour's cities are all in one region. */
  oneRegion: boolean;
  /** Every region has as many cities as the others, give or take one. */
  evenCities: boolean;
  /** All roads and cities form one network. */
  connected: boolean;
}

export interface Pin {
  kind: 'city' | 'lake';
  x: number;
  y: number;
}

/** All that a map depends on. */
export interface Recipe extends Extent {
  seed: string;
  regions: number;
  rules: RegionRules;
  pins: readonly Pin[];
}

export const DEFAULT_RECIPE: Omit<Recipe, 'seed'> = {
  width: 20,
  height: 16,
  regions: 4,
  rules: { oneColour: true, oneRegion: true, evenCities: true, connected: true },
  pins: [],
};

const keyOf = ({ seed, width, height, regions, rules, pins }: Recipe) =>
  JSON.stringify([
    seed,
    width,
    height,
    regions,
    Object.entries(rules).sort(),
    pins.map(({ kind, x, y }) => [kind, x, y]),
  ]);

export const isSameRecipe = (a: Recipe, b: Recipe) => keyOf(a) === keyOf(b);

export const pinnedCells = ({ pins, width }: Recipe, kind: Pin['kind']) =>
  pins.filter((pin) => pin.kind === kind).map(({ x, y }) => y * width + x);

/** Why a pin cannot stand among the others, if it cannot. */
export function objectionTo(pin: Pin, { width, height, pins }: Extent & Pick<Recipe, 'pins'>): string | undefined {
  const { kind, x, y } = pin;
  if (x >= width || y >= height) return `the ${kind} at (${x}, ${y}) is off the map`;
  if (kind === 'city' && (x === 0 || y === 0 || x === width - 1 || y === height - 1)) {
    return `the city at (${x}, ${y}) is on the edge of the map, which is sea`;
  }
  const isClose = (other: Pin) => other.kind !== kind && Math.abs(other.x - x) <= 1 && Math.abs(other.y - y) <= 1;
  const rival = pins.find(isClose);
  return rival && `the ${kind} at (${x}, ${y}) is next to a pinned ${rival.kind}, and a lake is three cells wide`;
}
