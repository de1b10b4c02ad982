import {
  InputError,
  linksOf,
  makeSudoku,
  ON_STUCK,
  Random,
  Run,
  SUDOKU_LEVELS,
  solve,
  solveSudoku,
  sudokuClashes,
  sudokuProblem,
} from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { countSolutions, gridOf, HARD_PUZZLES, NO_SOLUTION, solves } from './sudoku-puzzles.ts';

const BLANK = Array(81).fill(0);
const withDigits = (digits) => Object.assign([...BLANK], digits);

describe('the graph', () => {
  test('each cell has eight edges of each label', () => {
    const { topology } = sudokuProblem(BLANK);
    const around = (label) => linksOf(topology, 10).flatMap((link) => (link.label === label ? link.cell : []));
    expect(around('same row')).toEqual([9, 11, 12, 13, 14, 15, 16, 17]);
    expect(around('same column')).toEqual([1, 19, 28, 37, 46, 55, 64, 73]);
    expect(around('same box')).toEqual([0, 1, 2, 9, 11, 18, 19, 20]);
  });

  test.each(ON_STUCK.filter((way) => !['stop', 'wildcard'].includes(way)))('%s solves it too', (onStuck) => {
    for (let seed = 0; seed < 5; seed++) {
      const { puzzle, solution } = makeSudoku({ seed, level: 'expert' });
      expect([...solve(sudokuProblem(puzzle), { seed, onStuck }).tiles].map((tile) => tile + 1)).toEqual(solution);
    }
  });
});

describe('solving', () => {
  test.each(Object.entries(HARD_PUZZLES))('%s has one solution', (_, line) => {
    const { status, solutions } = solveSudoku(gridOf(line));
    expect(status).toBe('unique');
    expect(solves(gridOf(line), solutions[0])).toBe(true);
  });

  test('it agrees with a plain search on how many solutions a spoilt puzzle has', () => {
    const seen = new Set();
    for (let seed = 0; seed < 150; seed++) {
      const random = new Random(seed);
      const { puzzle } = makeSudoku({ seed, level: 'medium' });
      for (let changes = 0; changes < 3; changes++)
        puzzle[random.below(81)] = random.chance(0.8) ? 0 : 1 + random.below(9);
      const { status, solutions = [] } = solveSudoku(puzzle, { seed });
      expect(status, `seed ${seed}`).toBe(['unsolvable', 'unique', 'several'][countSolutions(puzzle)]);
      expect(solutions.every((grid) => solves(puzzle, grid))).toBe(true);
      seen.add(status);
    }
    expect(seen.size).toBe(3);
  });

  test('several solutions are reported with a cell where they differ', () => {
    const { status, solutions, message } = solveSudoku(BLANK);
    const [, row, column, first, second] = /several solutions: row (\d), column (\d) can be (\d) or (\d)/
      .exec(message)
      .map(Number);
    expect(status).toBe('several');
    expect(first).not.toBe(second);
    expect(solutions.map((grid) => grid[9 * row + column - 10])).toEqual([first, second]);
  });

  test('a puzzle that fails only deep down is refused with no search', () => {
    expect(solveSudoku(gridOf(NO_SOLUTION))).toMatchObject({ status: 'unsolvable', cells: [] });
    expect(solve(sudokuProblem(gridOf(NO_SOLUTION))).stats.decisions).toBe(0);
  });

  test('clashing givens are named, once each', () => {
    const grid = withDigits({ 0: 5, 2: 5, 17: 3, 80: 3, 30: 7, 40: 7 });
    expect(sudokuClashes(grid).map((clash) => clash.message)).toEqual([
      '5 is in row 1 twice: at row 1, column 1 and at row 1, column 3',
      '3 is in column 9 twice: at row 2, column 9 and at row 9, column 9',
      '7 is in box 5 twice: at row 4, column 4 and at row 5, column 5',
    ]);
    expect(solveSudoku(grid)).toMatchObject({ status: 'unsolvable', cells: [0, 2, 17, 80, 30, 40] });
    expect(solveSudoku(Array(81).fill(1)).message).toMatch(/; and 21 more$/);
  });

  test.each([[[1, 2]], [withDigits({ 3: 10 })], [withDigits({ 3: 1.5 })]])('what is not a grid is refused', (grid) => {
    expect(() => solveSudoku(grid)).toThrow(InputError);
  });
});

describe('making', () => {
  test.each(SUDOKU_LEVELS)('%s puzzles have exactly one solution, and only expert ones need a guess', (level) => {
    for (let seed = 0; seed < 20; seed++) {
      const { puzzle, solution } = makeSudoku({ seed, level });
      expect(countSolutions(puzzle), `seed ${seed}`).toBe(1);
      expect(solves(puzzle, solution)).toBe(true);
      expect(puzzle.filter(Boolean).length).toBeLessThan(45);
      const run = new Run(sudokuProblem(puzzle));
      expect(run.status).toBe(level === 'expert' ? 'running' : 'done');
      run.dispose();
    }
  });

  test('the seed decides the puzzle', () => {
    expect(makeSudoku({ seed: 7 })).toEqual(makeSudoku({ seed: '7' }));
    expect(makeSudoku({ seed: 7 })).not.toEqual(makeSudoku({ seed: 8 }));
  });

  test('an unknown level is refused', () => {
    expect(() => makeSudoku({ level: 'cruel' })).toThrow('the level must be one of easy, medium, hard, expert');
  });
});
