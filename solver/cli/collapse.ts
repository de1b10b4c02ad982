#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../core/errors.ts';
import { addBatch } from './commands/batch.ts';
import { addBench } from './commands/bench.ts';
import { addCheck } from './commands/check.ts';
import { addGenerate } from './commands/generate.ts';
import { addPlay } from './commands/play.ts';
import { addSudoku } from './commands/sudoku.ts';
import { packageVersion } from './package.ts';
import { EXIT, say } from './terminal.ts';

/** A command is one file, and a line here. It loads whatever is slow to load only when it runs. */
const COMMANDS = [addPlay, addGenerate, addBatch, addCheck, addSudoku, addBench];

const program = new Command('collapse')
  .description('Wave Function Collapse: games to play, and maps made from your pictures and tile sets')
  .version(packageVersion())
  .configureOutput({ outputError: (text) => say(text.trim().replaceAll('\n', ' ')) })
  .exitOverride();
for (const add of COMMANDS) add(program);

// Whoever reads our output may stop early, as `head` does.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

program.parseAsync().catch((error: unknown) => {
  if (error instanceof InputError) say(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.badInput;
});
