import type { Host } from './host.ts';
import { mixer } from './sound.ts';

/** Work that is cut off by leaving its scene may never settle, so this stops waiting for it then. */
function unlessAborted(work: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const giveUp = () => resolve();
    signal.addEventListener('abort', giveUp);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}

/** `window.arcade`, the handle for the browser console and for scripts. */
export function createHandle(host: Host) {
  const running = () => {
    if (!host.visit || !host.hasArrived) throw new Error(host.failure ?? 'The scene is still loading.');
    return host.visit;
  };
  return {
    /** The route's name, once the scene has loaded. */
    get scene() {
      return host.visit && host.hasArrived ? host.entry.name : undefined;
    },
    /** The running game, with its world, camera and timings. */
    get game() {
      return host.visit?.game;
    },
    /** The scene's settings, as signals: `arcade.settings.seed.value = '7'`. */
    get settings() {
      return host.visit?.settings;
    },
    /** Runs fixed updates, each after the generation that it needs, and draws once. */
    async step(count = 1): Promise<void> {
      if (!Number.isInteger(count) || count < 0) throw new Error('arcade.step takes a whole number of updates.');
      await host.loaded;
      const { game, manualClock, scope } = running();
      if (!manualClock) throw new Error('arcade.step needs clock=manual in the link.');
      try {
        await unlessAborted(game.step(count), scope.signal);
      } catch (error) {
        host.fail(error);
        throw error;
      }
    },
    snapshot(): object {
      const { game, snapshot } = running();
      return { entities: game.world.entities.length, paused: game.paused, ...snapshot?.() };
    },
    /** What the page holds now, for finding leaks. */
    resources: () => ({ textures: host.display.textureCount, sounds: mixer.soundCount }),
  };
}
