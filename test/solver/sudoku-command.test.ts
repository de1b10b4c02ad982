import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { collapse, command, folderWith } from './cli/collapse.ts';
import { countSolutions, gridOf, HARD_PUZZLES, NO_SOLUTION, solves } from './sudoku-puzzles.ts';

const NINE_ROWS = /^(\d{9}\n){9}$/;
const gridIn = (stdout) => gridOf(stdout.replaceAll('\n', ''));
const solveText = (text) => collapse(folderWith({ 'p.txt': text }), 'sudoku p.txt');

test('it makes a puzzle, which its seed makes again and which it solves from standard input', () => {
  const made = collapse('.', 'sudoku');
  expect(made).toMatchObject({ status: 0, stdout: expect.stringMatching(NINE_ROWS) });
  expect(countSolutions(gridIn(made.stdout)), made.stderr).toBe(1);
  const seed = /^seed: (\d+)\n$/.exec(made.stderr)[1];
  expect(collapse('.', `sudoku --seed ${seed}`)).toMatchObject({ stdout: made.stdout, stderr: '' });
  const solved = spawnSync(process.execPath, [command, 'sudoku', '-'], { input: made.stdout, encoding: 'utf8' });
  expect(solves(gridIn(made.stdout), gridIn(solved.stdout))).toBe(true);
});

test('it solves a file, and says nothing else', () => {
  const line = HARD_PUZZLES['Easter Monster'];
  const { status, stdout, stderr } = solveText(Buffer.from(`\ufeff${line.replaceAll('0', '_')}\r\n`, 'utf16le'));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(NINE_ROWS);
  expect(solves(gridOf(line), gridIn(stdout))).toBe(true);
});

test('it reports several solutions, and prints one', () => {
  const { status, stdout, stderr } = solveText('.'.repeat(81));
  expect([status, solves(Array(81).fill(0), gridIn(stdout))]).toEqual([0, true]);
  expect(stderr).toMatch(/several solutions/);
});

test.each([
  ['5..5'.padEnd(81, '.'), 1, '5 is in row 1 twice: at row 1, column 1 and at row 1, column 4'],
  [NO_SOLUTION, 1, 'no solution'],
  ['123', 2, 'p.txt:1: a Sudoku needs 81 cells, and this has 3'],
])('it refuses %s', (text, status, cause) => {
  expect(solveText(text)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
});
