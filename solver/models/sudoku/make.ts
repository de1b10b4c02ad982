import type { Constraint } from '../../core/constraint.ts';
import { requireOneOf } from '../../core/errors.ts';
import { Random, randomSeed, type Seed } from '../../core/random.ts';
import { Run } from '../../core/run.ts';
import { solve } from '../../core/solve.ts';
import { CELLS, type SudokuGrid } from './board.ts';
import { digitsOf, problemWith, type Reasoning } from './problem.ts';

export const SUDOKU_LEVELS = ['easy', 'medium', 'hard', 'expert'] as const;

export type SudokuLevel = (typeof SUDOKU_LEVELS)[number];

export interface Sudoku {
  puzzle: number[];
  solution: number[];
}

interface Recipe {
  fewestGivens: number;
  /** The reasoning that must finish the puzzle with no guess. Without it, guesses are allowed. */
  yieldsTo?: Reasoning;
  /** The reasoning that must not. */
  resists?: Reasoning;
}

const RECIPES: Record<SudokuLevel, Recipe> = {
  easy: { fewestGivens: 38, yieldsTo: 'edges' },
  medium: { fewestGivens: 30, yieldsTo: 'singles', resists: 'edges' },
  hard: { fewestGivens: 17, yieldsTo: 'groups', resists: 'singles' },
  expert: { fewestGivens: 17, resists: 'groups' },
};

const BLANK: SudokuGrid = /* @__PURE__ */ new Array(CELLS).fill(0);

/** Makes a puzzle with exactly one solution. Its givens look the same after a half turn. */
export function makeSudoku({
  seed = randomSeed(),
  level = 'medium',
}: {
  seed?: Seed;
  level?: SudokuLevel;
} = {}): Sudoku {
  requireOneOf('the level', level, SUDOKU_LEVELS);
  const recipe = RECIPES[level];
  const random = new Random(`${level} ${seed}`);
  for (;;) {
    const filled = solve(problemWith(BLANK, 'singles'), { seed: random.next(), traversal: 'fewest' });
    const solution = digitsOf(filled.tiles);
    const puzzle = removeGivens(solution, recipe, random);
    if (!recipe.resists || !followsBy(recipe.resists, puzzle)) return { puzzle, solution };
  }
}

function removeGivens(solution: SudokuGrid, { fewestGivens, yieldsTo }: Recipe, random: Random): number[] {
  let puzzle = [...solution];
  for (const cell of random.shuffle(Array.from({ length: (CELLS + 1) / 2 }, (_, index) => index))) {
    const pair = [cell, CELLS - 1 - cell];
    const fewer = puzzle.map((digit, at) => (pair.includes(at) ? 0 : digit));
    if (fewer.filter(Boolean).length < fewestGivens) continue;
    const isUnique = yieldsTo ? followsBy(yieldsTo, fewer) : !pair.some((at) => canDiffer(fewer, at, solution[at]));
    if (isUnique) puzzle = fewer;
  }
  return puzzle;
}

/** Whether propagation alone fills the grid, which also proves that there is no second solution. */
function followsBy(reasoning: Reasoning, puzzle: SudokuGrid): boolean {
  const run = new Run(problemWith(puzzle, reasoning), { seed: 0, traversal: 'horizontal' });
  const isFilled = run.status === 'done';
  run.dispose();
  return isFilled;
}

function canDiffer(puzzle: SudokuGrid, cell: number, digit: number): boolean {
  const other: Constraint = { name: 'another digit', start: (wave) => void wave.ban(cell, wave.setOf(digit - 1)) };
  return (
    solve(problemWith(puzzle, 'singles', other), { seed: 0, traversal: 'fewest', onStuck: 'backtrack' }).status !==
    'unsolvable'
  );
}
