import type { Run } from 'collapse-arcade';
import { component, type DataOf, gameEvent, type World } from '../../../engine/index.ts';
import { type Chunk, lengthOf } from './chunk.ts';
import {
  ChunkMaker,
  DEFAULT_RECIPE,
  type Delivery,
  type Order,
  orderAfter,
  type Recipe,
  type TimedDelivery,
} from './maker.ts';

export const GENERATIONS = ['worker', 'sliced', 'blocking'] as const;
export type Generation = (typeof GENERATIONS)[number];

/** Has a chunk made on another thread. */
export type Remote = (order: Order) => Promise<TimedDelivery>;

/** Metres of finished track to keep in hand, beyond what is laid. */
const RESERVE = 120;
const SLICE_MS = 0.25;
const TIMES_KEPT = 300;

/** The chunk being made. A sliced one has attempts to advance; a worker's is only waited for. */
interface Job {
  attempts?: Generator<Run, Delivery | undefined>;
  run?: Run;
  ms: number;
}

/** Makes the seed's chunks in order, ahead of need. */
export const Supply = component('Supply', () => ({
  recipe: { seed: '', ...DEFAULT_RECIPE } as Recipe,
  generation: 'blocking' as Generation,
  remote: undefined as Remote | undefined,
  maker: new ChunkMaker(),
  job: undefined as Job | undefined,
  last: undefined as Chunk | undefined,
  inHand: [] as Chunk[],
  made: 0,
  retries: 0,
  /** Safe chunks laid because none was in hand. */
  late: 0,
  /** Milliseconds for each of the latest chunks. */
  times: [] as number[],
}));

type SupplyData = DataOf<typeof Supply>;

/** Milliseconds that generation has just taken from the main thread: 0 when a worker's chunk arrives. */
export const Generated = gameEvent<number>('Generated');
export const WorkerFailed = gameEvent<unknown>('WorkerFailed');

const nextOrder = ({ recipe, last }: SupplyData) => orderAfter(recipe, last);

function receive(supply: SupplyData, { chunk, retries, ms }: TimedDelivery): void {
  supply.job = undefined;
  supply.last = chunk;
  supply.inHand.push(chunk);
  supply.made++;
  supply.retries += retries;
  if (supply.times.push(ms) > TIMES_KEPT) supply.times.shift();
}

export function makeAtOnce(world: World, supply: SupplyData): void {
  const delivery = supply.maker.make(nextOrder(supply));
  receive(supply, delivery);
  world.emit(Generated, delivery.ms);
}

function makeSlice(world: World, supply: SupplyData): void {
  const start = performance.now();
  supply.job ??= { attempts: supply.maker.grow(nextOrder(supply)), ms: 0 };
  const { job } = supply;
  const next = job.run?.advance({ ms: SLICE_MS }) === 'running' ? undefined : job.attempts?.next();
  const ms = performance.now() - start;
  job.ms += ms;
  if (next?.done && next.value) receive(supply, { ...next.value, ms: job.ms });
  else if (next && !next.done) job.run = next.value;
  world.emit(Generated, ms);
}

function askWorker(world: World, supply: SupplyData, remote: Remote): void {
  const job: Job = { ms: 0 };
  supply.job = job;
  const arrive = (delivery: TimedDelivery) => {
    if (supply.job !== job) return;
    receive(supply, delivery);
    world.emit(Generated, 0);
  };
  const fail = (error: unknown) => {
    if (supply.job !== job) return;
    setGeneration(supply, 'sliced');
    world.emit(WorkerFailed, error);
  };
  world.waitFor(remote(nextOrder(supply)).then(arrive, fail));
}

/** Drops the chunk being made. Ordering it again gives the same one. */
export function abandonJob(supply: SupplyData): void {
  supply.job?.attempts?.return(undefined);
  supply.job = undefined;
}

export function setGeneration(supply: SupplyData, generation: Generation): void {
  abandonJob(supply);
  Object.assign(supply, { generation, times: [] });
}

/** An `update` system: it may depend on the clock and the frame rate, since what it makes does not. */
export function generateChunks(world: World): void {
  const supply = world.single(Supply);
  const { generation, remote, inHand, job } = supply;
  if (!job && inHand.reduce((metres, chunk) => metres + lengthOf(chunk), 0) >= RESERVE) return;
  if (generation === 'blocking') makeAtOnce(world, supply);
  else if (generation === 'sliced' || !remote) makeSlice(world, supply);
  else if (!job) askWorker(world, supply, remote);
}
