import { serveJobs } from 'collapse-arcade';
import { generateMap } from './generate.ts';

const jobs = { generateMap };

export type MapJobs = typeof jobs;

serveJobs(jobs);
