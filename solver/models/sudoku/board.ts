import { InputError, requireWholeNumber } from '../../core/errors.ts';

/** 81 digits, row by row, with 0 for a blank. */
export type SudokuGrid = readonly number[];

/** Nine cells that hold each digit once. */
export interface SudokuUnit {
  readonly kind: 'row' | 'column' | 'box';
  /** Such as "row 3". Boxes are numbered in reading order. */
  readonly name: string;
  readonly cells: readonly number[];
}

/** A digit that stands more than once in a unit. */
export interface SudokuClash {
  digit: number;
  cells: number[];
  message: string;
}

export const CELLS = 81;
export const NINE = [0, 1, 2, 3, 4, 5, 6, 7, 8];

const third = (index: number) => Math.floor(index / 3);

const unitsOf = (kind: SudokuUnit['kind'], cellAt: (unit: number, place: number) => number) =>
  NINE.map((unit) => ({ kind, name: `${kind} ${unit + 1}`, cells: NINE.map((place) => cellAt(unit, place)) }));

/** The nine rows, then the columns, then the boxes. */
export const SUDOKU_UNITS: readonly SudokuUnit[] = /* @__PURE__ */ (() => [
  ...unitsOf('row', (row, place) => 9 * row + place),
  ...unitsOf('column', (column, place) => 9 * place + column),
  ...unitsOf('box', (box, place) => 27 * third(box) + 3 * (box % 3) + 9 * third(place) + (place % 3)),
])();

/** Such as "row 3, column 7". */
export const sudokuCellName = (cell: number) => `row ${Math.floor(cell / 9) + 1}, column ${(cell % 9) + 1}`;

export function requireGrid(grid: SudokuGrid): void {
  if (grid.length !== CELLS) throw new InputError(`a Sudoku has ${CELLS} cells, not ${grid.length}`);
  for (let cell = 0; cell < CELLS; cell++) requireWholeNumber(sudokuCellName(cell), grid[cell], 0, 9);
}

/** Every digit that is repeated in a row, a column or a box. */
export function sudokuClashes(grid: SudokuGrid): SudokuClash[] {
  requireGrid(grid);
  const clashes = new Map<string, SudokuClash>();
  for (const unit of SUDOKU_UNITS) {
    for (let digit = 1; digit <= 9; digit++) {
      const cells = unit.cells.filter((cell) => grid[cell] === digit);
      // Two cells can share both a line and a box, and that is one clash.
      if (cells.length < 2 || clashes.has(cells.join())) continue;
      const times = cells.length === 2 ? 'twice' : `${cells.length} times`;
      const places = cells.map(sudokuCellName).join(' and at ');
      clashes.set(cells.join(), { digit, cells, message: `${digit} is in ${unit.name} ${times}: at ${places}` });
    }
  }
  return [...clashes.values()];
}
