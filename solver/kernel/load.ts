import { InputError } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import { invertLists, positionsByKey } from '../core/lists.ts';
import type { Relation, Rules } from '../core/rules.ts';
import { oppositeSide, sideNames } from '../core/sides.ts';
import type { Topology } from '../topology/topology.ts';
import type { KernelExports, Pointer } from './exports.ts';
import { acquireInstance, holdsRelations, type Instance } from './instances.ts';

/** Beyond this, tables cost more to build and to read than they save. See docs/performance.md. */
const LARGEST_TABLE_BYTES = 8 * 2 ** 20;
/** Classes are slower when each holds many tiles, as in sets made from sockets, so there tables pay for longer. */
const LARGEST_TABLE_BYTES_FOR_BROAD_CLASSES = 64 * 2 ** 20;
const TILES_IN_A_BROAD_CLASS = 32;

/** The kernel's links, flags, queue, heap and change list. */
const BOOKKEEPING_BYTES_PER_CELL = 25;

export type Support = 'tables' | 'classes';

export interface Layout {
  /** The rules' relations, in the order of the topology's sides. */
  relations: readonly Relation[];
  usesTables: boolean;
  setBytes: number;
  rowBytes: number;
}

const roundUp = (value: number, unit: number) => Math.ceil(value / unit) * unit;

/** Works out how a problem would lie in memory, and refuses one that cannot. */
export function layOut(topology: Topology, rules: Rules, support?: Support): Layout {
  const sides = sideNames(topology.labels);
  const backwards = rules.labels.find((label) => !topology.labels.includes(label) && sides.includes(label));
  if (backwards !== undefined) {
    const label = sides[oppositeSide(sides.indexOf(backwards))];
    throw new InputError(
      `the rules have pairs labelled "${backwards}", but edges run "${label}"; swap each pair's tiles and label it "${label}"`,
    );
  }
  const relations = topology.labels.flatMap((label) => {
    const index = rules.labels.indexOf(label);
    if (index < 0) {
      throw new InputError(
        `the cells have "${label}" edges, but the rules know only ${rules.labels.join(', ') || 'no labels'}`,
      );
    }
    return rules.relations.slice(2 * index, 2 * index + 2);
  });
  const { tileCount } = rules;
  const vectorBytes = roundUp(tileCount, 128) / 8;
  const rowBytes = tileCount <= 32 ? roundUp(relations.length * 4, 16) : roundUp(relations.length * vectorBytes, 64);
  const tableBytes = Math.ceil(tileCount / 8) * 256 * rowBytes;
  const isBroad = relations.some(
    (relation) => relation.allowed.items.length >= TILES_IN_A_BROAD_CLASS * classCountOf(relation),
  );
  const largestTable = isBroad ? LARGEST_TABLE_BYTES_FOR_BROAD_CLASSES : LARGEST_TABLE_BYTES;
  const usesTables = support ? support === 'tables' : tableBytes <= largestTable;
  const setBytes = usesTables && tileCount <= 32 ? 4 : vectorBytes;

  const bytes = topology.cellCount * (setBytes * (usesTables ? 2 : 3) + BOOKKEEPING_BYTES_PER_CELL);
  if (bytes > limits.memoryBytes) {
    const [needed, limit] = [bytes, limits.memoryBytes].map((amount) => Math.ceil(amount / 2 ** 20));
    throw new InputError(
      `${topology.cellCount} cells with ${tileCount} tiles need ${needed} MB, and the limit is ${limit} MB; try a smaller size`,
    );
  }
  return { relations, usesTables, setBytes, rowBytes };
}

/** An instance that holds the problem's rules and links. */
export function loadProblem(topology: Topology, rules: Rules, layout: Layout): Instance {
  const { relations, usesTables } = layout;
  const instance = acquireInstance(relations);
  const { kernel } = instance;
  kernel.sizeSets(rules.tileCount, layout.setBytes);
  if (instance.loaded?.usesTables === usesTables && holdsRelations(instance, relations)) {
    kernel.releaseFrom(instance.loaded.end);
  } else {
    kernel.releaseFrom(0);
    if (usesTables) loadTables(kernel, layout);
    else loadClasses(kernel, relations, rules.tileCount);
    instance.loaded = { relations, usesTables, end: kernel.arenaTop() };
  }
  kernel.reserveRun(topology.cellCount, topology.links.length, usesTables);
  new Int32Array(kernel.memory.buffer, kernel.linksAt.value).set(topology.linksAt);
  new Int32Array(kernel.memory.buffer, kernel.links.value).set(topology.links);
  new Float64Array(kernel.memory.buffer, kernel.weights.value).set(rules.weights);
  kernel.tabulateWeights();
  return instance;
}

function upload(kernel: KernelExports, values: Int32Array): Pointer {
  const pointer = kernel.reserve(values.byteLength);
  new Int32Array(kernel.memory.buffer, pointer).set(values);
  return pointer;
}

function loadTables(kernel: KernelExports, { relations, rowBytes }: Layout): void {
  kernel.reserveTables(rowBytes);
  const end = kernel.arenaTop();
  relations.forEach(({ classOf, allowed }, side) => {
    kernel.enterRelation(side, upload(kernel, classOf), upload(kernel, allowed.starts), upload(kernel, allowed.items));
    kernel.releaseFrom(end);
  });
  kernel.completeTables();
}

const classCountOf = (relation: Relation) => relation.allowed.starts.length - 1;

function loadClasses(kernel: KernelExports, relations: readonly Relation[], tileCount: number): void {
  kernel.reserveClasses(relations.length, Math.max(0, ...relations.map(classCountOf)));
  for (let side = 0; side < relations.length; side++) {
    // What a class allows when it looks back across the edge is what supports it.
    const across = relations[oppositeSide(side)];
    const supporters = across.allowed;
    const members = positionsByKey(across.classOf, classCountOf(across));
    [invertLists(supporters, tileCount), supporters, members].forEach((lists, kind) => {
      kernel.enterClassLists(side, kind, upload(kernel, lists.starts), upload(kernel, lists.items));
    });
  }
}

/** Whether some tile has no possible neighbour on some side. If none has, untouched cells need no revising. */
export function hasDeadEnds({ relations }: Layout): boolean {
  return relations.some(({ classOf, allowed: { starts } }) => classOf.some((it) => starts[it] === starts[it + 1]));
}
