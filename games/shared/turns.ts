/** Gives jobs a frame each, longest waiting first, so that work which falls due together shares no frame's time. */
export class Turns {
  private readonly queue = new Set<() => void>();
  private isServing = false;

  constructor(private readonly requestFrame: (serve: () => void) => void) {}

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
    this.requestFrame(() => {
      const [job] = this.queue;
      this.isServing = false;
      if (!job) return;
      this.queue.delete(job);
      // Before the job, in case that throws.
      if (this.queue.size > 0) this.serveNextFrame();
      job();
    });
  }
}

export const turns = new Turns((serve) => requestAnimationFrame(serve));
