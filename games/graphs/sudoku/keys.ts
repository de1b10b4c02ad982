import type { SudokuPlay } from './play.ts';

const COMMANDS: Record<string, (play: SudokuPlay) => void> = {
  arrowleft: (play) => play.moveCursor(-1, 0),
  arrowright: (play) => play.moveCursor(1, 0),
  arrowup: (play) => play.moveCursor(0, -1),
  arrowdown: (play) => play.moveCursor(0, 1),
  backspace: (play) => play.enter(0),
  delete: (play) => play.enter(0),
  p: (play) => (play.usesPencil.value = !play.usesPencil.value),
  h: (play) => play.askForHint(),
  z: (play) => play.undo(),
  y: (play) => play.redo(),
};

/** Whether typing belongs to something else on the page. */
export const isInForm = ({ target }: Event) =>
  target instanceof Element && target.closest('input, select, textarea, dialog') !== null;

/** Carries out a key press, and tells whether it meant anything. Keys repeat here, as they do in a form. */
export function pressKey(play: SudokuPlay, event: KeyboardEvent): boolean {
  const key = event.key.toLowerCase();
  const isCommand = event.ctrlKey || event.metaKey;
  const movesTabs = key.startsWith('arrow') && (event.target as Element).closest?.('[role=tablist]');
  if (event.altKey || isInForm(event) || movesTabs || (isCommand && key !== 'z' && key !== 'y')) return false;
  // By position, as Shift changes the character. A keypad without Num Lock sends arrows.
  const digit = /^Digit(\d)$/.exec(event.code)?.[1] ?? /^\d$/.exec(key)?.[0];
  // Where Shift is what gives the digit, as on a French keyboard, it does not also pick the pencil.
  if (digit) play.enter(Number(digit), play.usesPencil.value !== (event.shiftKey && key !== digit));
  else COMMANDS[key === 'z' && event.shiftKey ? 'y' : key]?.(play);
  return digit !== undefined || key in COMMANDS;
}
