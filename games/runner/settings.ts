import { TRAVERSALS } from 'collapse-arcade';
import { type Settings, setting } from '../shell/index.ts';
import { CHUNK_ROWS, DEFAULT_RECIPE } from './track/maker.ts';
import { GENERATIONS } from './track/supply.ts';

export const spec = {
  autopilot: setting.flag(),
  costs: setting.flag(),
  generation: setting.choice(GENERATIONS, 'worker'),
  chunk: setting.integer(DEFAULT_RECIPE.rows, CHUNK_ROWS),
  traversal: setting.choice(TRAVERSALS, DEFAULT_RECIPE.traversal),
};

export type RunnerSettings = Settings<typeof spec>;
