import type { Point } from '../core/geometry.ts';
import type { Action, Gesture } from './actions.ts';
import type { Input } from './input.ts';

/** In CSS pixels. */
const TAP_SLACK = 8;
const SWIPE_LENGTH = 24;
const HOLDER = 'pointer';

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

/** Reads presses, taps, swipes, drags and pinches from the raw movements of fingers and the mouse. */
export class Gestures {
  private readonly contacts = new Map<number, Point>();
  private start: Point = { x: 0, y: 0 };
  private stage: 'still' | 'dragging' | 'swiped' | 'panning' = 'still';

  constructor(
    private readonly input: Input,
    private readonly actions: readonly Action[],
  ) {}

  /** `main` is false for the mouse's other buttons, which only pan. */
  down(id: number, at: Point, main = true): void {
    this.contacts.set(id, at);
    if (this.contacts.size > 1 || !main) {
      this.stage = 'panning';
      this.letGo();
      return;
    }
    this.stage = 'still';
    this.start = at;
    Object.assign(this.input.pointer, at, { down: true, over: true });
    this.begin('press');
  }

  move(id: number, at: Point): void {
    const { pointer } = this.input;
    const last = this.contacts.get(id);
    Object.assign(pointer, at, { over: true });
    if (!last) return;
    this.contacts.set(id, at);
    if (this.stage === 'panning') this.pan(id, last, at);
    else this.drag(last, at);
  }

  up(id: number): void {
    if (!this.contacts.delete(id)) return;
    if (this.stage === 'still') this.begin('tap');
    this.letGo();
  }

  cancel(): void {
    this.contacts.clear();
    this.letGo();
  }

  private drag(last: Point, at: Point): void {
    const length = distance(this.start, at);
    if (this.stage === 'still' && length < TAP_SLACK) return;
    const from = this.stage === 'still' ? this.start : last;
    this.input.pointer.dragX += at.x - from.x;
    this.input.pointer.dragY += at.y - from.y;
    if (this.stage === 'swiped') return;
    this.stage = length < SWIPE_LENGTH ? 'dragging' : 'swiped';
    if (this.stage === 'dragging') return;
    const across = at.x - this.start.x;
    const down = at.y - this.start.y;
    if (Math.abs(across) > Math.abs(down)) this.begin(across < 0 ? 'swipeLeft' : 'swipeRight');
    else this.begin(down < 0 ? 'swipeUp' : 'swipeDown');
  }

  private pan(id: number, last: Point, at: Point): void {
    const { pointer } = this.input;
    pointer.panX += (at.x - last.x) / this.contacts.size;
    pointer.panY += (at.y - last.y) / this.contacts.size;
    const other = [...this.contacts].find(([otherId]) => otherId !== id)?.[1];
    if (!other) return;
    pointer.zoom *= Math.max(1, distance(at, other)) / Math.max(1, distance(last, other));
    pointer.x = (at.x + other.x) / 2;
    pointer.y = (at.y + other.y) / 2;
  }

  private begin(gesture: Gesture): void {
    for (const action of this.actions) if (action.gestures?.includes(gesture)) this.input.press(action, HOLDER);
  }

  private letGo(): void {
    this.input.pointer.down = false;
    this.input.releaseAll(HOLDER);
  }
}
