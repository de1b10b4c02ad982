import { Graphics } from 'pixi.js';
import { palette } from '../../assets/palette.ts';
import type { Stage } from '../../engine/browser.ts';
import { Camera, type System, Transform, type World } from '../../engine/index.ts';
import { positionOf, radiusOf } from './bodies.ts';
import { SIDE_COLOURS } from './effects.ts';
import { LAYERS } from './prefabs.ts';
import type { Galaxy } from './scatter.ts';
import { Race, Ship } from './state.ts';

export function createGrid(stage: Stage, isShown: () => boolean): System {
  const lines = stage.world.addChild(new Graphics({ zIndex: LAYERS.grid }));
  let drawn: Galaxy | undefined;
  return function drawGrid(world) {
    const { galaxy } = world.single(Race);
    lines.visible = isShown();
    if (!lines.visible || galaxy === drawn) return;
    drawn = galaxy;
    const { bounds, cellSize } = galaxy;
    lines.clear();
    for (let x = 0; x < bounds.width + 1; x += cellSize) lines.moveTo(x, 0).lineTo(x, bounds.height);
    for (let y = 0; y < bounds.height + 1; y += cellSize) lines.moveTo(0, y).lineTo(bounds.width, y);
    lines.stroke({ color: palette.slate, alpha: 0.7, pixelLine: true });
  };
}

function drawRoutes(pen: Graphics, world: World, width: number): void {
  for (const entity of world.query(Ship)) {
    const { side, route } = world.get(entity, Ship);
    if (route.length === 0) continue;
    const from = world.get(entity, Transform);
    pen.moveTo(from.x, from.y);
    for (const { x, y } of route) pen.lineTo(x, y);
    pen.stroke({ color: SIDE_COLOURS[side], alpha: 0.45, width, join: 'bevel' });
    for (const { x, y, kind } of route) pen.regularPoly(x, y, kind ? 14 : 3, 4);
    pen.stroke({ color: SIDE_COLOURS[side], width });
  }
}

function drawSelection(pen: Graphics, world: World, width: number): void {
  const { selected } = world.single(Race);
  if (!selected) return;
  const { x, y } = positionOf(selected, world.time.elapsed);
  const reach = radiusOf(selected) + 4 * width;
  for (const across of [-1, 1]) {
    for (const down of [-1, 1]) {
      const [cornerX, cornerY] = [x + across * reach, y + down * reach];
      pen
        .moveTo(cornerX - across * 4 * width, cornerY)
        .lineTo(cornerX, cornerY)
        .lineTo(cornerX, cornerY - down * 4 * width);
    }
  }
  pen.stroke({ color: palette.cream, width });
}

export function createMarks(stage: Stage): System {
  const pen = stage.world.addChild(new Graphics({ zIndex: LAYERS.marks }));
  return function drawMarks(world) {
    const width = Math.max(1, 1 / world.single(Camera).zoom);
    pen.clear();
    drawRoutes(pen, world, width);
    drawSelection(pen, world, width);
  };
}
