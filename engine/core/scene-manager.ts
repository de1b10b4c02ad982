import type { Game } from './game.ts';
import { nextTask } from './next-task.ts';
import { Scope } from './scope.ts';

/** Holds the one scene that is playing, and frees each before the next one loads. */
export class SceneManager<Scene extends { readonly game: Game }> {
  current: Scene | undefined;
  private scope: Scope | undefined;

  /** Gives `undefined` if another load overtook this one. A scene that fails is freed before its error is thrown. */
  async load(start: (scope: Scope) => Scene | Promise<Scene>): Promise<Scene | undefined> {
    this.leave();
    const scope = new Scope();
    this.scope = scope;
    try {
      const scene = await start(scope);
      // Building a scene and first drawing it are both long, so the page gets a turn between them.
      await nextTask();
      if (scope.left) {
        scene.game.end();
        return undefined;
      }
      this.current = scene;
      return scene;
    } catch (error) {
      if (scope.left) return undefined;
      this.leave();
      throw error;
    }
  }

  leave(): void {
    const { scope, current } = this;
    this.scope = this.current = undefined;
    try {
      scope?.leave();
    } finally {
      current?.game.end();
    }
  }
}
