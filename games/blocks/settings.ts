import { TRAVERSALS } from 'collapse-arcade';
import { type Setting, type Settings, setting } from '../shell/index.ts';
import type { WorldSize } from './jobs.ts';
import { DEFAULT_SET } from './sets/built-in.ts';

export const SIZES = { min: 1, max: { width: 64, height: 16, depth: 64 } };

export interface Cell {
  x: number;
  y: number;
  z: number;
}

const cell: Setting<Cell> = {
  fallback: { x: 0, y: 0, z: 0 },
  expects: 'a cell such as 4,1,6',
  format: ({ x, y, z }) => `${x},${y},${z}`,
  parse(text) {
    const [x, y, z] = text.split(',').map(Number);
    return /^\d{1,2},\d{1,2},\d{1,2}$/.test(text) ? { x, y, z } : undefined;
  },
};

export const SETTINGS = {
  view: setting.choice(['world', 'rules'], 'world'),
  set: setting.text(DEFAULT_SET),
  size: setting.size({ width: 19, height: 8, depth: 19 }, SIZES),
  'first-cell': setting.optional(cell),
  traversal: setting.choice(TRAVERSALS, 'shannon'),
  pace: setting.choice(['slow', 'normal', 'instant'], 'normal'),
  turn: setting.integer(0, { min: 0, max: 3 }),
  layers: setting.integer(SIZES.max.height, { min: 1, max: SIZES.max.height }),
};
export type BlockSettings = Settings<typeof SETTINGS>;

/** The nearest cell that a world of this size has. */
export const cellWithin = ({ x, y, z }: Cell, { width, height, depth }: WorldSize): Cell => ({
  x: Math.min(x, width - 1),
  y: Math.min(y, height - 1),
  z: Math.min(z, depth - 1),
});

export const layersShown = ({ layers, size }: BlockSettings): number => Math.min(layers.value, size.value.height);

/** Showing the top layer means showing all, however tall the world becomes. */
export function showLayers({ layers, size }: BlockSettings, count: number): void {
  layers.value = count >= size.value.height ? SIZES.max.height : Math.max(1, count);
}

export function turnView({ turn }: BlockSettings, quarters: 1 | -1): void {
  turn.value = (turn.value + quarters) & 3;
}
