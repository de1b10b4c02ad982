import { serveJobs } from 'collapse-arcade';
import { exportMap } from './export.ts';
import { generateMap } from './generate.ts';

const jobs = { generateMap, exportMap };

export type MapJobs = typeof jobs;

serveJobs(jobs);
