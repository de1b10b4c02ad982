import { Run, type SudokuGrid, sudokuCellName, sudokuProblem } from 'collapse-arcade';
import type { Walkthrough } from '../stepper.ts';
import { explainNext } from './hints.ts';

/** The solver's work, slowed to one digit a step: what a move of its run settles at once is shown cell by cell. */
export class SudokuWalkthrough implements Walkthrough {
  board: number[];
  focus = -1;
  private readonly run: Run;
  /** The board before each guess that still stands. */
  private readonly guesses: number[][] = [];

  constructor(givens: SudokuGrid, seed: string) {
    this.board = [...givens];
    this.run = new Run(sudokuProblem(givens), { seed, traversal: 'fewest', onStuck: 'backtrack' });
  }

  get isOver(): boolean {
    return this.run.status === 'done' ? !this.board.includes(0) : this.run.status !== 'running';
  }

  step(): string {
    return this.reveal() ?? this.move();
  }

  hurry(): string {
    this.focus = -1;
    if (this.run.advance() !== 'done') return 'There is no solution.';
    this.board = Array.from(this.run.wave.tiles(), (tile) => tile + 1);
    const { decisions, backtracks } = this.run.stats;
    if (decisions === 0) return 'Solved by deduction alone.';
    return `Solved. Guesses: ${decisions}, of which taken back: ${backtracks}.`;
  }

  dispose(): void {
    this.run.dispose();
  }

  private show(cell: number, digit: number): void {
    this.focus = cell;
    this.board = this.board.with(cell, digit);
  }

  private reveal(): string | undefined {
    const { wave, conflict } = this.run;
    const settled = this.board.findIndex((digit, cell) => !digit && wave.tileAt(cell) >= 0);
    if (settled < 0 || conflict) return undefined;
    const explained = explainNext(this.board);
    const isExplained = explained && wave.tileAt(explained.cell) === explained.digit - 1;
    const cell = isExplained ? explained.cell : settled;
    this.show(cell, wave.tileAt(cell) + 1);
    return isExplained ? explained.reason : `Only ${this.board[cell]} is left for ${sudokuCellName(cell)}.`;
  }

  private move(): string {
    const step = this.run.step();
    if (!step) return this.hurry();
    const what = `${step.tile + 1} at ${sudokuCellName(step.cell)}`;
    const sequel = step.contradiction < 0 ? '' : ` That leads to a dead end at ${sudokuCellName(step.contradiction)}.`;
    if (step.kind === 'decide') {
      this.guesses.push(this.board);
      this.show(step.cell, step.tile + 1);
      return `Nothing more follows, so the solver guesses ${what}.${sequel}`;
    }
    this.board = this.guesses.pop() ?? this.board;
    this.focus = step.cell;
    return `It takes back the ${what}, and rules it out.${sequel}`;
  }
}
