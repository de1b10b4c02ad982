import {
  type Constraint,
  count,
  defineRules,
  type Edge,
  graph,
  type Problem,
  pin,
  type SolveOptions,
  solve,
} from 'collapse-arcade';

/** Layers, by the name of the setting. Even numbers let the map narrow to two lairs. */
export const LENGTHS = { short: 8, normal: 12, long: 16 };
export type Length = keyof typeof LENGTHS;

const WEIGHTS = {
  slime: 3,
  wolf: 3,
  skeleton: 3,
  golem: 1,
  dragon: 1,
  mystery: 3,
  camp: 1.5,
  key: 2.5,
  chest: 6,
  door: 6,
};
export type Kind = keyof typeof WEIGHTS;
export const KINDS = Object.keys(WEIGHTS) as Kind[];

const LOCKS: Kind[] = ['chest', 'door'];
const WIDEST = 5;

export interface Stop {
  layer: number;
  /** Across the map, with 0 in the middle. */
  lane: number;
  /** The two stops that it leads to. There are none from the last layer. */
  next: number[];
}

/** Stops layer by layer. The map fans out from one stop, runs four or five wide, and closes in on two. */
export function layOutStops(length: Length): Stop[] {
  const layers = LENGTHS[length];
  const widthOf = (layer: number) => Math.min(layer + 1, WIDEST - (layer % 2), layers - layer + 1);
  const stops: Stop[] = [];
  for (let layer = 0; layer < layers; layer++) {
    const [width, nextWidth] = [widthOf(layer), widthOf(layer + 1)];
    const nextStart = stops.length + width;
    for (let index = 0; index < width; index++) {
      const first = nextStart + Math.max(0, Math.min(nextWidth - 2, nextWidth > width ? index : index - 1));
      stops.push({ layer, lane: index - (width - 1) / 2, next: layer + 1 < layers ? [first, first + 1] : [] });
    }
  }
  return stops;
}

function mayFollow(from: Kind, to: Kind): boolean {
  if (LOCKS.includes(to)) return from === 'key';
  return from !== to;
}

/** A fork offers two different things. Keys are exempt, as every way to a lock must have one. */
const mayShareFork = (one: Kind, other: Kind) => one !== other || one === 'key';

const rules = defineRules({
  tiles: KINDS.map((name) => ({ name, weight: WEIGHTS[name] })),
  labels: ['leads to', 'same fork'],
  fits: (from, to, label) => (label === 'leads to' ? mayFollow : mayShareFork)(KINDS[from], KINDS[to]),
});

/** Edges keep locks behind keys. This puts a lock in front of each key. */
function keysOpenSomething(stops: readonly Stop[]): Constraint {
  return {
    name: 'a lock for every key',
    start(wave) {
      const [key, lock] = [wave.setOf('key'), wave.setOf(LOCKS)];
      return {
        enforce() {
          for (const [cell, { next }] of stops.entries()) {
            const locks = next.filter((stop) => wave.canBe(stop, lock));
            if (locks.length === 0) wave.ban(cell, key);
            else if (locks.length === 1 && wave.mustBe(cell, key)) wave.keep(locks[0], lock);
          }
        },
      };
    },
  };
}

/** The way starts at a camp, meets fiercer things as it goes, and ends in a lair. */
function kindsIn(layer: number, layers: number): Kind[] {
  if (layer === 0) return ['camp'];
  if (layer === layers - 1) return ['golem', 'dragon'];
  const along = layer / layers;
  const enemies: Kind[] = along < 0.25 ? ['slime'] : along < 0.55 ? ['slime', 'wolf'] : ['wolf', 'skeleton'];
  return [...enemies, 'mystery', 'camp', 'key', ...LOCKS];
}

export function expeditionProblem(length: Length): Problem {
  const stops = layOutStops(length);
  const layers = LENGTHS[length];
  const trails = stops.flatMap(({ next }, cell) => next.map((to): Edge => [cell, to, 'leads to']));
  const forkStarts = new Set(stops.flatMap(({ next }) => next.slice(0, 1)));
  const forks = [...forkStarts].map((first): Edge => [first, first + 1, 'same fork']);
  const lateStops = stops.flatMap(({ layer }, cell) => (layer >= layers - 4 ? cell : []));
  const quarter = layers / 4;
  return {
    topology: graph({ cells: stops.length, edges: [...trails, ...forks] }),
    rules,
    constraints: [
      ...stops.map(({ layer }, cell) => pin(cell, kindsIn(layer, layers))),
      keysOpenSomething(stops),
      count({ tiles: 'key', max: 1, cells: stops[0].next }),
      count({ tiles: 'chest', min: quarter - 1, max: quarter }),
      count({ tiles: 'door', min: quarter - 1, max: quarter }),
      count({ tiles: 'camp', min: quarter + 1, max: 2 * quarter }),
      count({ tiles: 'camp', min: 1, cells: lateStops }),
      count({ tiles: 'mystery', min: quarter }),
      count({ tiles: ['slime', 'wolf', 'skeleton'], min: Math.floor(stops.length * 0.3) }),
    ],
  };
}

/** Shared with the step-by-step view, so that it arrives at the same map. */
export const chartingOptions = (seed: string): SolveOptions => ({ seed, traversal: 'random' });

/** What stands at each stop. */
export function chartMap(seed: string, length: Length): Kind[] {
  const { status, tiles, message } = solve(expeditionProblem(length), chartingOptions(seed));
  if (status !== 'done') throw new Error(`No map was found: ${message}`);
  return Array.from(tiles, (tile) => KINDS[tile]);
}
