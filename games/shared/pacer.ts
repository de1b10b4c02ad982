/** Passes on the latest of the values that it is offered, at most once in so many milliseconds. */
export class Pacer<Value> {
  private waiting: [Value] | undefined;
  private rest: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly gapMs: number,
    private readonly take: (value: Value) => void,
  ) {}

  offer(value: Value): void {
    this.waiting = [value];
    if (this.rest === undefined) this.next();
  }

  /** Passes on at once whatever waits, and leaves no timer running. */
  flush(): void {
    const { waiting } = this;
    clearTimeout(this.rest);
    this.waiting = this.rest = undefined;
    if (waiting) this.take(...waiting);
  }

  private next(): void {
    const hasValue = this.waiting !== undefined;
    this.flush();
    if (hasValue) this.rest = setTimeout(() => this.next(), this.gapMs);
  }
}
