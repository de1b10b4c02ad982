import { Container, Graphics, Sprite, Texture } from 'pixi.js';
import { palette } from '../../assets/palette.ts';
import type { Stage } from '../../engine/browser.ts';
import type { CameraData, Rect, World } from '../../engine/index.ts';
import type { ColourLayer } from '../shared/colour-layer.ts';
import type { Playback } from '../shared/playback.ts';
import { WaveView } from '../shared/wave-view.ts';
import type { Brief } from './recipe.ts';
import { HEAT_MAPS, paintHeat, type View } from './views.ts';

/** The brackets that show where a run ended stuck, in CSS pixels. */
const FINDER_SIZE = 48;

/** One run, seen through the shared camera and cut off at the edges of a rectangle of the page. */
export class Pane {
  readonly wave: WaveView;
  private readonly container = new Container();
  private readonly backing = new Sprite({ texture: Texture.WHITE, tint: palette.ink });
  private readonly opening = new Graphics().rect(0, 0, 1, 1).fill(palette.ink);
  private readonly heat: ColourLayer;
  private readonly finder: Sprite;
  private playback: Playback | undefined;
  private painted = '';

  constructor(stage: Stage, { time }: World, { model, plan }: Brief) {
    this.wave = new WaveView(stage.textures, time, model, plan);
    this.heat = this.wave.addLayer();
    this.finder = this.wave.container.addChild(
      new Sprite({ texture: stage.textures.get('meadow/cursor'), anchor: 0.5, visible: false }),
    );
    this.container.addChild(this.backing, this.wave.container, this.opening);
    this.container.mask = this.opening;
    stage.overlay.addChild(this.container);
  }

  show(playback: Playback): void {
    this.playback = playback;
    this.painted = '';
    this.wave.show(playback);
  }

  place({ x, y, width, height }: Rect, camera: CameraData): void {
    this.container.position.set(x, y);
    this.backing.setSize(width, height);
    this.opening.scale.set(width, height);
    this.wave.container.scale.set(camera.zoom);
    this.wave.container.position.set(width / 2 - camera.x * camera.zoom, height / 2 - camera.y * camera.zoom);
  }

  /** A heat map that finds no time left waits for a later frame. */
  draw(view: View, budgetMs: number): void {
    const { playback, heat, wave } = this;
    const state = `${view} ${playback?.version}`;
    if (view !== 'picture' && playback && state !== this.painted && budgetMs > 0) {
      paintHeat(HEAT_MAPS[view], playback, heat);
      this.painted = state;
    }
    heat.sprite.visible = view !== 'picture';
    wave.showsPropagation = view === 'picture';
    wave.draw(budgetMs);
    this.pointAtConflict();
  }

  destroy(): void {
    this.wave.destroy();
    this.container.destroy({ children: true, context: true });
  }

  private pointAtConflict(): void {
    const { playback, finder, wave } = this;
    const conflict = playback?.isOver ? playback.run.conflict : undefined;
    finder.visible = conflict !== undefined;
    if (!conflict) return;
    const { x, y, width, height } = wave.rectOf(wave.layout.spotsOf(conflict.cell)[0]);
    finder.position.set(x + width / 2, y + height / 2);
    finder.setSize(Math.max(1.5 * width, FINDER_SIZE / wave.container.scale.x));
  }
}
