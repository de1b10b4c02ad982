import { InputError } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import type { Settings, Support } from '../core/problem.ts';
import type { Relation, Rules } from '../core/rules.ts';
import { oppositeSide, sideNames } from '../core/sides.ts';
import type { Topology } from '../topology/topology.ts';
import { findSockets, type Sockets } from './counters.ts';

// Where one way of finding support overtakes another. docs/performance.md has the measurements.
const MOST_TILES_BEFORE_COUNTS = 384;
const LARGEST_TABLE_BYTES = 8 * 2 ** 20;
/** Where many tiles share each socket, a decision is felt less far and classes are slower, so tables pay for longer. */
const LARGEST_TABLE_BYTES_FOR_BROAD_CLASSES = 64 * 2 ** 20;
const TILES_IN_A_BROAD_CLASS = 32;
/** Classes are slower than counts, but keep nothing per cell. */
const LARGEST_COUNT_BYTES = 256 * 2 ** 20;

/** The kernel holds a row up to this long in registers, and reads longer ones a cache line at a time. */
const LONGEST_PACKED_ROW = 192;

/** The head of a cell's record, and its place in the queue and in the list of changes. */
const BOOKKEEPING_BYTES_PER_CELL = 25;
/** Its options now, at its last revision, and at the start. */
const SETS_PER_CELL = 3;

export interface Layout {
  /** The rules' relations, in the order of the topology's sides. */
  relations: readonly Relation[];
  support: Support;
  /** Given wherever `support` is `counts`. */
  sockets?: Sockets;
  setBytes: number;
  /** Of a table's row, and of one side within it. */
  rowBytes: number;
  sideBytes: number;
}

const roundUp = (value: number, unit: number) => Math.ceil(value / unit) * unit;

export const classCountOf = (relation: Relation): number => relation.allowed.starts.length - 1;

/** Works out how a problem would lie in memory, and refuses one that cannot. */
export function layOut(topology: Topology, rules: Rules, settings: Settings): Layout {
  const { tileCount } = rules;
  const relations = relationsBySide(topology, rules);
  const sideBytes = roundUp(tileCount, 32) / 8;
  const packedBytes = relations.length * sideBytes;
  const rowBytes = roundUp(packedBytes, packedBytes > LONGEST_PACKED_ROW ? 64 : 16);
  const isBroad = relations.some((it) => it.allowed.items.length >= TILES_IN_A_BROAD_CLASS * classCountOf(it));
  const tableBytes = Math.ceil(tileCount / 8) * 256 * rowBytes;
  const tablesPay = tableBytes <= (isBroad ? LARGEST_TABLE_BYTES_FOR_BROAD_CLASSES : LARGEST_TABLE_BYTES);
  const countsPay = tileCount > MOST_TILES_BEFORE_COUNTS && !(isBroad && tablesPay);
  const triesCounts = settings.support ? settings.support === 'counts' : countsPay;
  const sockets = triesCounts ? socketsToCount(topology, relations, settings) : undefined;
  const support = settings.support ?? (sockets ? 'counts' : tablesPay ? 'tables' : 'classes');
  if (support === 'counts' && !sockets) throw new InputError('these rules and cells cannot be propagated by counts');
  const setBytes = support === 'tables' && tileCount <= 32 ? 4 : roundUp(tileCount, 128) / 8;

  const bytes = topology.cellCount * (SETS_PER_CELL * setBytes + BOOKKEEPING_BYTES_PER_CELL);
  if (bytes > limits.memoryBytes) {
    const [needed, limit] = [bytes, limits.memoryBytes].map((amount) => Math.ceil(amount / 2 ** 20));
    throw new InputError(
      `${topology.cellCount} cells with ${tileCount} tiles need ${needed} MB, and the limit is ${limit} MB; try a smaller size`,
    );
  }
  return { relations, support, sockets, setBytes, rowBytes, sideBytes };
}

function relationsBySide(topology: Topology, rules: Rules): Relation[] {
  const sides = sideNames(topology.labels);
  const backwards = rules.labels.find((label) => !topology.labels.includes(label) && sides.includes(label));
  if (backwards !== undefined) {
    const label = sides[oppositeSide(sides.indexOf(backwards))];
    throw new InputError(
      `the rules have pairs labelled "${backwards}", but edges run "${label}"; swap each pair's tiles and label it "${label}"`,
    );
  }
  return topology.labels.flatMap((label) => {
    const index = rules.labels.indexOf(label);
    if (index < 0) {
      throw new InputError(
        `the cells have "${label}" edges, but the rules know only ${rules.labels.join(', ') || 'no labels'}`,
      );
    }
    return rules.relations.slice(2 * index, 2 * index + 2);
  });
}

/** Counting serves full propagation on a flat grid, where no cell may be left empty. */
function socketsToCount(topology: Topology, relations: Relation[], settings: Settings): Sockets | undefined {
  const isFlatGrid = topology.kind === 'grid' && relations.length === 4;
  if (!isFlatGrid || settings.propagation !== 'full' || settings.wildcard >= 0) return undefined;
  const sockets = findSockets(relations);
  return sockets && sockets.sizes.length * topology.cellCount <= LARGEST_COUNT_BYTES ? sockets : undefined;
}

/** Whether some tile has no possible neighbour on some side. If none has, untouched cells need no revising. */
export function hasDeadEnds({ relations }: Layout): boolean {
  return relations.some(({ classOf, allowed: { starts } }) => classOf.some((it) => starts[it] === starts[it + 1]));
}
