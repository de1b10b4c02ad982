import { type Command, Option } from 'commander';
import { InputError } from '../../core/errors.ts';
import { randomSeed } from '../../core/random.ts';
import { MOST_SUDOKU_BYTES, readSudoku, writeSudoku } from '../../formats/sudoku.ts';
import { makeSudoku, SUDOKU_LEVELS, type SudokuLevel } from '../../models/sudoku/make.ts';
import { solveSudoku } from '../../models/sudoku/problem.ts';
import { readFile } from '../disk.ts';
import { addSettings } from '../settings.ts';
import { EXIT, say } from '../terminal.ts';

interface Options {
  seed?: string;
  level?: SudokuLevel;
}

export function addSudoku(program: Command): void {
  const command = program
    .command('sudoku')
    .description('solve a Sudoku, or make a new one with exactly one solution')
    .argument('[puzzle]', '81 cells on one line or nine, with 0, . or _ for a blank; - reads standard input')
    .addOption(new Option('--level <level>', 'how hard a new puzzle is (default: medium)').choices(SUDOKU_LEVELS));
  addSettings(command, ['seed']).action(sudoku);
}

async function sudoku(file: string | undefined, options: Options): Promise<void> {
  const { seed = randomSeed(), level } = options;
  const tellSeed = () => options.seed === undefined && say(`seed: ${seed}`);
  if (file === undefined) {
    tellSeed();
    process.stdout.write(writeSudoku(makeSudoku({ seed, level }).puzzle));
    return;
  }
  if (level) throw new InputError('--level is for making a puzzle, not for solving one');
  const name = file === '-' ? 'standard input' : file;
  const answer = solveSudoku(readSudoku(file === '-' ? await readStandardInput() : readFile(file), name), { seed });
  if (answer.status === 'unsolvable') {
    say(`error: ${name}: ${answer.message}`);
    process.exitCode = EXIT.unfinished;
    return;
  }
  if (answer.status === 'several') {
    say(`warning: ${name}: ${answer.message}; here is one`);
    tellSeed();
  }
  process.stdout.write(writeSudoku(answer.solutions[0]));
}

/** Stops once there is more than the reader would take. */
async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MOST_SUDOKU_BYTES) break;
  }
  return Buffer.concat(chunks);
}
