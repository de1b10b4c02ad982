import { InputError, type JobClient, type JobOptions, readSudoku, SUDOKU_LEVELS, sudokuClashes } from 'collapse-arcade';
import type { ComponentType } from 'preact';
import type { Game } from '../../engine/index.ts';
import { type SceneContext, type Setting, setting } from '../shell/index.ts';
import type { jobs } from './jobs.ts';
import type { Stepper } from './stepper.ts';

export const TAB_NAMES = { sudoku: 'Sudoku', expedition: 'Expedition', timetable: 'Timetable' };

/** A pasted puzzle, as 81 digits, or nothing. */
const puzzle: Setting<string> = {
  fallback: '',
  expects: '81 cells that do not clash',
  format: String,
  parse(text) {
    try {
      const grid = readSudoku(text);
      return sudokuClashes(grid).length === 0 ? grid.join('') : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  },
};

export const settings = {
  tab: setting.choice(['sudoku', 'expedition', 'timetable'], 'sudoku'),
  edges: setting.flag(true),
  level: setting.choice(SUDOKU_LEVELS, 'medium'),
  puzzle,
  length: setting.choice(['short', 'normal', 'long'], 'normal'),
};

export interface TabContext extends SceneContext<typeof settings> {
  game: Game;
  worker: JobClient<typeof jobs>;
}

/** A tab's state. It lasts as long as the scene, and only the open tab follows the link. */
export interface Session {
  readonly stepper: Stepper;
  /** Puts the settings of its work in progress, if it has any, in the link. */
  resume(): void;
  /** Starts on whatever the link asks for, unless that is what it has. */
  follow(): void;
  close(): void;
  /** Runs with every fixed update while it is open. */
  tick?(seconds: number): void;
  openFile?(file: File): Promise<void>;
  restart(): void;
  snapshot(): object;
}

export interface Tab {
  session: Session;
  strap: string;
  View: ComponentType;
  Settings: ComponentType;
}

/** Lets one job at a time run: starting another, or leaving the scene, cancels it. */
export class OneJob {
  private controller?: AbortController;

  constructor(private readonly context: TabContext) {}

  start(work: (options: JobOptions<unknown>) => Promise<void>, failed: (error: unknown) => void): void {
    this.cancel();
    this.controller = new AbortController();
    const { signal } = this.controller;
    const { game, scope } = this.context;
    if (scope.left) return;
    game.world.waitFor(work({ signal }).catch((error) => signal.aborted || scope.left || failed(error)));
  }

  cancel(): void {
    this.controller?.abort();
  }
}
