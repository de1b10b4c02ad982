import { Container, Sprite } from 'pixi.js';
import { palette } from '../../assets/palette.ts';
import type { Stage } from '../../engine/browser.ts';
import type { Game, Rect } from '../../engine/index.ts';
import { ColourLayer } from '../shared/colour-layer.ts';
import { FlowerBed } from '../shared/flower-bed.ts';
import type { Layout } from '../shared/layout.ts';
import { PictureSprite } from '../shared/picture-sprite.ts';
import { WaveView } from '../shared/wave-view.ts';
import { Easel, type Exhibit } from './easel.ts';
import { type Output, resultOf } from './output.ts';
import { sampleExhibit } from './sample-exhibit.ts';
import type { Studio } from './studio.ts';
import type { Tools } from './tools.ts';

/** How long repainting may take in one frame. */
const REPAINT_MS = 1.5;
/** More pins than this would hide the picture, and are not drawn. */
const MOST_PIN_HEADS = 2000;

/** A cell's width, but never so small a part of the output that it could be missed. */
const markSizeIn = ({ columns, rows, spotWidth }: Layout) => spotWidth * Math.max(1, columns / 32, rows / 32);

/** The picture of one output, with the layers over it. */
interface Canvas extends Exhibit {
  output: Output;
  view?: WaveView;
  wildcards: ColourLayer;
  brush: ColourLayer;
}

/** Draws the studio: the output and its sample, pins, the brush and the cell that is being looked at. */
export class Board {
  private readonly easel: Easel;
  private canvas: Canvas | undefined;
  private sample: (Exhibit & { key: string }) | undefined;
  private pinHeads = new Container();
  private cursor = new Sprite();
  private brushShown = '';
  private wildcardsShown: unknown;

  constructor(
    private readonly stage: Stage,
    private readonly game: Game,
    private readonly studio: Studio,
    private readonly tools: Tools,
  ) {
    this.easel = new Easel(stage, game.camera);
  }

  /** The output as it is drawn, without the marks over it. */
  get surface(): Container | undefined {
    return this.canvas?.view?.surface;
  }

  get showsPlants(): boolean {
    return this.surface instanceof FlowerBed;
  }

  showAll(): void {
    this.easel.showAll();
  }

  show(output: Output): void {
    const canvas = this.canvasFor(output);
    this.canvas = canvas;
    const isMeadow = this.showsPlants;
    const key = `${output.recipe.modelKey} ${isMeadow} ${output.sample.title}`;
    if (this.sample?.key !== key) {
      this.sample?.container.destroy({ children: true });
      this.sample = { ...sampleExhibit(this.stage, output, isMeadow), key };
    }
    this.tools.unit = canvas.view?.unit ?? 1;
    this.brushShown = '';
    this.wildcardsShown = undefined;
    if (output.mode === 'cell') canvas.view?.show(output.playback);
    this.placePins(canvas);
    this.easel.hang(canvas, this.sample);
  }

  /** A `render` system. */
  readonly drawBoard = (): void => {
    const { canvas, studio } = this;
    if (!canvas) return;
    this.drawBrush(canvas);
    this.drawWildcards(canvas);
    if (canvas.view) canvas.view.animated = studio.choices.link.animate.value;
    canvas.view?.draw(studio.growth.hasBudget ? REPAINT_MS : Infinity);
    this.easel.draw();
  };

  /** Edits and new seeds keep the view, so that only the plants that change have to sprout. */
  private canvasFor(output: Output): Canvas {
    const keyOf = ({ mode, recipe, width, height, pixelWidth, pixelHeight }: Output) =>
      JSON.stringify([mode, recipe.modelKey, width, height, pixelWidth, pixelHeight]);
    const { canvas: former, stage } = this;
    if (former?.view && keyOf(former.output) === keyOf(output)) return { ...former, output };
    if (former?.view) former.view.destroy();
    else former?.container.destroy({ children: true });

    const view =
      output.mode === 'cell'
        ? new WaveView(stage.textures, this.game.world.time, output.model, output.extent)
        : undefined;
    const container = view?.container ?? new Container();
    const { width, height } =
      output.mode === 'simple' ? container.addChild(new PictureSprite(output.picture)) : (view as WaveView);
    const [wildcards, brush] = [new ColourLayer(output.layout), new ColourLayer(output.layout)];
    this.pinHeads = new Container();
    this.cursor = new Sprite({ texture: stage.textures.get('meadow/cursor'), anchor: 0.5 });
    const marks = container.addChild(new Container({ scale: view?.unit ?? 1 }));
    marks.addChild(wildcards.sprite, brush.sprite, this.pinHeads, this.cursor);
    return { output, view, container, width, height, wildcards, brush, caption: 'Grown from it' };
  }

  private placePins({ output, view }: Canvas): void {
    const { layout, groundwork } = output;
    for (const head of this.pinHeads.removeChildren()) head.destroy();
    if (!view) this.markStuckCell(output);
    if (!view || groundwork.pins.length > MOST_PIN_HEADS) return;
    for (const pin of groundwork.pins) {
      const rect = layout.rectOf(layout.spotOf(pin));
      const size = markSizeIn(layout);
      const head = this.pinHeads.addChild(new Sprite(this.stage.textures.get('meadow/pinned')));
      head.setSize(size);
      head.position.set(rect.x + rect.width - size, rect.y);
    }
  }

  /** A `WaveView` marks its own. */
  private markStuckCell(output: Output): void {
    const { layout } = output;
    const { conflict } = resultOf(output);
    if (!conflict) return;
    const { x, y, width, height } = layout.rectOf(layout.spotsOf(conflict.cell)[0]);
    const mark = this.pinHeads.addChild(
      new Sprite({ texture: this.stage.textures.get('meadow/stuck-1'), anchor: 0.5 }),
    );
    mark.position.set(x + width / 2, y + height / 2);
    mark.setSize(markSizeIn(layout));
  }

  private drawBrush({ output: { layout }, brush, view }: Canvas): void {
    const { hovered, selected, stroke, tool, brushReach } = this.tools;
    const spot = selected.value >= 0 ? selected.value : tool.value === 'look' ? hovered : -1;
    this.cursor.visible = spot >= 0;
    if (spot >= 0) this.frameSpot(layout.rectOf(spot));

    const shown = `${tool.value} ${brushReach} ${hovered} ${stroke?.size}`;
    brush.sprite.visible = tool.value !== 'look' && view !== undefined;
    if (shown === this.brushShown || !brush.sprite.visible) return;
    this.brushShown = shown;
    const colour = tool.value === 'erase' ? palette.ink : palette.cream;
    brush.clear();
    if (hovered >= 0) for (const covered of layout.around(hovered, brushReach)) brush.setSpot(covered, colour, 0.35);
    for (const covered of stroke ?? []) brush.setSpot(covered, colour, 0.65);
    brush.flush();
  }

  private frameSpot({ x, y, width, height }: Rect): void {
    const smallest = 22 / this.game.camera.zoom / this.tools.unit;
    this.cursor.position.set(x + width / 2, y + height / 2);
    this.cursor.setSize(Math.max(1.15 * width, smallest), Math.max(1.15 * height, smallest));
  }

  private drawWildcards({ output, wildcards }: Canvas): void {
    const isWanted = this.studio.choices.link['show-wildcards'].value && output.recipe.settings.wildcard !== undefined;
    wildcards.sprite.visible = isWanted;
    if (!isWanted) return;
    const { wildcards: cells } = resultOf(output);
    if (cells === this.wildcardsShown) return;
    this.wildcardsShown = cells;
    wildcards.clear();
    for (const cell of cells) wildcards.setCell(cell, palette.violet, 0.65);
    wildcards.flush();
  }
}
