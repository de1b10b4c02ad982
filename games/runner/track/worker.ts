import { serveJobs } from 'collapse-arcade';
import { ChunkMaker, type Order } from './maker.ts';

const maker = new ChunkMaker();
const jobs = { chunk: (order: Order) => maker.make(order) };

export type TrackJobs = typeof jobs;

serveJobs(jobs);
