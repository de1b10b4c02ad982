import { Graphics } from 'pixi.js';
import { prefersReducedMotion, type Stage } from '../../../engine/browser.ts';
import { Camera, frameCamera, type World } from '../../../engine/index.ts';
import { PictureSprite } from '../../shared/picture-sprite.ts';
import type { Workshop } from '../sets/workshop.ts';
import { type BlockSettings, cellWithin, layersShown } from '../settings.ts';
import { Site } from '../site.ts';
import { BlockSprites } from './block-sprites.ts';
import { drawBoard, drawMarker } from './guides.ts';
import type { Painter, Painting } from './painter.ts';
import { Projection, seenCell, sideFor } from './projection.ts';

/** How long the sun takes to come out over a finished world. */
const FADE_SECONDS = 0.3;
const [BOARD, SPRITES, PAINTING, MARKER] = [0, 1, 2, 3];

/** Shows a world as sprites while it goes up, and as one painting, with shadows, once it stands. */
export class WorldView {
  readonly #board = new Graphics({ zIndex: BOARD });
  readonly #marker = new Graphics({ zIndex: MARKER });
  #sprites?: BlockSprites;
  #lit?: { painting: Painting; sprite: PictureSprite };
  #sunshine = 0;
  /** What each part was last drawn from. */
  readonly #drawn = new Map<string, readonly unknown[]>();

  constructor(
    private readonly stage: Stage,
    private readonly painter: Painter,
    private readonly settings: BlockSettings,
    private readonly workshop: Workshop,
  ) {
    stage.world.addChild(this.#board, this.#marker);
  }

  /** The finished world as the settings would have it, once the worker has drawn that. */
  paintingOf(world: World): Painting | undefined {
    const { painting, sheet } = this.painter;
    const isCurrent = painting?.result === world.single(Site).result && painting?.turn === sheet?.turn;
    return isCurrent && painting?.layers === layersShown(this.settings) ? painting : undefined;
  }

  /** A `lateUpdate` system's work. */
  prepare(world: World): void {
    const { settings } = this;
    const side = sideFor(this.workshop.set.value, settings.size.value);
    this.painter.follow(world, { turn: settings.turn.value, side }, layersShown(settings));
    const gain = prefersReducedMotion() ? 1 : world.time.unscaledDelta / FADE_SECONDS;
    this.#sunshine = world.single(Site).isFinished && this.paintingOf(world) ? Math.min(1, this.#sunshine + gain) : 0;
  }

  /** A `render` system's work. */
  draw(world: World): void {
    const { size, turn: wantedTurn, 'first-cell': first } = this.settings;
    const site = world.single(Site);
    const side = sideFor(this.workshop.set.value, size.value);
    const { sheet } = this.painter;
    const hasSprites = sheet !== undefined && sheet.set === site.order?.set && sheet.side === side;
    // The board waits for the turned sprites, so that the two turn together.
    const turn = hasSprites ? sheet.turn : wantedTurn.value;
    const projection = new Projection(size.value, { turn, side });

    if (this.#differs('frame', projection.width, projection.height)) {
      const camera = world.single(Camera);
      // The farthest corner of the top layer is nearly always air, and the board reaches below the picture.
      camera.bounds = { x: 0, y: 2 * side, width: projection.width, height: projection.height };
      frameCamera(camera, camera.bounds);
    }
    if (this.#differs('guides', size.value, turn, side, first.value)) {
      drawBoard(this.#board, projection);
      this.#marker.clear();
      if (first.value)
        drawMarker(this.#marker, projection, seenCell(cellWithin(first.value, size.value), size.value, turn));
    }
    this.#marker.visible = !site.isFinished;

    if (hasSprites && this.#sprites?.sheet !== sheet) {
      this.#sprites?.destroy();
      this.#sprites = this.stage.world.addChild(Object.assign(new BlockSprites(sheet), { zIndex: SPRITES }));
    }
    const isLit = this.#drawPainting(this.paintingOf(world));
    if (!this.#sprites) return;
    this.#sprites.visible = hasSprites && !isLit;
    const [layers, now] = [layersShown(this.settings), Math.min(world.time.ticks, site.stillAt)];
    if (this.#sprites.visible && this.#differs('sprites', sheet, site.blocks, site.shown, layers, now)) {
      this.#sprites.lay(site, projection, layers, now);
    }
  }

  /** Says whether it covers the sprites. */
  #drawPainting(painting?: Painting): boolean {
    if (this.#lit?.painting !== painting) {
      this.#lit?.sprite.destroy();
      this.#lit = painting && { painting, sprite: this.stage.world.addChild(smoothedWhenShrunk(painting)) };
    }
    if (this.#lit) this.#lit.sprite.alpha = this.#sunshine;
    return painting !== undefined && this.#sunshine === 1;
  }

  #differs(part: string, ...from: unknown[]): boolean {
    const before = this.#drawn.get(part);
    this.#drawn.set(part, from);
    return !before || from.some((value, index) => value !== before[index]);
  }
}

/** Enlarged it stays crisp; shrunk to fit a phone, its rows of roof tiles would otherwise shimmer. */
function smoothedWhenShrunk({ picture }: Painting): PictureSprite {
  const sprite = Object.assign(new PictureSprite(picture), { zIndex: PAINTING });
  Object.assign(sprite.texture.source, { autoGenerateMipmaps: true, minFilter: 'linear', mipmapFilter: 'linear' });
  return sprite;
}
