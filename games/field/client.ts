import { JobClient } from 'collapse-arcade';
import type { StudioJobs } from './jobs.ts';

export const createWorker = () =>
  new JobClient<StudioJobs>(() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
