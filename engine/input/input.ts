import type { Action } from './actions.ts';

/** The mouse or first finger, in CSS pixels from the canvas's corner. Movements are those of this frame. */
export class Pointer {
  x = 0;
  y = 0;
  /** Whether it is over the picture. A lifted finger stays where it was. */
  over = false;
  down = false;
  /** Movement with one finger or the main button. */
  dragX = 0;
  dragY = 0;
  /** Movement with two fingers or another button. */
  panX = 0;
  panY = 0;
  /** The factor by which the wheel or a pinch asks to zoom. */
  zoom = 1;
}

class Edges {
  readonly pressed = new Set<Action>();
  readonly released = new Set<Action>();

  clear(): void {
    // Clearing allocates, and nearly every frame has nothing to clear.
    if (this.pressed.size > 0) this.pressed.clear();
    if (this.released.size > 0) this.released.clear();
  }
}

/**
 * The state of each action. Devices, autopilots and tests all drive it through `press` and `release`.
 * Each press is seen by exactly one tick and one frame, however the two rates compare.
 */
export class Input {
  readonly pointer = new Pointer();
  private readonly holders = new Map<Action, Set<string>>();
  private readonly tickEdges = new Edges();
  private readonly frameEdges = new Edges();
  private edges = this.frameEdges;

  held(action: Action): boolean {
    return (this.holders.get(action)?.size ?? 0) > 0;
  }

  pressed(action: Action): boolean {
    return this.edges.pressed.has(action);
  }

  released(action: Action): boolean {
    return this.edges.released.has(action);
  }

  /** -1, 0 or 1. */
  axis(negative: Action, positive: Action): number {
    return Number(this.held(positive)) - Number(this.held(negative));
  }

  /** An action is held until every holder (a key, a finger, a script) has let go. */
  press(action: Action, holder = 'script'): void {
    const holders = this.holders.get(action) ?? new Set();
    if (holders.has(holder)) return;
    this.holders.set(action, holders.add(holder));
    this.tickEdges.pressed.add(action);
    this.frameEdges.pressed.add(action);
  }

  release(action: Action, holder = 'script'): void {
    if (!this.holders.get(action)?.delete(holder) || this.held(action)) return;
    this.tickEdges.released.add(action);
    this.frameEdges.released.add(action);
  }

  tap(action: Action): void {
    this.press(action, 'tap');
    this.release(action, 'tap');
  }

  /** Lets go of all that one holder holds, or of everything, as when the window loses focus. */
  releaseAll(only?: string): void {
    for (const [action, holders] of this.holders) {
      for (const holder of holders) if (only === undefined || holder === only) this.release(action, holder);
    }
  }

  beginTick(): void {
    this.edges = this.tickEdges;
  }

  endTick(): void {
    this.tickEdges.clear();
    this.edges = this.frameEdges;
  }

  endFrame(): void {
    const { pointer } = this;
    pointer.dragX = pointer.dragY = pointer.panX = pointer.panY = 0;
    pointer.zoom = 1;
    this.frameEdges.clear();
  }
}
