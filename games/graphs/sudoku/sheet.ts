import { type SudokuGrid, sudokuClashes } from 'collapse-arcade';
import { candidatesOn, peersOf } from './hints.ts';

/** A puzzle as it is being played. Each change makes a new sheet, so old ones serve for undo. */
export interface Sheet {
  givens: number[];
  /** The givens and the player's digits. */
  board: number[];
  /** Per cell, the pencilled digits. */
  marks: number[][];
}

export const freshSheet = (givens: SudokuGrid): Sheet => ({
  givens: [...givens],
  board: [...givens],
  marks: givens.map(() => []),
});

export const isSolved = ({ board }: Sheet) => !board.includes(0) && sudokuClashes(board).length === 0;

export const isBegun = ({ givens, board, marks }: Sheet) =>
  board.some((digit, cell) => digit !== givens[cell] || marks[cell].length > 0);

/** Writes a digit, and rubs it from the marks of the cells that see it. 0 erases the digit, or else the marks. */
export function write(sheet: Sheet, cell: number, digit: number): Sheet {
  const { givens, board, marks } = sheet;
  if (givens[cell] || (digit === board[cell] && (digit || marks[cell].length === 0))) return sheet;
  if (digit === 0)
    return board[cell] ? { ...sheet, board: board.with(cell, 0) } : { ...sheet, marks: marks.with(cell, []) };
  const rubbed = marks.map((own, at) =>
    at !== cell && peersOf(cell).includes(at) ? own.filter((mark) => mark !== digit) : own,
  );
  return { givens, board: board.with(cell, digit), marks: rubbed };
}

export function toggleMark(sheet: Sheet, cell: number, digit: number): Sheet {
  if (sheet.board[cell]) return sheet;
  const own = sheet.marks[cell];
  const marks = own.includes(digit) ? own.filter((mark) => mark !== digit) : [...own, digit].sort();
  return { ...sheet, marks: sheet.marks.with(cell, marks) };
}

export const markAll = (sheet: Sheet): Sheet => ({ ...sheet, marks: candidatesOn(sheet.board) });
