import { computed, signal } from '@preact/signals';

const MOST_STEPS = 200;

/** A value with undo and redo. */
export class History<Value> {
  readonly #line;
  readonly present = computed((): Value => this.#line.value.states[this.#line.value.at]);
  readonly canUndo = computed((): boolean => this.#line.value.at > 0);
  readonly canRedo = computed((): boolean => this.#line.value.at < this.#line.value.states.length - 1);

  constructor(first: Value) {
    this.#line = signal({ states: [first], at: 0 });
  }

  startOver(first: Value): void {
    this.#line.value = { states: [first], at: 0 };
  }

  record(next: Value): void {
    const { states, at } = this.#line.value;
    const kept = [...states.slice(Math.max(0, at + 1 - MOST_STEPS), at + 1), next];
    this.#line.value = { states: kept, at: kept.length - 1 };
  }

  /** Undoes (-1) or redoes (1), and says whether there was anything to. */
  move(step: 1 | -1): boolean {
    const { states, at } = this.#line.value;
    if (!(at + step in states)) return false;
    this.#line.value = { states, at: at + step };
    return true;
  }
}
