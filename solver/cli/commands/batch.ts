import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Command } from 'commander';
import { requireWholeNumber } from '../../core/errors.ts';
import { randomSeed } from '../../core/random.ts';
import { type Batch, Runner, WAITING } from '../batch/runner.ts';
import { readFile, requireWritableFolder } from '../disk.ts';
import { inPackage } from '../package.ts';
import { addSettings, settingsFrom } from '../settings.ts';
import { EXIT, say, warn, wholeNumber } from '../terminal.ts';

/** Each thread has a solver's memory of its own, and takes a while to warm up. */
const USUAL_MOST_JOBS = 4;
const ENTRIES_WORTH_A_THREAD = 8;

export function addBatch(program: Command): void {
  const command = program
    .command('batch')
    .description("make every picture that a samples.xml in mxgmn's layout asks for")
    .argument('<samples.xml>', 'with samples/ and tilesets/ beside it')
    .requiredOption('-o, --output <folder>', 'gets NAME-ENTRY-SCREENSHOT.png')
    .option(
      '--jobs <N>',
      `how many entries run at once (default: one per core, up to ${USUAL_MOST_JOBS})`,
      wholeNumber,
    );
  addSettings(command, ['seed', 'timeLimit']).action(batch);
}

async function batch(input: string, { output, jobs }: { output: string; jobs?: number }, command: Command) {
  requireWholeNumber('the number of jobs', jobs ?? 1, 1, 64);
  const { parseSamples } = await import('../../formats/mxgmn/samples.ts');
  const { samples, errors, warnings } = parseSamples(readFile(input), input);
  const settings = await settingsFrom(command);
  requireWritableFolder(output);
  warnings.forEach(warn);
  for (const error of errors) say(`error: ${error.message}`);
  const seed = settings.seed ?? randomSeed();
  if (settings.seed === undefined) say(`seed: ${seed}`);

  const states = new Int32Array(new SharedArrayBuffer(4 * samples.length)).fill(WAITING);
  const work: Batch = { input, output, settings: { ...settings, seed }, samples, states };
  const threads = jobs ?? Math.min(availableParallelism(), USUAL_MOST_JOBS, samples.length / ENTRIES_WORTH_A_THREAD);
  const workers = Array.from({ length: Math.ceil(threads) - 1 }, () =>
    once(new Worker(inPackage('dist/cli/batch-worker.js'), { workerData: work }), 'exit'),
  );
  await Promise.all([new Runner(work).run(samples.keys()), ...workers]);

  const done = states.filter((status) => status === EXIT.done).length;
  say(`${done} of ${samples.length + errors.length} entries done, in ${output}`);
  process.exitCode = Math.max(errors.length > 0 ? EXIT.badInput : EXIT.done, ...states);
}
