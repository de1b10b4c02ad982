import { batch } from '@preact/signals';
import { type Setting, type Settings, setting } from '../shell/index.ts';
import { DEFAULT_RECIPE, type Pin, REGION_LIMITS, type Recipe, SIZE_LIMITS } from './map/recipe.ts';

export const MOST_PINS = 100;

const pins: Setting<readonly Pin[]> = {
  fallback: [],
  expects: `up to ${MOST_PINS} pins such as city-4-5_lake-12-8`,
  format: (value) => value.map(({ kind, x, y }) => `${kind}-${x}-${y}`).join('_'),
  parse(text) {
    const parts = text === '' ? [] : text.split('_');
    const parsed = parts.flatMap((part): Pin[] => {
      const [, kind, x, y] = /^(city|lake)-(\d{1,3})-(\d{1,3})$/.exec(part) ?? [];
      return kind === 'city' || kind === 'lake' ? [{ kind, x: Number(x), y: Number(y) }] : [];
    });
    return parsed.length === parts.length && parts.length <= MOST_PINS ? parsed : undefined;
  },
};

export const spec = {
  view: setting.choice(['game', 'map'], 'game'),
  size: setting.size({ width: DEFAULT_RECIPE.width, height: DEFAULT_RECIPE.height }, SIZE_LIMITS),
  regions: setting.integer(DEFAULT_RECIPE.regions, REGION_LIMITS),
  'one-colour': setting.flag(true),
  'one-region': setting.flag(true),
  'even-cities': setting.flag(true),
  connected: setting.flag(true),
  pins,
  borders: setting.flag(true),
  roads: setting.flag(),
  constraints: setting.flag(true),
  rivals: setting.choice(['easy', 'normal', 'hard'], 'normal'),
  autoplay: setting.flag(),
};

export type StrategySettings = Settings<typeof spec>;

export const ruleSignals = (settings: StrategySettings) => ({
  oneColour: settings['one-colour'],
  oneRegion: settings['one-region'],
  evenCities: settings['even-cities'],
  connected: settings.connected,
});

/** The settings that the map depends on. */
export function recipeSignals(settings: StrategySettings) {
  return [settings.seed, settings.size, settings.regions, settings.pins, ...Object.values(ruleSignals(settings))];
}

export function recipeOf(settings: StrategySettings): Recipe {
  const { oneColour, oneRegion, evenCities, connected } = ruleSignals(settings);
  return {
    seed: settings.seed.value,
    width: settings.size.value.width,
    height: settings.size.value.height,
    regions: settings.regions.value,
    rules: {
      oneColour: oneColour.value,
      oneRegion: oneRegion.value,
      evenCities: evenCities.value,
      connected: connected.value,
    },
    pins: settings.pins.value,
  };
}

export function applyRecipe(settings: StrategySettings, { seed, width, height, regions, rules, pins }: Recipe): void {
  const signals = ruleSignals(settings);
  batch(() => {
    settings.seed.value = seed;
    settings.size.value = { width, height };
    settings.regions.value = regions;
    settings.pins.value = pins;
    for (const rule of Object.keys(signals) as (keyof typeof signals)[]) signals[rule].value = rules[rule];
  });
}
