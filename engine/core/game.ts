import { Camera } from '../components/camera.ts';
import type { Action } from '../input/actions.ts';
import { FIXED_DELTA } from './time.ts';
import { World } from './world.ts';

export type System = (world: World) => void;

/** `input` and `fixedUpdate` run once per tick, 60 times a second; the others once per frame. */
export type Phase = 'input' | 'fixedUpdate' | 'update' | 'lateUpdate' | 'render';

export type Systems = Partial<Record<Phase, readonly System[]>>;

export interface GameOptions {
  systems?: Systems;
  /** What the player can do. Devices are bound to these, and the pause menu lists them. */
  actions?: readonly Action[];
}

export interface SystemTiming {
  readonly phase: Phase;
  readonly system: System;
  /** Milliseconds spent so far while `profiling` was on. */
  ms: number;
}

/** A longer frame slows the game down instead of making it leap. */
const LONGEST_FRAME = 0.1;
/** Keeps sums of frame lengths that should equal a whole tick from starting another. */
const ROUNDING = 1e-7;

/** A world and the systems that run on it. It has no clock of its own: a page or a test advances it. */
export class Game {
  readonly world = new World();
  readonly camera = this.world.add(this.world.spawn('Main camera'), Camera());
  readonly actions: readonly Action[];
  /** While paused only `lateUpdate` and `render` run, with a `delta` of 0. */
  paused = false;
  profiling = false;
  private readonly phases: Record<Phase, SystemTiming[]> = {
    input: [],
    fixedUpdate: [],
    update: [],
    lateUpdate: [],
    render: [],
  };

  constructor({ systems = {}, actions = [] }: GameOptions = {}) {
    this.actions = actions;
    this.addSystems(systems);
  }

  /** Appends to each phase. The page adds what draws to a game whose rules need no renderer. */
  addSystems(systems: Systems): void {
    for (const phase of Object.keys(this.phases) as Phase[]) {
      for (const system of systems[phase] ?? []) this.phases[phase].push({ phase, system, ms: 0 });
    }
  }

  get timings(): SystemTiming[] {
    return Object.values(this.phases).flat();
  }

  /** One whole frame that lasts this many real seconds. */
  frame(seconds: number): void {
    this.simulate(Math.min(seconds, LONGEST_FRAME));
    this.draw();
  }

  /** Plays for a while at a frame rate, without waiting for anything. */
  play(seconds: number, framesPerSecond = 60): void {
    for (let left = Math.round(seconds * framesPerSecond); left > 0; left--) this.frame(1 / framesPerSecond);
  }

  /** Runs 60 Hz frames, and then draws once. Each of them, and the draw, waits for the work given to `world.waitFor`. */
  async step(frames = 1): Promise<void> {
    const { pending } = this.world;
    for (let left = frames; left > 0 || pending.size > 0; ) {
      if (pending.size > 0) await Promise.all(pending);
      else {
        this.simulate(FIXED_DELTA);
        left--;
      }
    }
    this.draw();
  }

  draw(): void {
    this.run('render');
  }

  /** Stops every system for good and frees every entity. */
  end(): void {
    for (const timings of Object.values(this.phases)) timings.length = 0;
    for (const entity of this.world.entities) this.world.destroy(entity);
    this.world.flush();
    this.world.pending.clear();
  }

  private simulate(seconds: number): void {
    const { time, input } = this.world;
    const scaled = this.paused ? 0 : seconds * time.scale;
    time.unscaledDelta = seconds;
    for (time.ahead -= scaled; time.ahead < -ROUNDING; time.ahead += FIXED_DELTA) this.tick();
    time.delta = scaled;
    if (!this.paused) this.run('update');
    this.run('lateUpdate');
    input.endFrame();
    // No tick will come for presses made while time stands still.
    if (this.paused || time.scale === 0) input.endTick();
    this.world.flush();
  }

  private tick(): void {
    const { time, input } = this.world;
    time.delta = FIXED_DELTA;
    input.beginTick();
    this.run('input');
    this.run('fixedUpdate');
    input.endTick();
    time.ticks++;
    this.world.flush();
  }

  private run(phase: Phase): void {
    for (const timing of this.phases[phase]) {
      const start = this.profiling ? performance.now() : undefined;
      timing.system(this.world);
      if (start !== undefined) timing.ms += performance.now() - start;
    }
  }
}
