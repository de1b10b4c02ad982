import type { Topology } from '../topology/topology.ts';
import type { Constraint } from './constraint.ts';
import { InputError, requireOneOf, requireWholeNumber } from './errors.ts';
import { randomSeed, type Seed } from './random.ts';
import { findTiles, type Rules } from './rules.ts';

export interface Problem {
  readonly topology: Topology;
  readonly rules: Rules;
  readonly constraints?: readonly Constraint[];
}

export const TRAVERSALS = ['horizontal', 'vertical', 'random', 'shannon', 'fewest'] as const;
export const PROPAGATIONS = ['full', 'neighbours'] as const;
export const ON_STUCK = ['repair', 'backtrack', 'restart', 'stop', 'wildcard'] as const;

/** @internal How the kernel finds what a cell's options allow beside it. */
export const SUPPORTS = ['tables', 'counts', 'classes'] as const;

/** @internal */
export type Support = (typeof SUPPORTS)[number];
export type Traversal = (typeof TRAVERSALS)[number];
export type Propagation = (typeof PROPAGATIONS)[number];
export type OnStuck = (typeof ON_STUCK)[number];

export interface SolveOptions {
  /** Default: a random one, which the result reports. */
  seed?: Seed;
  /** Which cell is decided next. Default `shannon`. */
  traversal?: Traversal;
  /** The cell to decide first, whatever the traversal. */
  firstCell?: number;
  /** How far a decision is felt. Default `full`. */
  propagation?: Propagation;
  /** What follows a contradiction. Default `repair`, or `wildcard` if one is given. */
  onStuck?: OnStuck;
  /** The tile, by index or name, that fills a cell where nothing fits. */
  wildcard?: number | string;
  /** Solver time after which the run ends as `timeout`. Default 60 000. */
  timeLimitMs?: number;
  /** The run ends as `stuck` after more contradictions than this: a limit that is the same on every machine. */
  maxContradictions?: number;
  signal?: AbortSignal;
  /** Whether to time the phases of the search, which slows it. */
  profile?: boolean;
  /** @internal Overrides the choice of propagator, to test one against another. */
  support?: Support;
}

/** @internal */
export type Settings = Required<Omit<SolveOptions, 'seed' | 'wildcard' | 'signal' | 'support'>> &
  Pick<SolveOptions, 'signal' | 'support'> & { seed: string; wildcard: number };

/** @internal Checks the options and fills in the defaults. No first cell and no wildcard are both -1. */
export function settingsFrom({ topology, rules }: Problem, options: SolveOptions): Settings {
  const { traversal = 'shannon', propagation = 'full', firstCell, wildcard, signal, support } = options;
  const { timeLimitMs = 60_000, maxContradictions = Infinity, profile = false } = options;
  const onStuck = options.onStuck ?? (wildcard === undefined ? 'repair' : 'wildcard');
  requireOneOf('the traversal', traversal, TRAVERSALS);
  requireOneOf('the propagation', propagation, PROPAGATIONS);
  requireOneOf('what to do when stuck', onStuck, ON_STUCK);
  if (firstCell !== undefined) requireWholeNumber('the first cell', firstCell, 0, topology.cellCount - 1);
  if (!(timeLimitMs > 0)) throw new InputError(`the time limit must be above 0, not ${timeLimitMs}`);
  if (!(maxContradictions >= 0)) throw new InputError(`maxContradictions must be 0 or more, not ${maxContradictions}`);
  return {
    seed: String(options.seed ?? randomSeed()),
    firstCell: firstCell ?? -1,
    wildcard: onStuck === 'wildcard' ? wildcardTile(rules, wildcard) : -1,
    ...{ traversal, propagation, onStuck, timeLimitMs, maxContradictions, profile, signal, support },
  };
}

function wildcardTile(rules: Rules, wildcard: number | string | undefined): number {
  if (wildcard === undefined) throw new InputError('filling stuck cells with a wildcard needs a wildcard tile');
  const tiles = findTiles(rules, wildcard);
  const named = typeof wildcard === 'string' ? rules.names.indexOf(wildcard) : -1;
  return named >= 0 ? named : tiles[0];
}
