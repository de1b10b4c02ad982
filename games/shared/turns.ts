/** Gives jobs a frame each, longest waiting first, so that work which falls due together shares no frame's time. */
export class Turns {
  private readonly queue = new Set<() => void>();
  private isServing = false;

  /** Jobs that are many and small may go `perFrame` at a time. */
  constructor(private readonly perFrame = 1) {}

  /** A job that is already waiting keeps its place, and is done once. */
  add(job: () => void): void {
    this.queue.add(job);
    if (!this.isServing) this.serveNextFrame();
  }

  remove(job: () => void): void {
    this.queue.delete(job);
  }

  private serveNextFrame(): void {
    this.isServing = true;
    requestAnimationFrame(() => {
      const due = [...this.queue].slice(0, this.perFrame);
      this.isServing = false;
      // Before the jobs, in case one throws.
      if (this.queue.size > due.length) this.serveNextFrame();
      for (const job of due) if (this.queue.delete(job)) job();
    });
  }
}

/** The page's one queue for work that fills a frame. */
export const turns = new Turns();
