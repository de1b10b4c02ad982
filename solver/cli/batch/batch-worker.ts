import { workerData } from 'node:worker_threads';
import { type Batch, Runner } from './runner.ts';

const batch: Batch = workerData;

/** A rough guess: cells, times a number of patterns that doubles with N. */
const effort = batch.samples.map(
  ({ settings: { size = [], n = 3 }, screenshots }) => screenshots * size[0] * size[1] * 2 ** n,
);

// The main thread goes in the file's order. Starting on the longest here keeps one of them from being left until last.
await new Runner(batch).run([...effort.keys()].sort((a, b) => effort[b] - effort[a]));
