import type { Signal } from '@preact/signals';
import type { Desk } from '../desk.ts';
import type { Timeline } from '../timeline.ts';

export interface Parts {
  desk: Desk;
  timeline: Timeline;
  /** Whether a lesson has been picked. Phones then show its sentence over the panels, as their sheet folds away. */
  isTeaching: Signal<boolean>;
}
