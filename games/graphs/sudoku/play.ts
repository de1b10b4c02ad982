import { batch, computed, signal } from '@preact/signals';
import { clamp } from '../../../engine/index.ts';
import { type Deduction, hintFor, unitsOf } from './hints.ts';
import { freshSheet, isSolved, markAll, type Sheet, toggleMark, write } from './sheet.ts';

const MIDDLE = 40;

/** The player's side of a puzzle: the cursor, the pencil, hints, undo and the clock. */
export class SudokuPlay {
  readonly sheet = signal(freshSheet(Array(81).fill(0)));
  readonly isSolved = computed(() => isSolved(this.sheet.value));
  readonly cursor = signal(MIDDLE);
  readonly usesPencil = signal(false);
  readonly seconds = signal(0);
  readonly hints = signal(0);
  /** A hint that has said where to look. Asking again carries it out. */
  readonly hint = signal<Deduction | undefined>(undefined);
  readonly message = signal('');
  /** The cells of the rows, columns and boxes that the last digit completed. */
  readonly completed = signal<readonly number[]>([]);
  readonly past = signal<readonly Sheet[]>([]);
  readonly future = signal<readonly Sheet[]>([]);
  private fraction = 0;

  constructor(private readonly sound: (name: string, rate?: number) => void) {}

  load({ sheet, seconds, hints }: { sheet: Sheet; seconds: number; hints: number }): void {
    this.show(sheet, [], []);
    this.seconds.value = seconds;
    this.hints.value = hints;
    this.cursor.value = sheet.board.includes(0) ? sheet.board.indexOf(0) : MIDDLE;
  }

  moveCursor(right: number, down: number): void {
    const cell = this.cursor.value;
    this.cursor.value = 9 * clamp(Math.floor(cell / 9) + down, 0, 8) + clamp((cell % 9) + right, 0, 8);
  }

  /** A digit, in ink or in pencil, or 0 to erase. The digit that is already there erases too. */
  enter(digit: number, inPencil = this.usesPencil.value): void {
    const [sheet, cell] = [this.sheet.value, this.cursor.value];
    if (!inPencil || digit === 0) this.ink(cell, digit === sheet.board[cell] ? 0 : digit);
    else if (this.change(toggleMark(sheet, cell, digit))) this.sound('graphs/pencil');
  }

  askForHint(): void {
    const { givens, board } = this.sheet.value;
    const given = this.hint.value;
    if (given) {
      this.cursor.value = given.cell;
      this.ink(given.cell, given.digit);
      this.message.value = given.reason;
      return;
    }
    this.hint.value = hintFor(givens, board);
    this.message.value = this.hint.value?.nudge ?? 'This puzzle has no solution.';
    this.hints.value++;
  }

  markAll(): void {
    this.change(markAll(this.sheet.value));
  }

  clear(): void {
    this.change(freshSheet(this.sheet.value.givens));
  }

  undo(): void {
    const sheet = this.past.value.at(-1);
    if (sheet) this.show(sheet, this.past.value.slice(0, -1), [...this.future.value, this.sheet.value]);
  }

  redo(): void {
    const sheet = this.future.value.at(-1);
    if (sheet) this.show(sheet, [...this.past.value, this.sheet.value], this.future.value.slice(0, -1));
  }

  /** Runs the clock, and tells whether it has reached another second. */
  spend(seconds: number): boolean {
    this.fraction += seconds;
    if (this.fraction < 1) return false;
    this.fraction--;
    this.seconds.value++;
    return true;
  }

  private ink(cell: number, digit: number): void {
    if (!this.change(write(this.sheet.value, cell, digit))) return;
    const { board } = this.sheet.value;
    const whole = unitsOf(cell).filter(({ cells }) => new Set(cells.map((at) => board[at]).filter(Boolean)).size === 9);
    this.completed.value = whole.flatMap((unit) => unit.cells);
    if (this.isSolved.value) this.sound('ui/win');
    else if (whole.length > 0) this.sound('graphs/line');
    else this.sound(digit ? 'graphs/ink' : 'graphs/pencil', 1 + digit / 12);
  }

  private change(sheet: Sheet): boolean {
    if (sheet === this.sheet.value) return false;
    this.show(sheet, [...this.past.value, this.sheet.value], []);
    return true;
  }

  private show(sheet: Sheet, past: readonly Sheet[], future: readonly Sheet[]): void {
    batch(() => {
      this.sheet.value = sheet;
      this.past.value = past;
      this.future.value = future;
      this.hint.value = undefined;
      this.message.value = '';
      this.completed.value = [];
    });
  }
}
