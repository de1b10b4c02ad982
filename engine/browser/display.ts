// A renderer takes its pipes when it starts, which is before any scene that draws with them has loaded.
import 'pixi.js/graphics';
import 'pixi.js/mesh';
import 'pixi.js/particle-container';
import 'pixi.js/sprite-tiling';
import 'pixi.js/text';
import { Container, RenderTexture, Sprite, Texture, Ticker, WebGLRenderer } from 'pixi.js';
import type { Rect } from '../core/geometry.ts';
import { nextTask } from '../core/next-task.ts';

/** Beyond this, more pixels cost fill rate and show nothing more. */
const MAX_PIXEL_RATIO = 3;

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
// Asking the browser is too slow to do many times in every frame.
let isMotionReduced = reducedMotion.matches;
reducedMotion.addEventListener('change', ({ matches }) => (isMotionReduced = matches));

export const prefersReducedMotion = () => isMotionReduced;

/** The page's one canvas and WebGL context, which outlive every scene. */
export class Display {
  /** The colour that the canvas shows, if it shows nothing else. */
  private blank: number | undefined;

  private constructor(
    readonly canvas: HTMLCanvasElement,
    readonly renderer: WebGLRenderer,
  ) {}

  /** Rejects where the browser has no WebGL. */
  static async open(canvas: HTMLCanvasElement): Promise<Display> {
    // PixiJS's housekeeping would ask for animation frames of its own. It is done in `draw` instead.
    Ticker.system.autoStart = false;
    const renderer = new WebGLRenderer();
    await renderer.init({ canvas, antialias: false, roundPixels: true, skipExtensionImports: true });
    const display = new Display(canvas, renderer);
    await display.rehearse(new Sprite(Texture.WHITE));
    return display;
  }

  /**
   * Draws an object unseen, in a task of its own, and destroys it. PixiJS builds a shader, and the browser a font, on
   * first use, which would otherwise be felt in a frame.
   */
  async rehearse(object: Container): Promise<void> {
    await nextTask();
    const container = new Container({ children: [object] });
    const target = RenderTexture.create({ width: 1, height: 1 });
    if (!this.renderer.context.isLost) this.renderer.render({ container, target });
    container.destroy({ children: true, style: true });
    target.destroy(true);
    await nextTask();
  }

  /** Textures now on the GPU. */
  get textureCount(): number {
    return this.renderer.texture.managedTextures.filter(Boolean).length;
  }

  /** Matches the drawing buffer to the canvas's size and the screen's density, and tells both. */
  fit(): { screen: Rect; pixelRatio: number } {
    const width = Math.max(1, this.canvas.clientWidth);
    const height = Math.max(1, this.canvas.clientHeight);
    const pixelRatio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    this.blank = undefined;
    this.renderer.resize(width, height, pixelRatio);
    return { screen: { x: 0, y: 0, width, height }, pixelRatio };
  }

  /**
   * Draws a container of layers. It does nothing if they are empty and were so before, or while the context is lost.
   * PixiJS uploads textures again once it is back.
   */
  draw(container: Container, background: number): void {
    if (this.renderer.context.isLost) return;
    const isBlank = container.children.every(({ children }) => children.length === 0);
    if (isBlank && this.blank === background) return;
    this.blank = isBlank ? background : undefined;
    this.renderer.background.color = background;
    this.renderer.render({ container });
    Ticker.system.update();
  }
}
