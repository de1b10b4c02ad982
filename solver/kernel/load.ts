import { invertLists, positionsByKey } from '../core/lists.ts';
import { SUPPORTS } from '../core/problem.ts';
import type { Relation, Rules } from '../core/rules.ts';
import { oppositeSide } from '../core/sides.ts';
import type { Topology } from '../topology/topology.ts';
import { layOutCounters, type Sockets } from './counters.ts';
import type { KernelExports, Pointer } from './exports.ts';
import { acquireInstance, holdsRelations, type Instance } from './instances.ts';
import { classCountOf, type Layout } from './layout.ts';

/** An instance that holds the problem's rules and links. */
export function loadProblem(topology: Topology, rules: Rules, layout: Layout): Instance {
  const { relations, support, sockets } = layout;
  const instance = acquireInstance(relations);
  const { kernel } = instance;
  kernel.sizeSets(rules.tileCount, layout.setBytes);
  if (instance.loaded?.support === support && holdsRelations(instance, relations)) {
    kernel.releaseFrom(instance.loaded.end);
  } else {
    kernel.releaseFrom(0);
    if (support === 'tables') loadTables(kernel, layout);
    else if (support === 'counts' && sockets) loadCounters(kernel, sockets);
    else loadClasses(kernel, relations, rules.tileCount);
    instance.loaded = { relations, support, end: kernel.arenaTop() };
  }
  kernel.reserveRun(topology.cellCount, topology.links.length, SUPPORTS.indexOf(support));
  new Int32Array(kernel.memory.buffer, kernel.queue.value).set(topology.linksAt);
  new Int32Array(kernel.memory.buffer, kernel.links.value).set(topology.links);
  kernel.enterLinks(kernel.queue.value);
  new Float64Array(kernel.memory.buffer, kernel.weights.value).set(rules.weights);
  kernel.tabulateWeights();
  return instance;
}

function upload(kernel: KernelExports, values: Int32Array | Uint16Array | Uint8Array): Pointer {
  const pointer = kernel.reserve(values.byteLength);
  new Uint8Array(kernel.memory.buffer, pointer).set(
    new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
  );
  return pointer;
}

function loadTables(kernel: KernelExports, { relations, sideBytes, rowBytes }: Layout): void {
  kernel.reserveTables(sideBytes, rowBytes);
  const end = kernel.arenaTop();
  relations.forEach(({ classOf, allowed }, side) => {
    kernel.enterRelation(side, upload(kernel, classOf), upload(kernel, allowed.starts), upload(kernel, allowed.items));
    kernel.releaseFrom(end);
  });
  kernel.completeTables();
}

function loadCounters(kernel: KernelExports, found: Sockets): void {
  const { full, ofTiles, sockets, needs } = layOutCounters(found);
  kernel.enterCounters(full.length, upload(kernel, full), upload(kernel, ofTiles));
  kernel.enterSockets(upload(kernel, sockets), upload(kernel, needs));
}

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
