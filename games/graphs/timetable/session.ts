import { batch, computed, signal } from '@preact/signals';
import { fileLimits } from 'collapse-arcade';
import { messageOf, notify, SmallRecord } from '../../shell/index.ts';
import { Stepper } from '../stepper.ts';
import { OneJob, type Session, type TabContext } from '../tab.ts';
import { carriedOver } from './edits.ts';
import { exampleSchool } from './example.ts';
import { readWork, type Work, workSchema } from './files.ts';
import type { Plan } from './planner.ts';
import { RemoteWalkthrough } from './remote-walkthrough.ts';
import { placesOf, type School } from './school.ts';

const record = new SmallRecord({ key: 'graphs.school', label: 'school', version: 1, schema: workSchema });

const MOST_UNDONE = 100;

const unplanned = (school: School, seed: string): Work => ({ seed, school, lessons: placesOf(school).map(() => null) });

/** The school being edited. Each edit is planned at once, moving as few lessons as it can. */
export class TimetableSession implements Session {
  /** While an edit cannot be met, `lessons` is what is left of the last timetable that could. */
  readonly work;
  readonly school = computed((): School => this.work.value.school);
  /** Undefined while the solver works. */
  readonly plan = signal<Plan | undefined>(undefined);
  /** The cells that the last edit changed. */
  readonly moved = signal<readonly number[]>([]);
  readonly past = signal<readonly Work[]>([]);
  readonly future = signal<readonly Work[]>([]);
  readonly stepper: Stepper<RemoteWalkthrough> = new Stepper(() => {
    const { worker, game } = this.context;
    return new RemoteWalkthrough(this.work.value, (request) => worker.run('walkTimetable', request), game.world);
  }, 0.12);
  private readonly job: OneJob;
  private hasWork: boolean;

  constructor(private readonly context: TabContext) {
    const saved = record.read();
    this.hasWork = saved !== undefined;
    this.work = signal(
      saved ? { ...saved, lessons: carriedOver(saved, saved.school) } : unplanned(exampleSchool(), ''),
    );
    this.job = new OneJob(context);
  }

  resume(): void {
    if (this.hasWork) this.context.settings.seed.value = this.work.value.seed;
  }

  follow(): void {
    const seed = this.context.settings.seed.value;
    if (!this.hasWork) this.take(unplanned(this.school.value, seed));
    else if (seed !== this.work.value.seed) this.replace(unplanned(this.school.value, seed));
    else if (!this.plan.value) this.take(this.work.value);
  }

  edit(school: School): void {
    this.replace({ ...this.work.value, school, lessons: carriedOver(this.work.value, school) });
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** Plans the same school from nothing. */
  restart(): void {
    this.replace(unplanned(this.school.value, this.work.value.seed));
  }

  openExample(): void {
    this.replace(unplanned(exampleSchool(), this.work.value.seed));
    notify('The example school is back.', 'info', { label: 'Undo', run: () => this.context.scope.left || this.undo() });
  }

  async openFile(file: File): Promise<void> {
    const work = readWork(new Uint8Array(await file.slice(0, fileLimits.textBytes + 1).arrayBuffer()), file.name);
    this.replace({ ...work, seed: this.work.value.seed, lessons: carriedOver(work, work.school) });
  }

  /** Gives up on the plan in hand. */
  cancel(): void {
    this.job.cancel();
    this.plan.value = { status: 'too hard', reasons: ['Planning was cancelled.'] };
  }

  close(): void {
    this.job.cancel();
  }

  snapshot(): object {
    const plan = this.plan.value;
    return {
      ...this.work.value,
      status: plan?.status ?? 'planning',
      reasons: plan && 'reasons' in plan ? plan.reasons : [],
    };
  }

  private travel(from: TimetableSession['past'], to: TimetableSession['past']): void {
    const work = from.value.at(-1);
    if (!work) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, this.work.value];
    this.take(work);
    if (this.context.settings.tab.value === 'timetable') this.resume();
  }

  private replace(work: Work): void {
    this.past.value = [...this.past.value, this.work.value].slice(-MOST_UNDONE);
    this.future.value = [];
    this.take(work);
  }

  private take(work: Work): void {
    const { seed, school, lessons: before, comforts } = work;
    this.stepper.stop();
    this.keep(work, undefined, []);
    this.job.start(
      async (options) => {
        const plan = await this.context.worker.run('planTimetable', { seed, school, before, comforts }, options);
        const planned = plan.status === 'done' ? { ...work, lessons: plan.lessons, comforts: plan.comforts } : work;
        const moved = before.flatMap((old, cell) =>
          old && old.subject !== planned.lessons[cell]?.subject ? cell : [],
        );
        this.keep(planned, plan, moved);
      },
      (error) => (this.plan.value = { status: 'too hard', reasons: [`Planning failed: ${messageOf(error)}`] }),
    );
  }

  private keep(work: Work, plan: Plan | undefined, moved: number[]): void {
    this.hasWork = true;
    record.write(work);
    batch(() => {
      this.work.value = work;
      this.plan.value = plan;
      this.moved.value = moved;
    });
  }
}
