import { makeSudoku } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { explainNext, hintFor } from '../../games/graphs/sudoku/hints.ts';
import { SudokuPlay } from '../../games/graphs/sudoku/play.ts';
import { freshSheet } from '../../games/graphs/sudoku/sheet.ts';
import { SudokuWalkthrough } from '../../games/graphs/sudoku/walkthrough.ts';
import { gridOf, HARD_PUZZLES, NO_SOLUTION, solves } from '../solver/sudoku-puzzles.ts';

function playing(givens) {
  const sounds = [];
  const play = new SudokuPlay((name) => sounds.push(name));
  play.load({ sheet: freshSheet(givens), seconds: 0, hints: 0 });
  return { play, sounds };
}

test.each(['easy', 'medium', 'hard'])('every step of a %s puzzle has an explanation, and it is right', (level) => {
  for (let seed = 0; seed < 4; seed++) {
    const { puzzle: board, solution } = makeSudoku({ seed, level });
    const reasons = [];
    for (let next = explainNext(board); next; next = explainNext(board)) {
      board[next.cell] = next.digit;
      reasons.push(next.reason);
    }
    expect(board).toEqual(solution);
    expect(reasons.some((reason) => reason.includes('between them'))).toBe(level === 'hard');
  }
});

test('a hint first says where to look, then fills the cell, until the puzzle is solved', () => {
  const { puzzle, solution } = makeSudoku({ seed: 1, level: 'expert' });
  const { play, sounds } = playing(puzzle);
  play.askForHint();
  expect(play.sheet.value.board).toEqual(puzzle);
  for (let presses = 0; presses < 200 && !play.isSolved.value; presses++) play.askForHint();
  expect(play.sheet.value.board).toEqual(solution);
  expect(play.hints.value).toBe(puzzle.filter((digit) => !digit).length);
  expect(sounds.at(-1)).toBe('ui/win');
});

test('a hint finds a wrong digit before anything else', () => {
  const { puzzle, solution } = makeSudoku({ seed: 2 });
  const cell = puzzle.lastIndexOf(0);
  expect(hintFor(puzzle, puzzle.with(cell, (solution[cell] % 9) + 1))).toMatchObject({ cell, digit: 0 });
});

test('ink rubs out the marks that it rules out, and undo brings them back', () => {
  const { play } = playing(Array(81).fill(0).with(80, 9));
  for (const [cell, digit] of [
    [1, 5],
    [1, 2],
    [40, 5],
  ]) {
    play.cursor.value = cell;
    play.enter(digit, true);
  }
  play.cursor.value = 0;
  play.enter(5);
  expect([play.sheet.value.marks[1], play.sheet.value.marks[40]]).toEqual([[2], [5]]);
  play.undo();
  expect([play.sheet.value.board[0], play.sheet.value.marks[1]]).toEqual([0, [2, 5]]);
  play.redo();
  play.moveCursor(20, 20);
  play.enter(1);
  expect([play.sheet.value.board[0], play.sheet.value.board[80], play.past.value.length]).toEqual([5, 9, 4]);
});

test('the walkthrough shows one digit a step, and takes wrong guesses back', () => {
  const puzzle = gridOf(HARD_PUZZLES['AI Escargot']);
  const walk = new SudokuWalkthrough(puzzle, '1');
  const remarks = [];
  while (!walk.isOver) {
    const filled = walk.board.filter(Boolean).length;
    remarks.push(walk.step());
    expect(walk.board.filter(Boolean).length).toBeLessThanOrEqual(filled + 1);
  }
  expect(solves(puzzle, walk.board)).toBe(true);
  expect(remarks.join()).toMatch(/guesses.*dead end.*takes back/);
  walk.dispose();
});

test('the walkthrough of a puzzle with no solution says so', () => {
  const walk = new SudokuWalkthrough(gridOf(NO_SOLUTION), '1');
  expect([walk.step(), walk.isOver]).toEqual(['There is no solution.', true]);
  walk.dispose();
});
