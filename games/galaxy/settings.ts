import { type Settings, setting } from '../shell/index.ts';
import { DEFAULT_RECIPE, LIMITS, type Recipe } from './recipe.ts';

export const galaxySettings = {
  size: setting.size(DEFAULT_RECIPE.size, LIMITS.size),
  stars: setting.integer(DEFAULT_RECIPE.stars, LIMITS.count),
  holes: setting.integer(DEFAULT_RECIPE.holes, LIMITS.count),
  density: setting.decimal(DEFAULT_RECIPE.density, LIMITS.density),
  spacing: setting.decimal(DEFAULT_RECIPE.spacing, LIMITS.spacing),
  noise: setting.decimal(DEFAULT_RECIPE.noise, LIMITS.noise),
  rival: setting.choice(['easy', 'normal', 'hard'], 'normal'),
  grid: setting.flag(),
};

export type GalaxySettings = Settings<typeof galaxySettings>;

export function recipeFrom({ size, stars, holes, density, spacing, noise }: GalaxySettings): Recipe {
  return {
    size: size.value,
    stars: stars.value,
    holes: holes.value,
    density: density.value,
    spacing: spacing.value,
    noise: noise.value,
  };
}
