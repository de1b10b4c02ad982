import { existsSync, readdirSync } from 'node:fs';

const games = new URL('../../games/', import.meta.url);

/** Every scene's name, found as the shell finds them. */
export const SCENES = readdirSync(games).filter((name) => existsSync(new URL(`${name}/card.ts`, games)));

/** A window small enough to draw quickly without a GPU, and still laid out as a desktop. */
export const SMALL_WINDOW = { viewport: { width: 760, height: 500 } };

/** Draws, and gives a 32×32 thumbnail of the canvas as one number per pixel. */
export const thumbnail = (tab): Promise<number[]> =>
  tab.page.evaluate(() => {
    window.watched = true;
    window.arcade.game.draw();
    window.watched = false;
    const context = new OffscreenCanvas(32, 32).getContext('2d');
    context.imageSmoothingEnabled = false;
    context.drawImage(document.querySelector('canvas'), 0, 0, 32, 32);
    return [...new Uint32Array(context.getImageData(0, 0, 32, 32).data.buffer)];
  });

/** Runs in the page. While `window.crashes` is set, a worker that is given a job crashes. */
export function crashWorkersOnRequest() {
  window.Worker = class extends Worker {
    postMessage(...args) {
      if (window.crashes) this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' }));
      else super.postMessage(...args);
    }
  };
}

export const setCrashing = (tab, crashes: boolean) => tab.page.evaluate((value) => (window.crashes = value), crashes);

/** A headless tab is never hidden, so the page is only told that it is. */
export const setHidden = (tab, hidden: boolean) =>
  tab.page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    dispatchEvent(new Event(value ? 'blur' : 'focus'));
  }, hidden);
