import { serveJobs } from 'collapse-arcade';
import { createJobs } from './jobs.ts';

serveJobs(createJobs());
