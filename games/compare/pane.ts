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
/** By how much a picture that is fitted to its pane may miss it through rounding. */
const SLACK = 0.5;

/** One run, seen through the shared camera and cut off at the edges of a rectangle of the page. */
export class Pane {
  readonly wave: WaveView;
  private readonly container = new Container();
  private readonly backing = new Sprite({ texture: Texture.WHITE, tint: palette.ink });
  private readonly opening = new Graphics({ visible: false }).rect(0, 0, 1, 1).fill(palette.ink);
  private readonly heat: ColourLayer;
  private readonly finder: Sprite;
  private playback: Playback | undefined;
  private painted = '';
  private overflows = false;
  /** Whether this run has shown the mark of a contradiction, which is larger than its cell. */
  private hasMarks = false;

  constructor(stage: Stage, { time }: World, { model, plan }: Brief) {
    this.wave = new WaveView(stage.textures, time, model, plan);
    this.heat = this.wave.addLayer();
    this.finder = this.wave.container.addChild(
      new Sprite({ texture: stage.textures.get('meadow/cursor'), anchor: 0.5, visible: false }),
    );
    this.container.addChild(this.backing, this.wave.container, this.opening);
    stage.overlay.addChild(this.container);
  }

  show(playback: Playback): void {
    this.playback = playback;
    this.painted = '';
    this.hasMarks = false;
    this.wave.show(playback);
  }

  place({ x, y, width, height }: Rect, camera: CameraData): void {
    this.container.position.set(x, y);
    this.backing.setSize(width, height);
    this.opening.scale.set(width, height);
    this.wave.container.scale.set(camera.zoom);
    this.wave.container.position.set(width / 2 - camera.x * camera.zoom, height / 2 - camera.y * camera.zoom);
    const { position, scale } = this.wave.container;
    const [right, bottom] = [position.x + this.wave.width * scale.x, position.y + this.wave.height * scale.y];
    this.overflows = Math.min(position.x, position.y, width - right, height - bottom) < -SLACK;
    this.clip();
  }

  draw(view: View, budgetMs: number): void {
    const { playback, heat, wave } = this;
    const state = `${view} ${playback?.version}`;
    if (view !== 'picture' && playback && state !== this.painted) {
      paintHeat(HEAT_MAPS[view], playback, heat);
      this.painted = state;
    }
    heat.sprite.visible = view !== 'picture';
    wave.showsPropagation = view === 'picture';
    wave.draw(budgetMs);
    this.pointAtConflict();
    this.hasMarks ||= wave.isMarked || this.finder.visible;
    this.clip();
  }

  destroy(): void {
    this.wave.destroy();
    this.container.destroy({ children: true, context: true });
  }

  /** A mask takes two more draw calls, so there is one only while something may reach over the edge. */
  private clip(): void {
    const isNeeded = this.overflows || this.hasMarks;
    if (this.opening.visible === isNeeded) return;
    this.opening.visible = isNeeded;
    this.container.mask = isNeeded ? this.opening : null;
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
