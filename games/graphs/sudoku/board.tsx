import './board.css';
import type { ReadonlySignal, Signal } from '@preact/signals';
import { sudokuCellName, sudokuClashes, sudokuProblem } from 'collapse-arcade';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Edges, pointsAt } from '../edges.tsx';
import { DIGITS, peersOf } from './hints.ts';
import type { SudokuSession } from './session.ts';

export const BOWS = { 'same row': 0.4, 'same column': 0.4, 'same box': 0.12 };

const { topology } = sudokuProblem(Array(81).fill(0));

export const Digit = ({ digit }: { digit: number }) => <span class="sudoku-digit" style={{ '--digit': digit }} />;

interface BoardProps {
  session: SudokuSession;
  pointed: Signal<number>;
  edgeCell: ReadonlySignal<number>;
  showsEdges: Signal<boolean>;
}

export function Board({ session: { play, stepper, isMaking }, pointed, edgeCell, showsEdges }: BoardProps) {
  const element = useRef<HTMLDivElement>(null);
  const walk = stepper.shown.value?.walk;
  const { givens, marks, board: own } = play.sheet.value;
  const board = walk?.board ?? own;
  const isSolved = !walk && play.isSolved.value;
  const cursor = walk ? walk.focus : isSolved ? -1 : play.cursor.value;
  const clashing = sudokuClashes(board).flatMap((clash) => clash.cells);

  useLayoutEffect(() => {
    const hasFocus = element.current?.contains(document.activeElement);
    if (hasFocus) element.current?.querySelector<HTMLElement>(`[data-cell="${play.cursor.value}"]`)?.focus();
  }, [play.cursor.value]);

  function square(cell: number) {
    const digit = board[cell];
    const pencilled = digit || walk ? [] : marks[cell];
    const looks = {
      given: givens[cell],
      peer: cursor >= 0 && peersOf(cursor).includes(cell),
      twin: digit && digit === board[cursor],
      hinted: !walk && play.hint.value?.where.includes(cell),
      cursor: cell === cursor,
      clash: clashing.includes(cell),
      completed: isSolved || (!walk && play.completed.value.includes(cell)),
    };
    const content = digit ? `${digit}${looks.given ? ', given' : ''}${looks.clash ? ', clashes' : ''}` : 'empty';
    return (
      <button
        key={cell}
        type="button"
        data-cell={cell}
        class={Object.entries(looks)
          .flatMap(([look, applies]) => (applies ? look : []))
          .join(' ')}
        style={{ '--diagonal': (cell % 9) + Math.floor(cell / 9) }}
        tabIndex={cell === play.cursor.value ? 0 : -1}
        onClick={() => (play.cursor.value = cell)}
        {...pointsAt(pointed, cell)}
      >
        <span class="graphs-spoken">{`${sudokuCellName(cell)}: ${content}${pencilled.length > 0 ? ', marked' : ''}`}</span>
        {digit > 0 && <Digit key={digit} digit={digit} />}
        {pencilled.length > 0 && (
          <span class="sudoku-marks">
            {DIGITS.map((mark) => (
              <span key={mark} class={mark === board[cursor] && pencilled.includes(mark) ? 'twin' : ''}>
                {pencilled.includes(mark) && mark}
              </span>
            ))}
          </span>
        )}
      </button>
    );
  }

  return (
    <div class={`sudoku-frame ${walk ? 'by-solver' : ''}`}>
      <div ref={element} class="sudoku-board" aria-busy={isMaking.value}>
        {board.map((_, cell) => square(cell))}
        {showsEdges.value && <Edges topology={topology} bows={BOWS} cell={edgeCell} />}
      </div>
    </div>
  );
}
