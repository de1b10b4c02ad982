import { counted } from '../shared/counted.ts';

/** Everything but the seed that decides a galaxy. */
export interface Recipe {
  size: { width: number; height: number };
  /** The most stars and black holes. */
  stars: number;
  holes: number;
  /** The chance that an empty cell holds a relic. */
  density: number;
  /** Scales the grid once the bodies are placed. */
  spacing: number;
  /** The radius, in cells, within which a body strays from its cell's centre. */
  noise: number;
}

export const DEFAULT_RECIPE: Recipe = {
  size: { width: 18, height: 12 },
  stars: 40,
  holes: 4,
  density: 0.22,
  spacing: 1,
  noise: 0.22,
};

const LONGEST_SIDE = 100;

export const LIMITS = {
  size: { min: 1, max: LONGEST_SIDE },
  count: { min: 0, max: LONGEST_SIDE * LONGEST_SIDE },
  density: { min: 0, max: 1 },
  spacing: { min: 0.5, max: 4 },
  noise: { min: 0, max: 1 },
};

/** Lowers the counts to what the grid has room for, and explains each that was too high. */
export function fitToGrid(recipe: Recipe): { stars: number; holes: number; problems: string[] } {
  const { width, height } = recipe.size;
  const stars = Math.min(recipe.stars, width * height);
  const holes = Math.min(recipe.holes, width * height - stars);
  const problems: string[] = [];
  if (stars < recipe.stars) {
    problems.push(`A grid of ${width}×${height} has room for ${counted(stars, 'star')}, not ${recipe.stars}.`);
  }
  if (holes < recipe.holes) {
    problems.push(`The stars leave room for ${counted(holes, 'black hole')}, not ${recipe.holes}.`);
  }
  return { stars, holes, problems };
}
