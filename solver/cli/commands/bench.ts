import { arch, cpus, platform, totalmem } from 'node:os';
import { basename, dirname, extname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Argument, type Command } from 'commander';
import { InputError } from '../../core/errors.ts';
import { randomSeed } from '../../core/random.ts';
import { modelFor } from '../../formats/generation/model.ts';
import type { GenerationSettings } from '../../formats/generation/settings.ts';
import { loadSource } from '../../formats/sources/load.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { EFFORT, EXPERIMENTS, type ExperimentName } from '../../lab/catalog.ts';
import type { Materials } from '../../lab/designs.ts';
import type { Report } from '../../lab/report.ts';
import type { LabSample } from '../../lab/subjects.ts';
import { withAdvice } from '../advice.ts';
import { openInput, readFile, requireReplaceable, requireWritableFolder, writeFiles } from '../disk.ts';
import { inPackage } from '../package.ts';
import { addSettings, settingsFrom } from '../settings.ts';
import { anyNumber, EXIT, print, say, warn, wholeNumber } from '../terminal.ts';

const NAMES = Object.keys(EXPERIMENTS) as ExperimentName[];
const BLOCK_SETS = ['terrain', 'starter', 'town'];

/** The settings that say how a sample is read. */
// biome-ignore format: a line for each kind of input
const SAMPLE_SETTINGS = [
  'model', 'wrap', 'scaleDown', 'shrink', 'colours',
  'n', 'symmetry', 'wrapInput', 'ground',
  'block', 'sliding', 'selfNeighbour', 'skipTransparent',
  'subset',
] as const;

interface BenchOptions {
  output?: string;
  sample?: string;
  repeats?: number;
  cap?: number;
}

export function addBench(program: Command): void {
  const command = program
    .command('bench')
    .description("measure what generation costs here, with the cost lab's experiments")
    .addArgument(new Argument('[experiments...]', 'default: all, or traversals with --sample').choices(NAMES))
    .option('-o, --output <file>', 'also save the measurements; ends in .csv or .json')
    .option('--sample <input>', "a picture or tile set, in place of the experiment's own tiles")
    .option('--repeats <N>', `timed runs per point (default: ${EFFORT.repeats.usual})`, wholeNumber)
    .option('--cap <seconds>', `the most time to spend on a point (default: ${EFFORT.cap.usual})`, anyNumber);
  addSettings(command, ['seed', ...SAMPLE_SETTINGS]).action(bench);
}

async function bench(chosen: ExperimentName[], options: BenchOptions, command: Command): Promise<void> {
  const { output, repeats, cap } = options;
  const sample = options.sample === undefined ? undefined : await readSample(options.sample, command);
  const { seed = randomSeed(), ...reading } = await settingsFrom(command);
  const names = chosen.length > 0 ? [...new Set(chosen)] : sample ? (['traversals'] as const) : NAMES;
  requireFittingSample(names, sample, reading);
  const format = output === undefined ? undefined : checkOutput(output);
  const [{ runExperiment }, { tabulate }, { writeReports }] = await Promise.all([
    import('../../lab/run.ts'),
    import('../../lab/tables.ts'),
    import('../../lab/write.ts'),
  ]);

  const machine = describeMachine();
  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  const reports: Report[] = [];
  for (const name of names) {
    const measuring = runExperiment(name, { ...shippedFor(name), sample, seed, repeats, cap, machine });
    const report = await follow(measuring, interruption.signal);
    if (reports.push(report) === 1) print(`${Object.values(machine).join(', ')}; seed ${seed}`);
    for (const line of ['', ...tabulate(report)]) print(line);
    if (interruption.signal.aborted) break;
  }
  if (output && format) {
    const bytes = new TextEncoder().encode(writeReports(reports, format));
    writeFiles(dirname(output), [{ name: basename(output), bytes }]);
  }
  if (!interruption.signal.aborted) return;
  say('cancelled; what was measured so far is kept');
  process.exitCode = EXIT.unfinished;
}

/** Runs an experiment until it ends or is interrupted, saying each size as it comes to it. */
async function follow(measuring: Generator<Report, void>, signal: AbortSignal): Promise<Report> {
  for (let said = -1; ; ) {
    const report = measuring.next().value as Report;
    // Signals are heard only between turns of the event loop.
    await setTimeout();
    if (!report.progress || signal.aborted) return report;
    const step = Math.floor(report.progress.share * report.sizes.length + 1e-9);
    if (step > said) say(`${report.experiment}: ${report.sizes[step].size} (${step + 1} of ${report.sizes.length})`);
    said = step;
  }
}

async function readSample(input: string, command: Command): Promise<LabSample> {
  const { files, path } = openInput(input);
  const source = await loadSource(files, path, { onWarning: warn });
  if (source.kind === 'graph')
    throw new InputError(`${input} is a graph, which has one size; give a picture or a tile set`);
  const settings = await settingsFrom(command, source);
  withAdvice(source, settings, () => modelFor(source, settings));
  return { title: source.name, source, settings };
}

function requireFittingSample(names: readonly ExperimentName[], sample: unknown, reading: GenerationSettings): void {
  if (!sample && Object.keys(reading).length > 0) {
    throw new InputError('options that say how a sample is read need a --sample');
  }
  const unfit = names.find((name) => !EXPERIMENTS[name].takesSample);
  if (sample && unfit) throw new InputError(`the experiment "${unfit}" has tiles of its own, and takes no --sample`);
}

function checkOutput(output: string): 'csv' | 'json' {
  const format = extname(output).toLowerCase().slice(1);
  if (format !== 'csv' && format !== 'json') throw new InputError(`${output} must end in .csv or .json`);
  requireWritableFolder(dirname(output));
  requireReplaceable(output);
  return format;
}

/** The games' own tiles, which come with the package. */
function shippedFor(name: ExperimentName): Materials {
  const read = (path: string) => decodeText(readFile(inPackage(`assets/built/${path}`)));
  if (name === 'runner') return { track: JSON.parse(read('rules/runner.json')) };
  return name === '3d' ? { blockSets: BLOCK_SETS.map((set) => read(`tilesets/${set}/${set}.toml`)) } : {};
}

const describeMachine = (): Report['machine'] => ({
  runtime: `Node ${process.version}`,
  system: `${platform()} ${arch()}`,
  processor: `${cpus().length} × ${cpus()[0]?.model.trim() ?? 'unknown'}`,
  memory: `${Math.round(totalmem() / 2 ** 30)} GB`,
});
