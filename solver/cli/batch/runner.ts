import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../core/errors.ts';
import { Run } from '../../core/run.ts';
import { Folder } from '../../formats/files/folder.ts';
import { describeFinding, FileError, refuse, refuseErrors } from '../../formats/findings.ts';
import { type Generation, prepare } from '../../formats/generation/prepare.ts';
import type { GenerationSettings } from '../../formats/generation/settings.ts';
import type { Sample } from '../../formats/mxgmn/samples.ts';
import { screenshotOf } from '../../formats/mxgmn/screenshot.ts';
import { readPath } from '../../formats/sources/load.ts';
import type { Source } from '../../formats/sources/source.ts';
import { openInput, writeFiles } from '../disk.ts';
import { EXIT, finish, say, warn } from '../terminal.ts';

export const WAITING = -1;
const TAKEN = -2;

/** Work that threads share. */
export interface Batch {
  input: string;
  output: string;
  settings: GenerationSettings;
  samples: Sample[];
  /** Per sample, in shared memory: `WAITING`, `TAKEN`, and at last its exit status. */
  states: Int32Array;
}

/** Makes the pictures of whichever samples no other thread has taken. */
export class Runner {
  readonly #batch: Batch;
  readonly #folder: Folder;
  /** Entries that follow one another often share their input. */
  #last?: { path: string; source: Source };

  constructor(batch: Batch) {
    this.#batch = batch;
    this.#folder = new Folder(openInput(batch.input).files);
  }

  async run(order: Iterable<number>): Promise<void> {
    const { samples, states } = this.#batch;
    for (const index of order) {
      if (Atomics.compareExchange(states, index, WAITING, TAKEN) !== WAITING) continue;
      Atomics.store(states, index, await this.#attempt(samples[index]));
      // Messages pass between threads only while they are idle.
      await setImmediate();
    }
  }

  /** Makes a sample's pictures or says why not, and returns the exit status that it deserves. */
  async #attempt(sample: Sample): Promise<number> {
    try {
      const generation = prepare(await this.#load(sample), { ...sample.settings, ...this.#batch.settings });
      return await this.#shoot(sample, generation);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      say(`error: ${describeFinding({ ...(error instanceof FileError ? {} : sample.place), message: error.message })}`);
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

  async #shoot(sample: Sample, generation: Generation): Promise<number> {
    const { name, number, limit, place } = sample;
    const label = `${name} (entry ${number})`;
    let status: number = EXIT.done;
    for (let shot = 1; shot <= sample.screenshots; shot++) {
      const seed = `${this.#batch.settings.seed}-${number}-${shot}`;
      const run = new Run(generation.problem, { ...generation.options, seed });
      try {
        if (limit === Infinity) finish(run, label);
        else advanceTo(run, limit);
        if (run.status === 'done' || run.status === 'running') {
          const stem = `${name.replace(/^\.|[\\/:*?"<>|\p{Cc}]/gu, '_')}-${number}-${shot}`;
          writeFiles(this.#batch.output, await screenshotOf(sample, generation, run, stem));
          continue;
        }
        say(describeFinding({ ...place, message: `${label}: ${run.result().message}` }));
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
