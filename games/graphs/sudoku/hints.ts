import { SUDOKU_UNITS, type SudokuGrid, type SudokuUnit, solveSudoku, sudokuCellName } from 'collapse-arcade';

export const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** A digit that follows from what is on the board, and why. */
export interface Deduction {
  cell: number;
  digit: number;
  /** The cells to look at. */
  where: readonly number[];
  /** Where to look, without giving the digit away. */
  nudge: string;
  reason: string;
}

export const unitsOf = (cell: number) => SUDOKU_UNITS.filter((unit) => unit.cells.includes(cell));

const peers = Array.from({ length: 81 }, (_, cell) => [...new Set(unitsOf(cell).flatMap((unit) => unit.cells))]);

/** The cell, and those that share a row, a column or a box with it. */
export const peersOf = (cell: number) => peers[cell];

/** Per cell, the digits that none of its peers has. A filled cell has none. */
export const candidatesOn = (board: SudokuGrid) =>
  board.map((own, cell) => (own ? [] : DIGITS.filter((digit) => !peers[cell].some((peer) => board[peer] === digit))));

const list = (digits: number[]) => `${digits.slice(0, -1).join(', ')} and ${digits.at(-1)}`;

function findSingle(candidates: number[][]): Deduction | undefined {
  // Boxes first, as that is where people look first.
  for (const { name, cells } of SUDOKU_UNITS.toReversed()) {
    for (const digit of DIGITS) {
      const [cell, rival] = cells.filter((at) => candidates[at].includes(digit));
      if (cell === undefined || rival !== undefined) continue;
      const nudge = `A digit has only one place left in ${name}.`;
      return { cell, digit, where: cells, nudge, reason: `${digit} has no other place in ${name}.` };
    }
  }
  const cell = candidates.findIndex((digits) => digits.length === 1);
  if (cell < 0) return undefined;
  const [digit] = candidates[cell];
  const nudge = `Only one digit fits ${sudokuCellName(cell)}.`;
  return { cell, digit, where: [cell], nudge, reason: `Only ${digit} fits ${sudokuCellName(cell)}.` };
}

/** Finds `size` cells of a unit that share as many digits, and strikes those digits from its other cells. */
function strikeGroup(candidates: number[][], unit: SudokuUnit, size: number): string | undefined {
  const open = unit.cells.filter((cell) => candidates[cell].length > 0);
  for (let subset = 1; subset < 1 << open.length; subset++) {
    const group = open.filter((_, index) => (subset >> index) & 1);
    if (group.length !== size) continue;
    const digits = DIGITS.filter((digit) => group.some((cell) => candidates[cell].includes(digit)));
    const losers = open.filter(
      (cell) => !group.includes(cell) && candidates[cell].some((digit) => digits.includes(digit)),
    );
    if (digits.length !== size || losers.length === 0) continue;
    for (const cell of losers) candidates[cell] = candidates[cell].filter((digit) => !digits.includes(digit));
    return `${size} cells of ${unit.name} share ${list(digits)} between them`;
  }
  return undefined;
}

function strikeSmallestGroup(candidates: number[][]): string | undefined {
  for (let size = 2; size < 8; size++) {
    for (const unit of SUDOKU_UNITS) {
      const remark = strikeGroup(candidates, unit, size);
      if (remark) return remark;
    }
  }
  return undefined;
}

/** Puts the easiest next deduction into words. It never guesses, so it may find none. */
export function explainNext(board: SudokuGrid): Deduction | undefined {
  const candidates = candidatesOn(board);
  for (let groups = 0, remark: string | undefined = ''; remark !== undefined; groups++) {
    const single = findSingle(candidates);
    if (single && groups === 0) return single;
    if (single) {
      const lead = `${groups > 1 ? 'Among other groups, ' : ''}${remark}.`;
      return { ...single, nudge: `${lead} ${single.nudge}`, reason: `${lead} ${single.reason}` };
    }
    remark = strikeSmallestGroup(candidates);
  }
  return undefined;
}

/** The next thing to do: rub out a wrong digit (`digit` is then 0), or place one. Undefined on a solved board. */
export function hintFor(givens: SudokuGrid, board: SudokuGrid): Deduction | undefined {
  const answer = solveSudoku(board);
  if (answer.status === 'unsolvable') {
    const intended = solveSudoku(givens);
    if (intended.status === 'unsolvable') return undefined;
    const cell = board.findIndex((digit, at) => digit && digit !== intended.solutions[0][at]);
    const { name, cells } = unitsOf(cell)[2];
    const reason = `The ${board[cell]} at ${sudokuCellName(cell)} was wrong.`;
    return { cell, digit: 0, where: cells, nudge: `One of your digits in ${name} is wrong.`, reason };
  }
  const explained = explainNext(board);
  if (explained || !board.includes(0)) return explained;
  const counts = candidatesOn(board).map((digits) => digits.length || Infinity);
  const cell = counts.indexOf(Math.min(...counts));
  const digit = answer.solutions[0][cell];
  const nudge = `No simple step is left. Try each digit that fits ${sudokuCellName(cell)}.`;
  return { cell, digit, where: [cell], nudge, reason: `${digit} at ${sudokuCellName(cell)} leads to a solution.` };
}
