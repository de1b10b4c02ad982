import { effect, signal, untracked } from '@preact/signals';
import { randomSeed } from 'collapse-arcade';
import { connectDevices, type Display, SceneAudio, Stage, startLoop } from '../../engine/browser.ts';
import {
  FIXED_DELTA,
  type Game,
  nextTask,
  type Rect,
  resizeCamera,
  SceneManager,
  type Scope,
} from '../../engine/index.ts';
import { catalog, type Entry, findEntry, HOME, loadDefinition } from './catalog.ts';
import { steerFocus } from './focus.ts';
import { currentLink, keepLinkCurrent } from './links.ts';
import { framesDrawn } from './live.ts';
import { messageOf, notify } from './notices.ts';
import { parseRoute, type Route } from './route.ts';
import type { RunningScene, SceneContext, SceneDefinition } from './scene.ts';
import { readSettings, writeSettings } from './settings.ts';
import { mixer, playUiSound } from './sound.ts';

/** A running scene, with what it was lent. */
export type Visit = RunningScene & SceneContext & { definition: SceneDefinition };

/** Plays whichever scene the address names. */
export class Host {
  entry: Entry = catalog[0];
  /** Why the scene is not running, if it failed. */
  failure: string | undefined;
  /** Settles when the latest scene has loaded or failed. */
  loaded: Promise<void> = Promise.resolve();
  /** False until the scene is on the page and drawn. Up to then it lies under the loading screen. */
  hasArrived = false;
  readonly pauseMenuOpen = signal(false);
  /** The inspector's pause, which leaves the picture uncovered. */
  readonly frozen = signal(false);
  private readonly scenes = new SceneManager<Visit>();

  constructor(
    readonly display: Display,
    /** Brings the page up to date, before it returns, and tells the area that panels leave free. */
    private readonly page: { render(): void; view(): Rect },
  ) {}

  get visit(): Visit | undefined {
    return this.scenes.current;
  }

  follow(hash: string): void {
    const route = parseRoute(hash);
    const entry = findEntry(route.name || HOME);
    if (!entry) notify(`There is no scene called "${route.name.slice(0, 24)}". Here is the front door.`, 'problem');
    this.entry = entry ?? findEntry(HOME) ?? catalog[0];
    this.failure = undefined;
    document.title = `${this.entry.title} · Collapse Arcade`;
    this.loaded = this.load({ ...route, name: this.entry.name, query: entry ? route.query : new URLSearchParams() });
  }

  restart(): void {
    this.pauseMenuOpen.value = false;
    if (this.visit?.restart) this.guard(() => this.visit?.restart?.());
    else this.follow(this.visit ? new URL(currentLink()).hash : location.hash);
  }

  setPauseMenu(open: boolean): void {
    if (!this.visit || open === this.pauseMenuOpen.value) return;
    this.pauseMenuOpen.value = open;
    playUiSound(open ? 'pause' : 'resume');
  }

  /** One frame of a frozen game. */
  singleStep(): void {
    const game = this.visit?.game;
    if (!game) return;
    game.paused = false;
    this.guard(() => game.frame(FIXED_DELTA));
    game.paused = true;
  }

  /** Fits the canvas and the camera to the page, and draws, as resizing a canvas clears it. */
  layOut(): void {
    const game = this.visit?.game;
    if (!game || !this.hasArrived) return;
    this.fit(game);
    this.guard(() => game.draw());
  }

  fail(error: unknown): void {
    console.error(error);
    this.failure = messageOf(error);
    try {
      this.scenes.leave();
    } finally {
      this.page.render();
    }
  }

  private fit({ camera }: Game): void {
    resizeCamera(camera, { ...this.display.fit(), view: this.page.view() });
  }

  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  private async load(route: Route): Promise<void> {
    try {
      const visit = await this.scenes.load((scope) => this.start(route, scope));
      if (visit) await this.arrive(visit);
    } catch (error) {
      this.fail(error);
    }
  }

  private async start(route: Route, scope: Scope): Promise<Visit> {
    this.hasArrived = this.pauseMenuOpen.value = this.frozen.value = false;
    this.page.render();
    const definition = await loadDefinition(route.name);
    scope.signal.throwIfAborted();
    const spec = definition.settings ?? {};
    const { settings, problems } = readSettings(spec, route.query, randomSeed());
    if (problems.length > 0) notify(problems.slice(0, 3).join(' '), 'problem');
    keepLinkCurrent(scope, () => ({ ...route, query: writeSettings(spec, settings) }));

    const onChange: SceneContext['onChange'] = (signals, changed) => {
      let seen = signals.map((source) => source.peek());
      const watch = () => {
        const before = seen;
        seen = signals.map((source) => source.value);
        if (seen.some((value, index) => value !== before[index])) untracked(() => this.guard(changed));
      };
      scope.onLeave(effect(watch));
    };
    const fail = (error: unknown) => {
      if (!scope.left) this.fail(error);
    };
    const stage = new Stage(this.display, scope);
    const audio = new SceneAudio(mixer, scope);
    const seedGiven = route.query.has('seed');
    const context = { scope, stage, audio, settings, seedGiven, manualClock: route.manualClock, onChange, fail };
    return { ...(await definition.start(context)), ...context, definition };
  }

  /** Each of these is slow the first time, so the page gets a turn between them. */
  private async arrive(visit: Visit): Promise<void> {
    const { game, stage, scope } = visit;
    const stages = [
      () => this.page.render(),
      () => this.fit(game),
      () => stage.textures.upload(this.display),
      () => game.draw(),
      () => stage.show(game),
      () => game.draw(),
    ];
    for (const advance of stages) {
      if (scope.left) return;
      advance();
      await nextTask();
    }
    if (!scope.left) this.play(visit);
  }

  private play({ game, scope, stage, audio, manualClock, definition }: Visit): void {
    const { signal } = scope;
    const { canvas } = this.display;
    const updateHud = () => {
      framesDrawn.value++;
    };
    audio.hear(game);
    game.addSystems({ render: [updateHud] });
    scope.onLeave(
      effect(() => {
        game.paused = this.pauseMenuOpen.value || this.frozen.value;
        game.world.input.releaseAll();
      }),
    );
    if (definition.pausesOnBlur) {
      addEventListener('blur', () => this.setPauseMenu(true), { signal });
      document.addEventListener('visibilitychange', () => document.hidden && this.setPauseMenu(true), { signal });
    }
    const pollGamepads = connectDevices(game, canvas, signal, (button) => {
      if (button === 'start') this.setPauseMenu(!this.pauseMenuOpen.value);
      return steerFocus(button);
    });
    const frame = (seconds: number) => {
      pollGamepads();
      this.guard(() => game.frame(seconds));
    };
    if (!manualClock) startLoop(frame, signal);
    // The host's listener comes after the scene's, so that render textures are whole again when it draws.
    stage.onContextRestored(() => this.layOut());
    this.hasArrived = true;
    canvas.focus({ preventScroll: true });
    this.layOut();
    this.page.render();
  }
}
