import { ON_STUCK, PROPAGATIONS } from 'collapse-arcade';
import { DEFAULT_SAMPLE } from '../shared/library.ts';
import { type Settings, type Size, setting } from '../shell/index.ts';
import { USUAL_SPEED } from './game.ts';
import type { Choices } from './recipe.ts';
import { VIEWS } from './views.ts';

export const SIZES = { min: 1, max: 128 };
export const SPEEDS = { min: 1, max: 600 };

const { optional } = setting;
const size = setting.size<Size>({ width: 1, height: 1 }, SIZES);

/** How the sample is read. Only a link sets these. */
export const READING = {
  model: optional(setting.choice(['overlap', 'blocks'], 'overlap')),
  n: optional(setting.integer(3, { min: 1, max: 6 })),
  symmetry: optional(setting.integer(8, { min: 1, max: 8 })),
  'no-wrap-input': optional(setting.flag()),
  ground: optional(setting.flag()),
  block: optional(size),
  sliding: optional(setting.flag()),
  'self-neighbour': optional(setting.flag()),
  subset: optional(setting.text('')),
};

/** What belongs to one sample. Left out of the link, each is whatever suits it. */
export const PER_SAMPLE = {
  ...READING,
  size: optional(size),
  wrap: optional(setting.flag()),
  wildcard: optional(setting.text('')),
  'local-weights': optional(setting.flag()),
};

export const SETTINGS = {
  sample: setting.text(DEFAULT_SAMPLE.id),
  ...PER_SAMPLE,
  propagation: setting.choice(PROPAGATIONS, 'full'),
  'on-stuck': setting.choice(ON_STUCK, 'repair'),
  'match-shares': setting.flag(),
  view: setting.choice(VIEWS, 'picture'),
  speed: setting.integer(USUAL_SPEED, SPEEDS),
};

export type Link = Settings<typeof SETTINGS>;

export const namesIn = <Spec extends object>(spec: Spec) => Object.keys(spec) as (keyof Spec)[];

const sidesOf = (size?: Size) => size && [size.width, size.height];

export function choicesOf(link: Link): Choices {
  const noWrapInput = link['no-wrap-input'].value;
  return {
    model: link.model.value,
    n: link.n.value,
    symmetry: link.symmetry.value,
    wrapInput: noWrapInput === undefined ? undefined : !noWrapInput,
    ground: link.ground.value,
    block: sidesOf(link.block.value),
    sliding: link.sliding.value,
    selfNeighbour: link['self-neighbour'].value,
    subset: link.subset.value || undefined,
    size: sidesOf(link.size.value),
    wrap: link.wrap.value,
    wildcard: link.wildcard.value || undefined,
    localWeights: link['local-weights'].value,
    propagation: link.propagation.value,
    onStuck: link['on-stuck'].value,
    matchShares: link['match-shares'].value,
    seed: link.seed.value,
  };
}
