import type { Rules } from 'collapse-arcade';
import type { Extent } from './layout.ts';
import { Playback, type RunReading } from './playback.ts';
import type { PlayReport, PlayRequest } from './playback-job.ts';
import { WaveCopy } from './wave-copy.ts';

/** How long the worker may go on before it reports. */
const SLICE_MS = 25;

/** The way to a worker's `playbackJob`. */
export interface Remote<Order> {
  ask(request: PlayRequest<Order>): Promise<PlayReport | undefined>;
  /** Is given each move while it is under way, for a hand-stepped clock to wait for. */
  waitFor(move: Promise<unknown>): void;
  /** Called if a move fails twice. The playback then stands still for good. */
  fail(error: unknown): void;
}

let nextId = 0;

/** A playback whose run is in a worker, where no step can hold up the page. It moves between calls of `work`. */
export class RemotePlayback<Order> extends Playback {
  run: RunReading;
  readonly extent: Extent;
  private readonly wave: WaveCopy;
  private isMoving = false;
  private isHalted = false;
  private hasStopped = false;

  /** `rules` are those of the order's model. */
  static async open<Order>(remote: Remote<Order>, order: Order, rules: Rules): Promise<RemotePlayback<Order>> {
    const id = nextId++;
    const report = (await remote.ask({ id, order, goal: 0, ms: 0 })) as Required<PlayReport>;
    return new RemotePlayback(remote, { id, order }, rules, report);
  }

  private constructor(
    private readonly remote: Remote<Order>,
    private readonly beginning: { id: number; order: Order },
    rules: Rules,
    report: Required<PlayReport>,
  ) {
    const { extent, options, weights } = report.setting;
    super(report.decidedAt.length, options);
    this.extent = extent;
    this.wave = new WaveCopy({ ...rules, weights }, report.patch);
    this.run = this.read(report);
  }

  /** Also while a move is under way, as `position` is then about to change whatever has been asked for since. */
  override get isSeeking(): boolean {
    return !this.hasStopped && (this.isMoving || super.isSeeking);
  }

  override seek(position: number): void {
    super.seek(position);
    this.isHalted = false;
  }

  /** A move that is under way still counts, as undoing it would mean starting again. */
  override halt(): void {
    super.halt();
    this.isHalted = true;
  }

  /** The page's own thread is not kept at all. Without a budget, the worker goes all the way before it reports. */
  work(budgetMs = Infinity): void {
    if (this.isMoving || !this.isSeeking) return;
    this.isMoving = true;
    const move = this.move(budgetMs < Infinity ? SLICE_MS : Infinity).catch((error) => {
      if (!this.hasStopped) this.remote.fail(error);
      this.hasStopped = true;
    });
    this.remote.waitFor(
      move.finally(() => {
        this.isMoving = false;
        this.isReturning &&= this.isSeeking;
      }),
    );
  }

  /** The worker drops its old runs by itself. */
  dispose(): void {
    this.hasStopped = true;
  }

  private async move(ms: number): Promise<void> {
    const { remote, beginning, goal } = this;
    let report = await remote.ask({ id: beginning.id, goal, ms }).catch(() => undefined);
    // A run is repeatable, so one that went down with its worker can be begun again.
    if (!this.hasStopped) report ??= await remote.ask({ ...beginning, goal, ms });
    if (!report || this.hasStopped) return;
    if (this.isHalted) this.goal = report.position;
    if (report.hasRewound || report.setting) {
      this.rewinds++;
      this.isReturning = true;
    }
    this.wave.apply(report.patch);
    this.run = this.read(report);
    for (const listener of this.listeners) for (const cell of report.patch.cells) listener(cell);
  }

  private read({ position, latest, progress, result, decidedAt, contradictions }: PlayReport): RunReading {
    const { wave } = this;
    const { status, conflict, stats } = result;
    this.position = position;
    this.furthest = Math.max(this.furthest, position);
    this.latest = latest;
    this.decidedAt.set(decidedAt);
    this.contradictions.set(contradictions);
    this.version++;
    if (status !== 'running') this.length = position;
    return { wave, status, conflict, stats, progress, result: () => ({ ...result, tiles: wave.tiles() }) };
  }
}
