import type { Constraint } from '../../core/constraint.ts';
import type { Problem } from '../../core/problem.ts';
import type { Seed } from '../../core/random.ts';
import { defineRules } from '../../core/rules.ts';
import { findSolutions } from '../../core/solve.ts';
import { type Edge, graph } from '../../topology/graph.ts';
import { CELLS, NINE, requireGrid, SUDOKU_UNITS, type SudokuGrid, sudokuCellName, sudokuClashes } from './board.ts';
import { everyDigitOnce } from './units.ts';

/** How much is deduced between decisions: by the edges alone, or also by `everyDigitOnce`. */
export type Reasoning = 'edges' | 'singles' | 'groups';

export type SudokuAnswer =
  /** With several solutions, `solutions` holds two of them. */
  | { status: 'unique' | 'several'; solutions: number[][]; message: string }
  /** `cells` are the givens that clash, if any do. */
  | { status: 'unsolvable'; cells: number[]; message: string };

const MOST_CLASHES_NAMED = 6;

let emptyBoard: Problem | undefined;

function makeEmptyBoard(): Problem {
  const edges = SUDOKU_UNITS.flatMap(({ kind, cells }) =>
    cells.flatMap((from, place) => cells.slice(place + 1).map((to): Edge => [from, to, `same ${kind}`])),
  );
  const topology = graph({ cells: Array.from({ length: CELLS }, (_, cell) => sudokuCellName(cell)), edges });
  const tiles = NINE.map((tile) => String(tile + 1));
  return { topology, rules: defineRules({ tiles, labels: topology.labels, fits: (from, to) => from !== to }) };
}

export function problemWith(grid: SudokuGrid, reasoning: Reasoning, ...others: Constraint[]): Problem {
  emptyBoard ??= makeEmptyBoard();
  const digits = [...grid];
  const givens: Constraint = {
    name: 'the givens',
    start(wave) {
      const sets = NINE.map((tile) => wave.setOf(tile));
      for (let cell = 0; cell < CELLS; cell++) if (digits[cell]) wave.keep(cell, sets[digits[cell] - 1]);
    },
  };
  const deductions = reasoning === 'edges' ? [] : [everyDigitOnce(reasoning)];
  return { ...emptyBoard, constraints: [givens, ...others, ...deductions] };
}

/** Cells joined by "same row", "same column" and "same box", whose tiles must differ. Tile 0 is the digit 1. */
export function sudokuProblem(grid: SudokuGrid): Problem {
  requireGrid(grid);
  return problemWith(grid, 'groups');
}

export const digitsOf = (tiles: Int32Array) => Array.from(tiles, (tile) => tile + 1);

/** Solves a puzzle, and proves whether it has one solution, several or none. The seed picks among several. */
export function solveSudoku(grid: SudokuGrid, { seed = 0 }: { seed?: Seed } = {}): SudokuAnswer {
  const clashes = sudokuClashes(grid);
  if (clashes.length > 0) {
    const named = clashes.slice(0, MOST_CLASHES_NAMED).map((clash) => clash.message);
    if (clashes.length > named.length) named.push(`and ${clashes.length - named.length} more`);
    const cells = [...new Set(clashes.flatMap((clash) => clash.cells))];
    return { status: 'unsolvable', cells, message: `the givens clash: ${named.join('; ')}` };
  }
  const { found, isComplete } = findSolutions(sudokuProblem(grid), { limit: 2, seed, traversal: 'fewest' });
  if (found.length < 2 && !isComplete) throw new Error('the search of a Sudoku ran out of time');
  const solutions = found.map(digitsOf);
  if (solutions.length === 0) {
    return { status: 'unsolvable', cells: [], message: 'the puzzle has no solution, although no two givens clash' };
  }
  if (solutions.length === 1) return { status: 'unique', solutions, message: 'the puzzle has exactly one solution' };
  const [first, second] = solutions;
  const cell = first.findIndex((digit, at) => digit !== second[at]);
  const message = `the puzzle has several solutions: ${sudokuCellName(cell)} can be ${first[cell]} or ${second[cell]}`;
  return { status: 'several', solutions, message };
}
