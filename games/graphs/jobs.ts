import { type JobContext, makeSudoku } from 'collapse-arcade';
import { type PlanRequest, planTimetable } from './timetable/planner.ts';

/** What may take longer than a frame. */
export const jobs = {
  makeSudoku: (options: Parameters<typeof makeSudoku>[0]) => makeSudoku(options),
  planTimetable: (request: PlanRequest, { pause }: JobContext) => planTimetable(request, pause),
};
