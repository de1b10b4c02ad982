import { lab } from 'collapse-arcade';
import { type Settings, setting } from '../shell/index.ts';

const { repeats, cap } = lab.EFFORT;

export const EXPERIMENT_NAMES = Object.keys(lab.EXPERIMENTS) as lab.ExperimentName[];

export const spec = {
  experiment: setting.choice(EXPERIMENT_NAMES, 'ladder'),
  /** A sample's id, or none for the experiment's own tiles. */
  sample: setting.text(''),
  repeats: setting.integer(repeats.usual, repeats),
  cap: setting.decimal(cap.usual, cap),
};

export type LabSettings = Settings<typeof spec>;
