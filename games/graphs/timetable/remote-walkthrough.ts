import type { World } from '../../../engine/index.ts';
import type { Walkthrough } from '../stepper.ts';
import { type Lessons, placesOf, type School } from './school.ts';
import type { WalkReport, WalkRequest } from './walkthrough.ts';

let nextId = 0;

/** Follows a `TimetableWalkthrough` in a worker, as setting a school's problem up takes many frames. */
export class RemoteWalkthrough implements Walkthrough {
  isOver = false;
  focus = -1;
  lessons: Lessons;
  optionCounts: number[] = [];
  private readonly id = nextId++;

  constructor(
    private readonly work: { school: School; seed: string },
    private readonly ask: (request: WalkRequest) => Promise<WalkReport>,
    private readonly world: Pick<World, 'waitFor'>,
  ) {
    this.lessons = placesOf(work.school).map(() => null);
  }

  step(): Promise<string> {
    return this.make('step');
  }

  hurry(): Promise<string> {
    return this.make('hurry');
  }

  /** The worker frees a walkthrough when the next begins. */
  dispose(): void {}

  private make(move: WalkRequest['move']): Promise<string> {
    const { school, seed } = this.work;
    const answer = this.ask({ id: this.id, school, seed, move }).then(
      ({ remark, ...state }) => {
        Object.assign(this, state);
        return remark;
      },
      (error: Error) => {
        this.isOver = true;
        return `Planning failed: ${error.message}.`;
      },
    );
    this.world.waitFor(answer);
    return answer;
  }
}
