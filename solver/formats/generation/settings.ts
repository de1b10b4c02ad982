import type { CellReference } from '../../constraints/pin.ts';
import {
  ON_STUCK,
  type OnStuck,
  PROPAGATIONS,
  type Propagation,
  TRAVERSALS,
  type Traversal,
} from '../../core/problem.ts';
import type { Picture } from '../../models/picture.ts';
import type { Source } from '../sources/source.ts';

/** A tile's index, or a tile's or group's name. */
export type TileReference = number | string;

/**
 * All that `collapse generate` can be told, as plain data; its options have the same names and defaults. Settings that
 * do not apply to a source are ignored.
 */
export interface GenerationSettings {
  model?: 'overlap' | 'blocks';
  /** Width, height and, for cubes, depth. */
  size?: readonly number[];
  wrap?: boolean;
  /** Wraps only these axes, such as `x` or `xz`. */
  wrapAxes?: string;

  scaleDown?: number;
  shrink?: number;
  colours?: number;

  n?: number;
  symmetry?: number;
  wrapInput?: boolean;
  ground?: boolean;

  /** Width and height. */
  block?: readonly number[];
  sliding?: boolean;
  selfNeighbour?: boolean;
  skipTransparent?: boolean;
  localWeights?: boolean;
  /** Above 0, it turns local weights on. */
  clumping?: number;

  subset?: string;

  traversal?: Traversal;
  propagation?: Propagation;
  onStuck?: OnStuck;
  firstCell?: CellReference;
  wildcard?: TileReference;
  /** A negative weight makes the tile the wildcard, and leaves its weight as it was. */
  weights?: readonly (readonly [tile: TileReference, weight: number])[];
  cellPins?: readonly (readonly [cell: CellReference, tiles: TileReference | readonly TileReference[]])[];
  /** Of the output's size. Its opaque pixels are kept. */
  pins?: Picture;
  matchShares?: boolean;
  seed?: string;
  /** In seconds. */
  timeLimit?: number;
}

/** How a source is read. */
export type Method = 'overlap' | 'blocks' | 'tiles' | 'graph';

export const methodOf = (source: Source, { model = 'overlap' }: GenerationSettings): Method =>
  source.kind === 'picture' ? model : source.kind;

export interface SettingOption {
  /** The option, with a word for its value unless it is a switch. */
  usage: string;
  help: string;
  /** How its value is written: a kind, or the choices. */
  value?: 'whole' | 'number' | 'size' | 'text' | 'weight' | 'pin' | readonly string[];
  /** What holds without it. */
  usual?: string;
  /** Default: every method. */
  only?: readonly Method[];
}

const PICTURES = ['overlap', 'blocks'] as const;
const GRIDS = ['overlap', 'blocks', 'tiles'] as const;
const OVERLAP = ['overlap'] as const;
const BLOCKS = ['blocks'] as const;

/** The command-line option for each setting. */
// biome-ignore format: a line for each option
export const SETTING_OPTIONS: Readonly<Record<keyof GenerationSettings, SettingOption>> = {
  model: { usage: '--model <name>', help: 'how a picture is read', value: PICTURES, usual: 'overlap', only: PICTURES },
  size: { usage: '--size <WxH[xD]>', help: 'in pixels for overlap, and otherwise in cells', value: 'size', usual: '48x48', only: GRIDS },
  wrap: { usage: '--wrap', help: 'make an output that tiles seamlessly', only: GRIDS },
  wrapAxes: { usage: '--wrap-axes <axes>', help: 'wrap only some axes', value: ['x', 'y', 'z', 'xy', 'xz', 'yz', 'xyz'], only: GRIDS },
  scaleDown: { usage: '--scale-down <factor>', help: 'undo the enlargement of pixel art', value: 'whole', usual: '1', only: PICTURES },
  shrink: { usage: '--shrink <pixels>', help: 'shrink a photo until its longer side is this long', value: 'whole', only: PICTURES },
  colours: { usage: '--colours <count>', help: 'reduce the picture to this many colours', value: 'whole', only: PICTURES },
  n: { usage: '--n <N>', help: 'the width and height of a pattern', value: 'whole', usual: '3', only: OVERLAP },
  symmetry: { usage: '--symmetry <1..8>', help: 'how many turned and mirrored forms of a pattern count', value: 'whole', usual: '8', only: OVERLAP },
  wrapInput: { usage: '--no-wrap-input', help: 'do not read the picture as wrapping at its edges', only: OVERLAP },
  ground: { usage: '--ground', help: 'keep the bottom of the picture at the bottom', only: OVERLAP },
  block: { usage: '--block <WxH>', help: 'the size of a block, in pixels', value: 'size', usual: '1x1', only: BLOCKS },
  sliding: { usage: '--sliding', help: 'take every window of the picture as a block', only: BLOCKS },
  selfNeighbour: { usage: '--self-neighbour', help: 'let every block stand beside itself', only: BLOCKS },
  skipTransparent: { usage: '--skip-transparent', help: 'leave out fully transparent blocks', only: BLOCKS },
  localWeights: { usage: '--local-weights', help: 'weigh a block by how often it is seen beside its neighbours', only: BLOCKS },
  clumping: { usage: '--clumping <0..1>', help: 'use local weights, and favour like neighbours', value: 'number', usual: '0', only: BLOCKS },
  subset: { usage: '--subset <name>', help: 'use part of a tile set', value: 'text', only: ['tiles'] },
  traversal: { usage: '--traversal <order>', help: 'which cell is decided next', value: TRAVERSALS, usual: 'shannon' },
  propagation: { usage: '--propagation <reach>', help: 'how far a decision is felt', value: PROPAGATIONS, usual: 'full' },
  onStuck: { usage: '--on-stuck <action>', help: 'what follows a contradiction; repair, unless there is a wildcard', value: ON_STUCK },
  firstCell: { usage: '--first-cell <cell>', help: 'the cell to decide first: X,Y[,Z] or a name', value: 'text' },
  wildcard: { usage: '--wildcard <tile>', help: 'the tile that fills a cell where nothing fits', value: 'text' },
  weights: { usage: '--weight <tile=weight>', help: "change a tile's or group's weight; may be repeated", value: 'weight' },
  cellPins: { usage: '--pin <cell=tiles>', help: 'hold a cell to some tiles, as in 3,4=road; may be repeated', value: 'pin' },
  pins: { usage: '--pins <file.png>', help: "a picture of the output's size, whose opaque pixels are kept", value: 'text', only: GRIDS },
  matchShares: { usage: '--match-shares', help: "steer the tiles' shares to their weights" },
  seed: { usage: '--seed <text>', help: 'makes a run repeatable; random, and printed, when not given', value: 'text' },
  timeLimit: { usage: '--time-limit <seconds>', help: 'give up after this long', value: 'number', usual: '60' },
};

export const SETTING_KEYS = Object.keys(SETTING_OPTIONS) as (keyof GenerationSettings)[];

export const flagOf = (key: keyof GenerationSettings): string => SETTING_OPTIONS[key].usage.split(' ')[0];

export const appliesTo = (key: keyof GenerationSettings, method: Method): boolean =>
  SETTING_OPTIONS[key].only?.includes(method) ?? true;
