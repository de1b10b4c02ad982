/** The lifetime of one visit to a scene. Whatever must end with the scene hangs on it. */
export class Scope {
  private readonly controller = new AbortController();
  private readonly cleanUps: (() => void)[] = [];

  /** Aborts on leaving. Give it to `addEventListener`, `fetch` and jobs. */
  readonly signal = this.controller.signal;

  get left(): boolean {
    return this.signal.aborted;
  }

  /** Runs on leaving, last added first; at once if the scene was left while it was still loading. */
  onLeave(cleanUp: () => void): void {
    if (this.left) cleanUp();
    else this.cleanUps.push(cleanUp);
  }

  /** Every clean-up runs even if one throws. The errors are thrown together afterwards. */
  leave(): void {
    this.controller.abort();
    const errors: unknown[] = [];
    for (const cleanUp of this.cleanUps.splice(0).reverse()) {
      try {
        cleanUp();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw new AggregateError(errors, 'A scene could not free all that it held.');
  }
}
