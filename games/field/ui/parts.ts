import type { Board } from '../board.ts';
import type { Opening } from '../opening.ts';
import type { Saving } from '../saving.ts';
import type { Studio } from '../studio.ts';
import type { Tools } from '../tools.ts';

/** All that the studio's controls act on. */
export interface Parts {
  studio: Studio;
  tools: Tools;
  board: Board;
  opening: Opening;
  saving: Saving;
}

/** The solver's messages, which begin in lower case and have no full stop, as sentences. */
export const sentence = (text: string) =>
  `${text.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1))}${text.endsWith('.') ? '' : '.'}`;

export const percent = (share: number) => (share > 0 && share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`);
