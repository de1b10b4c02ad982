import { Container } from 'pixi.js';
import { Camera, worldToScreen } from '../components/camera.ts';
import { Particles } from '../components/particles.ts';
import { SpriteRenderer, TextRenderer } from '../components/sprite.ts';
import { Bitmap, TileMap } from '../components/tile-map.ts';
import type { Game } from '../core/game.ts';
import type { Scope } from '../core/scope.ts';
import type { World } from '../core/world.ts';
import { type Display, prefersReducedMotion } from './display.ts';
import { Mirror } from './mirror.ts';
import { Textures } from './textures.ts';
import { bitmapView, createText, particlesView, spriteView, textView, tileMapView } from './views.ts';

/** What one scene draws. Everything added to its containers is destroyed when the scene is left. */
export class Stage {
  /** Behind the world, in CSS pixels. */
  readonly backdrop = new Container();
  /** Seen through the camera. Entities are mirrored here, and a `zIndex` sorts among their layers. */
  readonly world = new Container({ sortableChildren: true });
  /** In front of the world, in CSS pixels. */
  readonly overlay = new Container();
  readonly textures: Textures;
  private readonly root = new Container({ children: [this.backdrop, this.world, this.overlay] });

  constructor(
    readonly display: Display,
    private readonly scope: Scope,
  ) {
    this.textures = new Textures(scope);
    scope.onLeave(() => this.root.destroy({ children: true, context: true, style: true }));
  }

  /** For render textures, which come back blank from a lost context. */
  onContextRestored(redraw: () => void): void {
    this.display.canvas.addEventListener('webglcontextrestored', redraw, { signal: this.scope.signal });
  }

  /** Loads a font and draws with it unseen, so that its first use holds up no frame. Failing that, another stands in. */
  async loadFont(font: string, size: number, text: string): Promise<void> {
    await document.fonts.load(`${size}px "${font}"`).catch(() => undefined);
    const object = createText();
    Object.assign(object.style, { fontFamily: font, fontSize: size });
    await this.display.rehearse(Object.assign(object, { text }));
  }

  /** Mirrors the game's entities, and ends its `render` phase with doing so and drawing them. */
  show(game: Game): void {
    const mirrors = [
      new Mirror(this.world, TileMap, () => tileMapView(this.textures)),
      new Mirror(this.world, Bitmap, bitmapView),
      new Mirror(this.world, SpriteRenderer, () => spriteView(this.textures)),
      new Mirror(this.world, TextRenderer, textView),
      new Mirror(this.world, Particles, particlesView),
    ];
    this.scope.onLeave(() => {
      for (const mirror of mirrors) mirror.clear();
    });
    const mirrorEntities = (world: World) => {
      for (const mirror of mirrors) mirror.update(world);
    };
    const drawStage = (world: World) => {
      this.aim(world);
      this.display.draw(this.root, game.camera.background);
    };
    mirrorEntities(game.world);
    game.addSystems({ render: [mirrorEntities, drawStage] });
  }

  private aim(world: World): void {
    const camera = world.single(Camera);
    const shake = prefersReducedMotion() ? 0 : camera.shake;
    const beat = world.time.ticks;
    const origin = worldToScreen(camera, { x: shake * Math.sin(beat * 2.1), y: shake * Math.cos(beat * 1.7) });
    const snap = (value: number) => Math.round(value * camera.pixelRatio) / camera.pixelRatio;
    this.world.position.set(snap(origin.x), snap(origin.y));
    this.world.scale.set(camera.zoom);
  }
}
