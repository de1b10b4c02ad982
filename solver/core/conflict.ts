import { describeCell, linksOf } from '../topology/topology.ts';
import type { Constraint } from './constraint.ts';
import { KernelWave } from './kernel-wave.ts';
import type { Problem, Settings } from './problem.ts';
import { Propagator } from './propagator.ts';
import type { Conflict } from './result.ts';
import type { Search } from './search.ts';

const MOST_NAMES = 4;
/** Bounds the search for the constraints at fault, in cells and constraints set up. */
const BLAME_BUDGET = 2_000_000;

/** "a", "a or b", or "a, b, c or 9 more". */
export function listNames(names: readonly string[], conjunction: 'and' | 'or'): string {
  const shown =
    names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES - 1), `${names.length - MOST_NAMES + 1} more`] : names;
  return shown.length < 2 ? (shown[0] ?? 'nothing') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** Describes the search's last contradiction. */
export function describeConflict(search: Search, problem: Problem, settings: Settings): Conflict {
  const { topology, rules } = problem;
  const { wave, propagator } = search;
  const cell = propagator.conflictCell;
  const tiles = wave.optionsAt(cell);
  const neighbours = linksOf(topology, cell)
    .map((link) => ({ cell: link.cell, side: link.side, tiles: wave.optionsAt(link.cell) }))
    .filter((neighbour) => neighbour.tiles.length < rules.tileCount && neighbour.tiles.length > 0);
  const constraints = constraintsAtFault(search, problem, settings).map((constraint) => constraint.name);

  const named = (options: number[]) =>
    listNames(
      options.map((tile) => rules.names[tile]),
      'or',
    );
  const around = neighbours
    .toSorted((a, b) => a.tiles.length - b.tiles.length)
    .map((neighbour) => `${named(neighbour.tiles)} (${neighbour.side})`);
  const place = describeCell(topology, cell);
  const beside = around.length > 0 ? ` beside ${listNames(around, 'and')}` : '';
  const isByRules = search.isAtContradiction && !propagator.conflictConstraint;
  const parts = isByRules
    ? [`nothing fits at ${place}: it could only be ${named(tiles)}, which cannot stand${beside || ' there'}`]
    : [];
  if (constraints.length > 0) parts.push(`in conflict: ${listNames(constraints, 'and')}`);
  if (!isByRules) parts.push(`the last contradiction was at ${place}`);
  return { cell, tiles, neighbours, constraints, message: parts.join('; ') };
}

function constraintsAtFault(search: Search, problem: Problem, settings: Settings): readonly Constraint[] {
  const { conflictConstraint, failuresByConstraint } = search.propagator;
  if (search.failedAtStart) return smallestConflictingSet(problem, settings);
  if (search.state === 'stuck' && search.counts.contradictions === 1)
    return conflictConstraint ? [conflictConstraint] : [];
  return [...failuresByConstraint].sort((a, b) => b[1] - a[1]).map(([constraint]) => constraint);
}

/** Halves the list for as long as a part still contradicts on its own (Junker's QuickXplain). */
function smallestConflictingSet(problem: Problem, settings: Settings): readonly Constraint[] {
  const { constraints = [], topology } = problem;
  if (constraints.length === 0) return [];
  const wave = new KernelWave(problem, settings);
  const propagator = new Propagator(wave);
  let budget = BLAME_BUDGET;
  function conflicts(some: readonly Constraint[]): boolean {
    budget -= topology.cellCount + some.length;
    return !propagator.start(some, settings.onStuck === 'wildcard');
  }
  function needed(
    given: readonly Constraint[],
    suspects: readonly Constraint[],
    isNew: boolean,
  ): readonly Constraint[] {
    if (isNew && conflicts(given)) return [];
    if (suspects.length === 1 || budget < 0) return suspects;
    const [front, back] = [suspects.slice(0, suspects.length >> 1), suspects.slice(suspects.length >> 1)];
    const fromBack = needed(given.concat(front), back, true);
    return needed(given.concat(fromBack), front, fromBack.length > 0).concat(fromBack);
  }
  try {
    return needed([], constraints, true);
  } finally {
    wave.dispose();
  }
}
