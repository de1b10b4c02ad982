import { matchShares } from '../../constraints/match-shares.ts';
import { pin } from '../../constraints/pin.ts';
import type { Constraint } from '../../core/constraint.ts';
import { InputError } from '../../core/errors.ts';
import type { Problem, SolveOptions } from '../../core/problem.ts';
import { findTiles, type Rules, withWeights } from '../../core/rules.ts';
import type { BlocksModel } from '../../models/blocks.ts';
import { localWeights } from '../../models/local-weights.ts';
import type { Model, Output, Plan } from '../../models/model.ts';
import { positionOf } from '../../topology/topology.ts';
import { constraintsFrom } from '../constraints.ts';
import type { Source } from '../sources/source.ts';
import { modelFor } from './model.ts';
import { resolveCell, resolveTiles } from './references.ts';
import type { GenerationSettings } from './settings.ts';
import { subsetOf } from './subset.ts';

/** A source and settings, made ready for `solve(problem, options)`, a `Run`, and then `exportFiles`. */
export interface Generation {
  /** Cut down to its subset, if there is one, so that its tiles are the problem's. */
  source: Source;
  problem: Problem & { constraints: readonly Constraint[] };
  options: SolveOptions;
  /** These draw the result. A graph has neither. */
  model?: Model;
  plan?: Plan;
}

/** The one way from settings to a problem, for the page and the command line. `model` saves `modelFor` a repeat. */
export function prepare(whole: Source, settings: GenerationSettings = {}, model?: Model): Generation {
  const source = whole.kind === 'tiles' ? subsetOf(whole, settings.subset) : whole;
  if (source.kind === 'graph') {
    return { source, ...steer({ ...source, constraints: constraintsFrom(source.constraints, source) }, settings) };
  }
  const learnt = model ?? modelFor(source, { ...settings, subset: undefined });
  const plan = learnt.plan(outputFor(learnt.rules, settings));
  const { clumping, pins } = settings;
  const isLocal = learnt.kind === 'blocks' && (settings.localWeights || clumping);
  const constraints = [
    ...plan.constraints,
    ...(source.kind === 'tiles' ? constraintsFrom(source.constraints, source) : []),
    ...(pins ? plan.pinsFrom(pins) : []),
    ...(isLocal ? [localWeights(learnt as BlocksModel, { clumping })] : []),
  ];
  return { source, model: learnt, plan, ...steer({ ...plan, constraints }, settings) };
}

function outputFor({ labels }: Rules, { size, wrap, wrapAxes }: GenerationSettings): Output {
  const isSolid = labels.includes('up');
  const [width, height, depth] = size ?? (isSolid ? [16, 8, 16] : [48, 48]);
  if (wrapAxes?.includes('z') && !isSolid) throw new InputError('a flat output has no z axis to wrap');
  const wraps = (axis: string) => wrap || wrapAxes?.includes(axis);
  return { width, height, depth, wrap: { x: wraps('x'), y: wraps('y'), z: wraps('z') } };
}

/** Applies the settings that suit any problem. */
function steer({ topology, rules, constraints }: Generation['problem'], settings: GenerationSettings) {
  const { seed, traversal, propagation, onStuck, firstCell, timeLimit } = settings;
  const weights = rules.weights.slice();
  let { wildcard } = settings;
  for (const [tiles, weight] of settings.weights ?? []) {
    if (weight < 0) wildcard = tiles;
    else for (const tile of findTiles(rules, resolveTiles(rules, tiles))) weights[tile] = weight;
  }
  const pins = (settings.cellPins ?? []).map(([written, tiles]) => {
    const cell = resolveCell(topology, written);
    const { x, y, z } = positionOf(topology, cell);
    const position = topology.depth > 1 ? { x, y, z } : { x, y };
    return pin(topology.kind === 'graph' ? (topology.cellNames?.[cell] ?? cell) : position, resolveTiles(rules, tiles));
  });
  if (timeLimit !== undefined && !(timeLimit > 0))
    throw new InputError(`the time limit must be above 0, not ${timeLimit}`);
  const options: SolveOptions = {
    ...{ seed, traversal, propagation, onStuck },
    firstCell: firstCell === undefined ? undefined : resolveCell(topology, firstCell),
    wildcard: wildcard === undefined ? undefined : resolveTiles(rules, wildcard)[0],
    timeLimitMs: timeLimit && timeLimit * 1000,
  };
  const problem = {
    topology,
    rules: settings.weights ? withWeights(rules, weights) : rules,
    constraints: [...constraints, ...pins, ...(settings.matchShares ? [matchShares()] : [])],
  };
  return { problem, options };
}
