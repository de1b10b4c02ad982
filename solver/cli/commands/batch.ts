import type { Command } from 'commander';
import { InputError } from '../../core/errors.ts';
import { randomSeed } from '../../core/random.ts';
import { Run } from '../../core/run.ts';
import { Folder } from '../../formats/files/folder.ts';
import { describeFinding, FileError, refuse, refuseErrors } from '../../formats/findings.ts';
import { type Generation, prepare } from '../../formats/generation/prepare.ts';
import type { GenerationSettings } from '../../formats/generation/settings.ts';
import type { Sample } from '../../formats/mxgmn/samples.ts';
import { screenshotOf } from '../../formats/mxgmn/screenshot.ts';
import { readPath } from '../../formats/sources/load.ts';
import type { Source } from '../../formats/sources/source.ts';
import { openInput, readFile, requireWritableFolder, writeFiles } from '../disk.ts';
import { addSettings, settingsFrom } from '../settings.ts';
import { EXIT, finish, say, warn } from '../terminal.ts';

export function addBatch(program: Command): void {
  const command = program
    .command('batch')
    .description("make every picture that a samples.xml in mxgmn's layout asks for")
    .argument('<samples.xml>', 'with samples/ and tilesets/ beside it')
    .requiredOption('-o, --output <folder>', 'gets NAME-ENTRY-SCREENSHOT.png');
  addSettings(command, ['seed', 'timeLimit']).action(batch);
}

async function batch(input: string, { output }: { output: string }, command: Command): Promise<void> {
  const { parseSamples } = await import('../../formats/mxgmn/samples.ts');
  const { samples, warnings } = parseSamples(readFile(input), input);
  const settings = await settingsFrom(command);
  requireWritableFolder(output);
  warnings.forEach(warn);
  const seed = settings.seed ?? randomSeed();
  if (settings.seed === undefined) say(`seed: ${seed}`);

  const job = new Batch(new Folder(openInput(input).files), output, { ...settings, seed });
  const statuses: number[] = [];
  for (const [index, sample] of samples.entries()) statuses.push(await job.attempt(sample, index + 1));
  say(`${statuses.filter((status) => status === EXIT.done).length} of ${samples.length} entries done, in ${output}`);
  process.exitCode = statuses.reduce((worst, status) => Math.max(worst, status));
}

class Batch {
  readonly #folder: Folder;
  readonly #output: string;
  readonly #settings: GenerationSettings;
  /** Entries that follow one another often share their input. */
  #last?: { path: string; source: Source };

  constructor(folder: Folder, output: string, settings: GenerationSettings) {
    this.#folder = folder;
    this.#output = output;
    this.#settings = settings;
  }

  /** Makes an entry's pictures or says why not, and returns the exit status that it deserves. */
  async attempt(sample: Sample | FileError, number: number): Promise<number> {
    try {
      if (sample instanceof FileError) throw sample;
      const generation = prepare(await this.#load(sample), { ...sample.settings, ...this.#settings });
      return await this.#shoot(sample, generation, number);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const place = error instanceof FileError || sample instanceof FileError ? {} : sample.place;
      say(`error: ${describeFinding({ ...place, message: error.message })}`);
      return EXIT.badInput;
    }
  }

  async #load({ paths, kind, place }: Sample): Promise<Source> {
    const path = await this.#folder.require(paths, place);
    if (this.#last?.path !== path) {
      const { source, findings } = await readPath(this.#folder, path);
      refuseErrors(findings);
      findings.forEach(warn);
      this.#last = { path, source };
    }
    if (this.#last.source.kind !== kind) refuse(place, `${path} is not a ${kind === 'tiles' ? 'tile set' : kind}`);
    return this.#last.source;
  }

  async #shoot(sample: Sample, generation: Generation, number: number): Promise<number> {
    const label = `${sample.name} (entry ${number})`;
    let status: number = EXIT.done;
    for (let shot = 1; shot <= sample.screenshots; shot++) {
      const run = new Run(generation.problem, {
        ...generation.options,
        seed: `${this.#settings.seed}-${number}-${shot}`,
      });
      try {
        if (sample.limit === Infinity) finish(run, label);
        else advanceTo(run, sample.limit);
        if (run.status === 'done' || run.status === 'running') {
          const stem = `${sample.name.replace(/^\.|[\\/:*?"<>|\p{Cc}]/gu, '_')}-${number}-${shot}`;
          writeFiles(this.#output, await screenshotOf(sample, generation, run, stem));
          continue;
        }
        say(describeFinding({ ...sample.place, message: `${label}: ${run.result().message}` }));
        status = EXIT.unfinished;
        if (run.status === 'unsolvable') break;
      } finally {
        run.dispose();
      }
    }
    if (status === EXIT.done) say(`${label}: done`);
    return status;
  }
}

/** Makes so many decisions, and then goes on only to get out of a contradiction. */
function advanceTo(run: Run, decisions: number): void {
  run.advance({ steps: decisions });
  while (run.status === 'running' && (run.stats.decisions < decisions || run.conflict)) run.advance({ steps: 1 });
}
