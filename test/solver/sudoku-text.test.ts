import { InputError, Random, readSudoku, solveSudoku, writeSudoku } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { gridOf, HARD_PUZZLES } from './sudoku-puzzles.ts';

// Its first row is blank, which is the hardest kind to tell from a drawn line.
const LINE = HARD_PUZZLES['17 givens'];
const GRID = gridOf(LINE);
const ROWS = LINE.match(/.{9}/g);

const rows = (change) => ROWS.map(change).join('\n');
function boxed(blank, bar, rule) {
  const drawn = ROWS.map(
    (row) =>
      `${bar} ${row
        .match(/.../g)
        .map((three) => [...three].join(' '))
        .join(` ${bar} `)} ${bar}`,
  );
  return [0, 3, 6]
    .flatMap((row) => [rule, ...drawn.slice(row, row + 3)])
    .concat(rule)
    .join('\n')
    .replaceAll('0', blank);
}

const FORMS = {
  'one line': LINE,
  'dots for blanks': LINE.replaceAll('0', '.'),
  'an editor’s ellipses': LINE.replaceAll('0', '.').replaceAll('...', '…'),
  'underscores for blanks': rows((row) => row.replaceAll('0', '_')),
  'nine groups on one line': ROWS.join(' '),
  'a wrapped line': `${LINE.slice(0, 72)}\n${LINE.slice(72)}`,
  'box lines': boxed('.', '|', '+-------+-------+-------+'),
  'box lines with dots for corners': boxed('.', '|', '.-------.-------.-------.'),
  'box-drawing characters': boxed('·', '│', '├───────┼───────┼───────┤'),
  'lines of underscores': boxed('_', '|', '_________________________'),
  'CRLF and blank lines': `\r\n${ROWS.join('\r\n\r\n')}\r\n\x1a`,
  'a title, comments and a footer': `Grid 01\n# set in 2020\n${rows((row) => `${row} // row`)}\nRating: 9.5`,
  'a spreadsheet': rows((row) => [...row].join(';').replaceAll('0', '')),
  'cells copied from a spreadsheet': rows((row) => [...row].join('\t').replaceAll('0', '')),
  'a JSON array': JSON.stringify(ROWS.map(gridOf)),
  'wide digits': LINE.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))),
  'a byte-order mark': Buffer.from(`\ufeff${LINE}`),
  'UTF-16': Buffer.from(`\ufeff${boxed('.', '│', '─────────')}`, 'utf16le'),
  'Windows-1252': Buffer.from(`Difficulté élevée\n${boxed('·', '¦', '---------')}`, 'latin1'),
};

test.each(Object.entries(FORMS))('it reads %s', (_, content) => {
  expect(readSudoku(content)).toEqual(GRID);
});

test('what it writes is nine rows of nine digits', () => {
  expect(writeSudoku(GRID)).toBe(`${ROWS.join('\n')}\n`);
});

test.each([
  ['', /p\.txt.*there is no Sudoku in it/],
  [LINE.slice(1), /needs 81 cells, and this has 80/],
  [ROWS.slice(1).join('\n'), /needs 9 rows, and this has 8/],
  [
    rows((row, index) => (index === 2 ? row.slice(1) : index === 5 ? `${row}0` : row)),
    /p\.txt\D+3\D+a row needs 9 cells, and this has 8/,
  ],
  [rows((row, index) => (index === 4 ? row.replace('0', 'x') : row)), /p\.txt\D+5\D+"x" is not a cell/],
  [`${LINE}\n${LINE}`, /it holds 2 puzzles/],
  [' '.repeat(2 ** 20 + 1), /over the limit/],
  [new Uint8Array([137, 80, 78, 71, 0, 0]), /it is not text/],
])('a faulty text is refused with its cause (%#)', (content, message) => {
  expect(() => readSudoku(content, 'p.txt')).toThrow(message);
});

test('mangled text gives a grid or an InputError', () => {
  const random = new Random('fuzz');
  const samples = Object.values(FORMS).map((form) => [...Buffer.from(form)]);
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 3000; round++) {
    const bytes = [...random.pick(samples)];
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      const inserted = random.pick([[], [random.below(256)], [random.pick(bytes)]]);
      bytes.splice(random.below(bytes.length), random.below(3), ...inserted);
    }
    let grid: number[];
    try {
      grid = readSudoku(Uint8Array.from(bytes));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      outcomes.refused++;
      continue;
    }
    expect(grid.join('')).toMatch(/^\d{81}$/);
    expect(solveSudoku(grid).message).not.toBe('');
    outcomes.read++;
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200);
});
