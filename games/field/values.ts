import type { GenerationSettings, OnStuck, Propagation, Traversal } from 'collapse-arcade';
import { type Sample, settingsOf } from '../shared/samples.ts';
import { type Edit, onlyPins } from './edits.ts';

interface Size {
  width: number;
  height: number;
}

/** All that decides the output besides the sample and the seed, under the command line's option names. */
export const USUAL = {
  model: 'overlap' as 'overlap' | 'blocks',
  n: 3,
  symmetry: 8,
  'no-wrap-input': false,
  ground: false,
  block: { width: 1, height: 1 } as Size,
  sliding: false,
  'self-neighbour': false,
  'skip-transparent': false,
  subset: '',
  weight: [] as readonly (readonly [tile: number, weight: number])[],
  wildcard: '',
  'local-weights': false,
  clumping: 0,
  'match-shares': false,
  size: { width: 48, height: 48 } as Size,
  wrap: false,
  traversal: 'shannon' as Traversal,
  'first-cell': '',
  propagation: 'full' as Propagation,
  /** Empty for the solver's own choice: repair, or the wildcard if there is one. */
  'on-stuck': '' as OnStuck | '',
  'time-limit': 60,
  edits: [] as readonly Edit[],
};

export type Values = typeof USUAL & { seed: string };

/** Changing one of these numbers the tiles anew. */
const TILE_NAMES = [
  'model',
  'n',
  'symmetry',
  'no-wrap-input',
  'block',
  'sliding',
  'skip-transparent',
  'subset',
] as const;
/** Changing one of these has the rules learned again. */
const MODEL_NAMES = [...TILE_NAMES, 'ground', 'self-neighbour'] as const;

export const modelKeyOf = (values: Values) => JSON.stringify(MODEL_NAMES.map((name) => values[name]));

export function defaultsOf(sample: Sample): typeof USUAL {
  const { model = USUAL.model, n = USUAL.n, symmetry = USUAL.symmetry, block = [1, 1], ...flags } = settingsOf(sample);
  return {
    ...USUAL,
    ...{ model, n, symmetry, size: sample.size, block: { width: block[0], height: block[1] } },
    wrap: !!flags.wrap,
    'no-wrap-input': flags.wrapInput === false,
    ground: !!flags.ground,
    sliding: !!flags.sliding,
    'self-neighbour': !!flags.selfNeighbour,
    'skip-transparent': !!flags.skipTransparent,
  };
}

export function settingsFrom(values: Values): GenerationSettings {
  const { model, n, symmetry, ground, sliding, wrap, traversal, propagation, seed, size, block } = values;
  return {
    ...{ model, n, symmetry, ground, sliding, wrap, traversal, propagation, seed },
    size: [size.width, size.height],
    block: [block.width, block.height],
    wrapInput: !values['no-wrap-input'],
    selfNeighbour: values['self-neighbour'],
    skipTransparent: values['skip-transparent'],
    subset: values.subset || undefined,
    weights: values.weight.length > 0 ? values.weight : undefined,
    wildcard: values.wildcard || undefined,
    localWeights: values['local-weights'],
    clumping: values.clumping,
    matchShares: values['match-shares'],
    firstCell: values['first-cell'] || undefined,
    onStuck: values['on-stuck'] || undefined,
    timeLimit: values['time-limit'],
  };
}

/** Whatever refers to a tile by its number. */
export function withoutTileNumbers(values: Values): Values {
  const onStuck = values['on-stuck'] === 'wildcard' ? '' : values['on-stuck'];
  return { ...values, weight: [], wildcard: '', edits: [], 'on-stuck': onStuck };
}

/** A change with all that follows from it. A new run keeps the pins, for as long as they mean the same tiles. */
export function changed(values: Values, change: Partial<Values>): Values {
  const next = { ...values, ...change };
  if (['size', 'wrap', 'model', 'n'].some((name) => name in change)) next['first-cell'] = '';
  if (TILE_NAMES.some((name) => name in change)) return withoutTileNumbers(next);
  if ('wildcard' in change) next['on-stuck'] = '';
  return { ...next, edits: change.edits ?? onlyPins(values.edits) };
}
