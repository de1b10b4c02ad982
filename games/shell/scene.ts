import type { ReadonlySignal } from '@preact/signals';
import type { ComponentType } from 'preact';
import type { SceneAudio, Stage } from '../../engine/browser.ts';
import type { Game, Scope } from '../../engine/index.ts';
import type { Settings, SettingsSpec } from './settings.ts';

/** How the menus present a scene. Every card loads with the first page, so it imports only two addresses. */
export interface Card {
  title: string;
  /** What it is and how to play, in one line. */
  line: string;
  /** Lower comes first. */
  order: number;
  /** The addresses of a 16×16 icon and a 160×90 picture. */
  icon: string;
  picture?: string;
}

export interface SceneContext<Spec extends SettingsSpec = SettingsSpec> {
  scope: Scope;
  stage: Stage;
  audio: SceneAudio;
  /** A signal for each setting, and `seed`. Writing one updates the link without reloading the scene. */
  settings: Settings<Spec>;
  /** False when the link had no seed, as when coming from a menu: the moment to resume saved work. */
  seedGiven: boolean;
  /** True with `clock=manual`, when only `arcade.step` moves time. */
  manualClock: boolean;
  /** Calls back after any of these signals change, until the scene is left. */
  onChange(signals: readonly ReadonlySignal<unknown>[], changed: () => void): void;
  /** Leaves the scene for the error screen. */
  fail(error: unknown): void;
}

export interface RunningScene {
  game: Game;
  /** The scene's panel, HUD and dialogs. */
  ui?: ComponentType;
  /** Replaces the card's line at the top of the page. */
  strap?: string | ReadonlySignal<string>;
  /** Plain data for `arcade.snapshot()`. */
  snapshot?(): object;
  /** What Restart in the pause menu does. Without it, the scene is loaded again from its link. */
  restart?(): void;
}

export interface SceneDefinition<Spec extends SettingsSpec = SettingsSpec> {
  settings?: Spec;
  /** For games played against the clock: open the pause menu when the window loses focus. */
  pausesOnBlur?: boolean;
  /** Controls that are not actions, for the pause menu: `{ 'Pick a cell': 'Click or tap it' }`. */
  controls?: Record<string, string>;
  start(context: SceneContext<Spec>): RunningScene | Promise<RunningScene>;
}

export const defineScene = <Spec extends SettingsSpec>(scene: SceneDefinition<Spec>) => scene;
