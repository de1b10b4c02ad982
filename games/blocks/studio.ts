import type { Signal } from '@preact/signals';
import type { JobClient, Picture } from 'collapse-arcade';
import type { CameraData } from '../../engine/index.ts';
import type { Foreman } from './foreman.ts';
import type { BlockJobs } from './jobs.ts';
import type { Workshop } from './sets/workshop.ts';
import type { BlockSettings } from './settings.ts';

/** What the controls and the rule editor work on. */
export interface Studio {
  settings: BlockSettings;
  workshop: Workshop;
  foreman: Foreman;
  /** The worker for pictures and files. */
  easel: JobClient<BlockJobs>;
  camera: CameraData;
  /** The block and the face that the rule editor shows. */
  chosen: Signal<{ block?: string; side: string }>;
  /** The finished world as it is shown. */
  picture(): Picture | undefined;
}
