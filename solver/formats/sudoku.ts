import { CELLS, NINE, requireGrid, type SudokuGrid } from '../models/sudoku/board.ts';
import { refuse } from './findings.ts';
import { decodeText } from './text/decode.ts';

/** Room for a puzzle with a page of comments, and for telling a collection of puzzles from one. */
export const MOST_SUDOKU_BYTES = 2 ** 20;

const BLANKS = '0._·';
const CELL = /[\d._·]/g;
const STRAY = /[^\d._·\s|¦!:+*=\-–—\u2500-\u257f,;"'[\]()\u200b\ufeff\p{Cc}]/u;
const TITLE = /^[\s"[]*\p{L}{2}/u;

/** A line between boxes. Some programs draw its corners with dots. */
const isRule = (line: string) => !/\d/.test(line) && /[-–—=─━═]{2}/.test(line);

interface Row {
  line: number;
  cells: number[];
  /** Underscores alone may be a drawn line, and commas alone a spreadsheet's padding. */
  mayBeDecoration: boolean;
}

/** Reads 81 cells on one line or nine, with `0`, `.` or `_` for a blank. Givens that clash are not its concern. */
export function readSudoku(content: string | Uint8Array, file?: string): number[] {
  if (content.length > MOST_SUDOKU_BYTES) refuse({ file }, 'it is over the limit of 1 MB for a Sudoku');
  // Compatibility forms undo an editor's ellipsis, and wide digits.
  const rows = rowsIn(decodeText(content, file).normalize('NFKC'), file);
  const sure = rows.filter((row) => !row.mayBeDecoration);
  const likely = rows.filter((row) => !row.mayBeDecoration || row.cells.length === 9);
  const grid = [sure, likely, rows].find(isGrid);
  if (grid) return grid.flatMap((row) => row.cells);

  const total = cellsIn(likely);
  if (total === 0) refuse({ file }, 'there is no Sudoku in it: expected 81 cells, on one line or nine');
  if (total % CELLS === 0 && total > CELLS) refuse({ file }, `it holds ${total / CELLS} puzzles; give one at a time`);
  const blanks = 'write 0, . or _ for a blank';
  const odd = likely.length > 1 && likely.find((row) => row.cells.length !== 9);
  if (odd) refuse({ file, line: odd.line }, `a row needs 9 cells, and this has ${odd.cells.length}; ${blanks}`);
  if (likely.length > 1) refuse({ file }, `a Sudoku needs 9 rows, and this has ${likely.length}`);
  return refuse({ file, line: likely[0].line }, `a Sudoku needs ${CELLS} cells, and this has ${total}; ${blanks}`);
}

const cellsIn = (rows: readonly Row[]) => rows.reduce((sum, row) => sum + row.cells.length, 0);

/** Nine lines must be nine rows, or a slip in one would shift the cells after it. */
const isGrid = (rows: readonly Row[]) =>
  cellsIn(rows) === CELLS && (rows.length !== 9 || rows.every((row) => row.cells.length === 9));

function rowsIn(text: string, file?: string): Row[] {
  const rows: Row[] = [];
  let total = 0;
  for (const [index, whole] of text.split('\n').entries()) {
    const line = whole.split(/#|\/\//, 1)[0];
    const isOutside = total % CELLS === 0;
    if (isOutside && TITLE.test(line)) continue;
    const stray = STRAY.exec(line)?.[0];
    if (stray) refuse({ file, line: index + 1 }, `"${stray}" is not a cell; write 1 to 9, or 0, . or _ for a blank`);
    const cells = isRule(line) ? [] : cellsOf(line);
    const mayBeDecoration = !/[\d.·]/.test(line);
    if (cells.length > 0) rows.push({ line: index + 1, cells, mayBeDecoration });
    if (!mayBeDecoration || cells.length === 9) total += cells.length;
  }
  return rows;
}

function cellsOf(line: string): number[] {
  const marks = line.match(CELL) ?? [];
  const fields = line.split(/[,;\t]/).map((field) => field.match(CELL) ?? ['0']);
  const isSpreadsheetRow = marks.length < 9 && fields.length === 9 && fields.every((field) => field.length === 1);
  return (isSpreadsheetRow ? fields.flat() : marks).map((mark) => (BLANKS.includes(mark) ? 0 : Number(mark)));
}

/** Nine rows of nine digits, with 0 for a blank. */
export function writeSudoku(grid: SudokuGrid): string {
  requireGrid(grid);
  return NINE.map((row) => `${grid.slice(9 * row, 9 * row + 9).join('')}\n`).join('');
}
