import { fileLimits, InputError, type JobContext, lab, reviewPicture } from 'collapse-arcade';
import starter from '../../assets/built/tilesets/starter/index.ts';
import terrain from '../../assets/built/tilesets/terrain/index.ts';
import town from '../../assets/built/tilesets/town/index.ts';
import { slice, trackRules } from '../../assets/rules/runner.ts';
import { materialOf, readMaterial, type Sample, settingsOf } from '../shared/samples.ts';

export interface Order extends Pick<lab.ExperimentOptions, 'seed' | 'repeats' | 'cap' | 'machine'> {
  experiment: lab.ExperimentName;
  /** One from the library, or the files that the visitor opened. */
  sample?: Sample | File[];
}

type LabSample = lab.ExperimentOptions['sample'];

/** A picture is read as the command line reads it by default, once any enlargement is undone. */
async function readFiles(files: File[]): Promise<LabSample> {
  if (files.reduce((sum, { size }) => sum + size, 0) > fileLimits.bytes) {
    throw new InputError(`${files[0].name} is over the limit of ${fileLimits.bytes / 2 ** 20} MB`);
  }
  const contents = await Promise.all(files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]));
  const source = await readMaterial(Object.fromEntries(contents), files.length === 1 ? files[0].name : '');
  if (source.kind === 'tiles') return { title: source.name, source };
  const { isPhoto, enlargement } = reviewPicture(source.picture);
  if (isPhoto) {
    throw new InputError(
      `${source.name} has as many colours as a photo; open it in the Field scene to reduce them, then pick it here`,
    );
  }
  return { title: source.name, source, settings: { scaleDown: enlargement } };
}

async function readSample(sample: Sample | File[]): Promise<LabSample> {
  if (Array.isArray(sample)) return readFiles(sample);
  return { title: sample.title, source: await materialOf(sample), settings: settingsOf(sample) };
}

export const jobs = {
  /** Reports after every point, and returns the whole report. */
  async measure({ experiment, sample, ...options }: Order, { report, pause }: JobContext<lab.Report>) {
    const materials = {
      sample: sample && (await readSample(sample)),
      track: { slice, trackRules },
      blockSets: [terrain, starter, town].map(({ text }) => text),
    };
    let latest: lab.Report | undefined;
    for (latest of lab.runExperiment(experiment, { ...options, ...materials })) {
      report(latest);
      await pause();
    }
    return latest;
  },
};
