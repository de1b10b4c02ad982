import type { Stage } from '../../engine/browser.ts';
import { clamp, controlCamera, type Game, type Rect, type World } from '../../engine/index.ts';
import { Comparison } from './game.ts';
import { contains, fitCamera } from './lens.ts';
import { Pane } from './pane.ts';
import type { Brief } from './recipe.ts';
import type { Timeline } from './timeline.ts';
import type { View } from './views.ts';

/** How long repainting all four may take in one frame, which rises with the cells of each. */
const REPAINT_MS = { least: 0.6, perCell: 0.001, most: 6 };
/** And before the first tick, under the loading screen. */
const FIRST_PAINT_MS = 12;

function onWholePixels({ x, y, width, height }: Rect): Rect {
  const [left, top] = [Math.round(x), Math.round(y)];
  return { x: left, y: top, width: Math.round(x + width) - left, height: Math.round(y + height) - top };
}

const fitsSamePanes = (a: Brief, b: Brief) =>
  a.model === b.model &&
  a.plan.topology.width === b.plan.topology.width &&
  a.plan.topology.height === b.plan.topology.height &&
  a.size.width === b.size.width &&
  a.size.height === b.size.height;

/** Draws the four runs into the openings that the page leaves for them, all through the game's one camera. */
export class Screen {
  private openings: readonly Rect[] = [];
  private unmeasured: readonly Element[] | undefined;
  private panes: Pane[] = [];
  private shown: Timeline | undefined;
  private turns = 0;

  constructor(
    private readonly stage: Stage,
    private readonly game: Game,
    private readonly view: { readonly value: View },
  ) {
    game.camera.wholeZoom = false;
    const { timeline } = game.world.single(Comparison);
    if (timeline) this.show(timeline);
  }

  /** The page calls this whenever it has laid the panels out. They are measured when they are next drawn. */
  moveTo(elements: readonly Element[]): void {
    this.unmeasured = elements;
  }

  /** For changes of layout, which come after a frame's drawing. */
  redraw(): void {
    this.game.draw();
  }

  showAll(): void {
    this.game.camera.framed = this.game.camera.bounds;
  }

  /** A `lateUpdate` system. The camera's controls zoom about a point of its view, so it borrows the pointer's pane. */
  readonly steerCamera = (world: World): void => {
    const { camera } = this.game;
    const { view } = camera;
    const opening = this.openings.find((rect) => contains(rect, world.input.pointer)) ?? this.openings[0];
    if (!opening) return;
    fitCamera(camera, opening);
    camera.view = opening;
    controlCamera(world);
    camera.view = view;
  };

  /** A `render` system. */
  readonly drawPanes = (world: World): void => {
    const { timeline, hasBudget } = world.single(Comparison);
    if (timeline && timeline !== this.shown) this.show(timeline);
    this.measure();
    const { panes, openings } = this;
    const { camera } = this.game;
    this.stage.overlay.visible = openings.length > 0;
    if (openings.length === 0) return;
    fitCamera(camera, openings[0]);
    for (const [at, pane] of panes.entries()) pane.place(openings[at], camera);
    if (timeline?.isJumping) return;
    const { least, perCell, most } = REPAINT_MS;
    const budgetMs =
      world.time.ticks === 0 ? FIRST_PAINT_MS : clamp(perCell * panes[0].wave.layout.spotCount, least, most);
    const deadline = performance.now() + (hasBudget ? budgetMs : Infinity);
    // Those that find no time left go first in the next frame.
    for (let drawn = 0; drawn < panes.length && (drawn === 0 || performance.now() < deadline); drawn++) {
      panes[this.turns++ % panes.length].draw(this.view.value, deadline - performance.now());
    }
  };

  private measure(): void {
    const openings = this.unmeasured?.map((element) => element.getBoundingClientRect());
    this.unmeasured = undefined;
    if (!openings) return;
    this.openings = openings.every(({ width, height }) => width >= 1 && height >= 1) ? openings.map(onWholePixels) : [];
  }

  /** Another seed or switch keeps the panes, and what the camera is looking at. */
  private show(timeline: Timeline): void {
    const { stage, game, shown } = this;
    if (!shown || !fitsSamePanes(shown.recipe, timeline.recipe)) {
      for (const pane of this.panes) pane.destroy();
      this.panes = timeline.playbacks.map(() => new Pane(stage, game.world, timeline.recipe));
      const { width, height } = this.panes[0].wave;
      game.camera.bounds = { x: 0, y: 0, width, height };
      this.showAll();
    }
    for (const [at, pane] of this.panes.entries()) pane.show(timeline.playbacks[at]);
    this.shown = timeline;
  }
}
