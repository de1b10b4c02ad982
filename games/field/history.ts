import { signal } from '@preact/signals';

const MOST_REMEMBERED = 200;

/** Undo and redo over whole states. */
export class History<State> {
  private readonly past = signal<readonly State[]>([]);
  private readonly future = signal<readonly State[]>([]);
  private lastGesture: unknown;

  get canUndo(): boolean {
    return this.past.value.length > 0;
  }

  get canRedo(): boolean {
    return this.future.value.length > 0;
  }

  /** Call it with the state that is about to be left. Changes in a row with one `gesture` are undone together. */
  remember(state: State, gesture?: unknown): void {
    if (gesture === undefined || gesture !== this.lastGesture) {
      this.past.value = [...this.past.value, state].slice(-MOST_REMEMBERED);
    }
    this.future.value = [];
    this.lastGesture = gesture;
  }

  undo(present: State): State | undefined {
    return this.move(present, this.past, this.future);
  }

  redo(present: State): State | undefined {
    return this.move(present, this.future, this.past);
  }

  private move(present: State, from: typeof this.past, to: typeof this.past): State | undefined {
    const state = from.value.at(-1);
    if (state === undefined) return undefined;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, present];
    this.lastGesture = undefined;
    return state;
  }
}
