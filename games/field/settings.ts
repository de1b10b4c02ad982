import { ON_STUCK, PROPAGATIONS, TRAVERSALS } from 'collapse-arcade';
import { DEFAULT_SAMPLE } from '../shared/library.ts';
import { type Setting, setting } from '../shell/index.ts';
import { formatEdits, parseEdits } from './edits.ts';
import { DEFAULT_SPEED } from './growth.ts';
import { LONGEST_PICTURE } from './own-samples.ts';
import type { USUAL } from './values.ts';

export const SIZES = { min: 1, max: 2048 };
export const BLOCK_SIZES = { min: 1, max: 256 };
export const PATTERN_SIZES = { min: 1, max: 6 };
export const SYMMETRIES = { min: 1, max: 8 };
export const TIME_LIMITS = { min: 0.001, max: 3600 };
export const HEAVIEST = 1e9;
export const FASTEST = 2 ** 13;

const size = (limits: typeof SIZES) => setting.size({ width: 1, height: 1 }, limits);
const tileNumber = setting.integer(0, { min: 0, max: 1e6 });
const weightOfTile = setting.decimal(0, { min: 0, max: HEAVIEST });

const weight: Setting<typeof USUAL.weight> = {
  fallback: [],
  expects: 'tile numbers with their weights, such as 0=2.5,3=1',
  format: (weights) => weights.map((pair) => pair.join('=')).join(),
  parse(text) {
    const weights: [number, number][] = [];
    for (const [left, right = ''] of text.split(',').map((pair) => pair.split('='))) {
      const [tile, weight] = [tileNumber.parse(left.replace(/^@/, '')), weightOfTile.parse(right)];
      if (tile === undefined || weight === undefined) return undefined;
      weights.push([tile, weight]);
    }
    return weights;
  },
};

const edits: Setting<typeof USUAL.edits> = {
  fallback: [],
  expects: 'as the studio wrote it',
  format: formatEdits,
  parse: parseEdits,
};

const { optional } = setting;

/** Left out of the link, each is whatever suits the sample. */
export const VALUE_SETTINGS: { [Name in keyof typeof USUAL]: Setting<(typeof USUAL)[Name] | undefined> } = {
  model: optional(setting.choice(['overlap', 'blocks'], 'overlap')),
  n: optional(setting.integer(3, PATTERN_SIZES)),
  symmetry: optional(setting.integer(8, SYMMETRIES)),
  'no-wrap-input': optional(setting.flag()),
  ground: optional(setting.flag()),
  block: optional(size(BLOCK_SIZES)),
  sliding: optional(setting.flag()),
  'self-neighbour': optional(setting.flag()),
  'skip-transparent': optional(setting.flag()),
  subset: optional(setting.text('')),
  weight: optional(weight),
  wildcard: optional(setting.text('')),
  'local-weights': optional(setting.flag()),
  clumping: optional(setting.decimal(0, { min: 0, max: 1 })),
  'match-shares': optional(setting.flag()),
  size: optional(size(SIZES)),
  wrap: optional(setting.flag()),
  traversal: optional(setting.choice(TRAVERSALS, 'shannon')),
  'first-cell': optional(setting.text('')),
  propagation: optional(setting.choice(PROPAGATIONS, 'full')),
  'on-stuck': optional(setting.choice(ON_STUCK, 'repair')),
  'time-limit': optional(setting.decimal(60, TIME_LIMITS)),
  edits: optional(edits),
};

export const SETTINGS = {
  sample: setting.text(DEFAULT_SAMPLE.id),
  ...VALUE_SETTINGS,
  mode: setting.choice(['cell', 'simple'], 'cell'),
  speed: setting.integer(DEFAULT_SPEED, { min: 1, max: FASTEST }),
  animate: setting.flag(true),
  'show-wildcards': setting.flag(true),
  walk: setting.flag(),
  /** A small sample of the sender's own, as a PNG in base 64. */
  picture: setting.text('', LONGEST_PICTURE),
};
