import { serveJobs } from 'collapse-arcade';
import { jobs } from './jobs.ts';

serveJobs(jobs);
