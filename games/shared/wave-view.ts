import { Container, Sprite, Texture } from 'pixi.js';
import { palette } from '../../assets/palette.ts';
import { prefersReducedMotion, type Stage } from '../../engine/browser.ts';
import type { Rect } from '../../engine/index.ts';
import { ColourLayer } from './colour-layer.ts';
import { FlowerBed } from './flower-bed.ts';
import { type Extent, Layout } from './layout.ts';
import type { ModelView } from './model-view.ts';
import { PictureSprite } from './picture-sprite.ts';
import { colourOf } from './pixels.ts';
import { growsPlants, PLANT_SIZE, plantOf } from './plants.ts';
import type { Playback, WaveReading } from './playback.ts';
import { WavePicture } from './wave-picture.ts';

/** More plants than this are drawn as plain pixels. */
export const MOST_PLANTS = 128 * 128;

const GLOW_SECONDS = 0.35;
/** One step may change hundreds of pixels, but only a few plants. */
const GLOW_OPACITY = { plants: 0.26, tiles: 0.12 };
/** The stuck mark is at least this share of the output's longer side, so that it is found among tiny cells. */
const SMALLEST_MARK = 1 / 26;

/**
 * Draws a playback: as a meadow where its colours are the meadow's, and otherwise as its tiles. It shows open cells
 * as blends, lights up the latest propagation and marks a contradiction. Call `loadMeadowArt` first.
 */
export class WaveView {
  /** Add it to the stage and place it. Its top left corner is the output's. */
  readonly container = new Container();
  /** The picture alone, without highlights or marks. */
  readonly surface: FlowerBed | PictureSprite;
  readonly layout: Layout;
  /** World units per pixel of the output. */
  readonly unit: number;
  readonly width: number;
  readonly height: number;
  /** Whether plants sprout and sway, and propagation fades. */
  animated = true;
  showsPropagation = true;

  private readonly picture: WavePicture;
  /** Holds what is measured in the output's pixels. */
  private readonly layerHolder = new Container();
  private readonly layers: ColourLayer[] = [];
  private readonly glow: ColourLayer;
  private readonly glowingSince = new Map<number, number>();
  private readonly stuckMark = new Sprite({ anchor: 0.5, visible: false });
  /** The cells to repaint, and when each changed. */
  private readonly stale = new Map<number, number>();
  private playback: Playback | undefined;
  private stopListening = () => {};
  /** True from a rewind until the playback has caught up, when what changes is not growth. */
  private isJumping = false;
  private rewinds = 0;

  constructor(
    private readonly textures: Stage['textures'],
    private readonly time: { readonly elapsed: number },
    model: ModelView,
    plan: Extent,
  ) {
    const layout = new Layout(model, plan);
    const isMeadow = layout.spotCount <= MOST_PLANTS && growsPlants(model);
    this.layout = layout;
    this.unit = isMeadow ? PLANT_SIZE : 1;
    this.width = plan.pixelWidth * this.unit;
    this.height = plan.pixelHeight * this.unit;
    this.picture = new WavePicture(model, plan, layout);
    this.surface = isMeadow
      ? new FlowerBed(textures, layout.columns, layout.rows)
      : new PictureSprite(this.picture.picture);
    const backing = new Sprite({ texture: Texture.WHITE, tint: palette.ink, width: this.width, height: this.height });
    backing.visible = !isMeadow;
    this.layerHolder.scale.set(this.unit);
    this.container.addChild(backing, this.surface, this.layerHolder, this.stuckMark);
    this.glow = this.addLayer();
  }

  /** Whether it shows a contradiction. */
  get isMarked(): boolean {
    return this.stuckMark.visible;
  }

  /** Follows a playback of this view's plan, or of another of the same size and tiles. */
  show(playback: Playback): void {
    this.stopListening();
    this.stopListening = playback.onChange((cell) => this.stale.set(cell, this.time.elapsed));
    this.playback = playback;
    this.picture.forgetBlends();
    this.rewinds = playback.rewinds;
    this.isJumping = false;
    for (let cell = 0; cell < playback.decidedAt.length; cell++) this.stale.set(cell, -Infinity);
  }

  /** A clear layer over the picture and the earlier layers. It is freed with the view. */
  addLayer(): ColourLayer {
    const layer = new ColourLayer(this.layout);
    this.layers.push(layer);
    this.layerHolder.addChild(layer.sprite);
    return layer;
  }

  /** A spot's place within the container. */
  rectOf(spot: number): Rect {
    const { x, y, width, height } = this.layout.rectOf(spot);
    return { x: x * this.unit, y: y * this.unit, width: width * this.unit, height: height * this.unit };
  }

  /** Call it in the `render` phase. Cells that do not fit the budget wait for the next call. */
  draw(budgetMs = Infinity): void {
    const seconds = this.time.elapsed;
    const { playback, surface } = this;
    if (!playback) return;
    const moves = this.animated && !prefersReducedMotion();
    this.isJumping ||= playback.rewinds !== this.rewinds;
    this.rewinds = playback.rewinds;
    // On the way back the run passes through its beginning, which must not flash up.
    if (!(playback.isReturning && playback.position < playback.furthest)) {
      this.repaint(playback.run.wave, moves && !this.isJumping, budgetMs);
      this.isJumping &&= this.stale.size > 0;
      this.lightUp(playback, seconds);
      this.markContradiction(playback, moves ? seconds : 0);
    }
    if (surface instanceof FlowerBed) surface.draw(moves ? seconds : undefined);
    for (const layer of this.layers) layer.flush();
  }

  destroy(): void {
    this.stopListening();
    this.container.destroy({ children: true });
  }

  private repaint(wave: WaveReading, isGrowth: boolean, budgetMs: number): void {
    const { stale, surface } = this;
    if (stale.size === 0) return;
    const deadline = performance.now() + budgetMs;
    for (const [cell, since] of stale) {
      const changedAt = isGrowth ? since : -Infinity;
      stale.delete(cell);
      this.picture.paint(cell, wave);
      if (surface instanceof FlowerBed) this.replant(surface, cell, wave, changedAt);
      if (changedAt > -Infinity && wave.tileAt(cell) < 0) this.glowingSince.set(cell, changedAt);
      if (performance.now() > deadline) break;
    }
    if (surface instanceof PictureSprite) surface.refresh(this.picture.changedRows);
  }

  private replant(bed: FlowerBed, cell: number, wave: WaveReading, at: number): void {
    const { picture } = this;
    for (const spot of this.layout.spotsOf(cell)) {
      const shown = picture.shownAt(spot);
      if (wave.tileAt(cell) >= 0) {
        bed.plant(spot, plantOf(shown), at);
        continue;
      }
      const possible = wave
        .optionsAt(cell)
        .reduce((bits, tile) => bits | (1 << plantOf(picture.pixelAt(spot, tile))), 0);
      bed.sow(spot, possible, colourOf(shown));
    }
  }

  /** What the latest step narrowed stays lit, so that a paused run shows it too. Earlier steps fade. */
  private lightUp({ latest, run }: Playback, seconds: number): void {
    const { glow, glowingSince } = this;
    const opacity = this.surface instanceof FlowerBed ? GLOW_OPACITY.plants : GLOW_OPACITY.tiles;
    glow.sprite.visible = this.showsPropagation;
    if (run.status !== 'done') for (const cell of latest?.changed ?? []) glowingSince.set(cell, seconds);
    for (const [cell, since] of glowingSince) {
      const strength = this.animated ? 1 - (seconds - since) / GLOW_SECONDS : Number(since === seconds);
      const isLit = strength > 0 && (since < seconds || run.status !== 'done');
      glow.setCell(cell, palette.butter, isLit ? strength * opacity : 0);
      if (!isLit) glowingSince.delete(cell);
    }
  }

  private markContradiction({ latest, run }: Playback, seconds: number): void {
    const { stuckMark } = this;
    const cell = latest ? latest.contradiction : (run.conflict?.cell ?? -1);
    stuckMark.visible = cell >= 0;
    if (cell < 0) return;
    const { x, y, width, height } = this.rectOf(this.layout.spotsOf(cell)[0]);
    stuckMark.texture = this.textures.get(`meadow/stuck-${Math.floor(seconds * 3) % 2}`);
    stuckMark.position.set(x + width / 2, y + height / 2);
    stuckMark.setSize(Math.max(width, SMALLEST_MARK * Math.max(this.width, this.height)));
  }
}
