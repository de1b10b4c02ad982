import { type JobContext, makeSudoku } from 'collapse-arcade';
import type { Geography } from './expedition/geography.ts';
import { paintIsland } from './expedition/island.ts';
import { type PlanRequest, planTimetable } from './timetable/planner.ts';
import { walkthroughJob } from './timetable/walkthrough.ts';

/** What may take longer than a frame. */
export const jobs = {
  makeSudoku: (options: Parameters<typeof makeSudoku>[0]) => makeSudoku(options),
  paintIsland: ({ geography, seed }: { geography: Geography; seed: string }) => paintIsland(geography, seed),
  planTimetable: (request: PlanRequest, { pause }: JobContext) => planTimetable(request, pause),
  walkTimetable: walkthroughJob(),
};
