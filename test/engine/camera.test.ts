import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  controlCamera,
  frameCamera,
  Game,
  panActions,
  resizeCamera,
  screenToWorld,
  stepZoom,
  worldToScreen,
  zoomCamera,
} from '../../engine/index.ts';

const MAP = { x: 0, y: 0, width: 200, height: 100 };

const layout = (width, height, pixelRatio = 1) => ({
  screen: { x: 0, y: 0, width: width + 300, height: height + 50 },
  view: { x: 0, y: 50, width, height },
  pixelRatio,
});

function gameWithView(...size) {
  const game = new Game({ systems: { lateUpdate: [controlCamera] } });
  resizeCamera(game.camera, layout(...size));
  return game;
}

test('a framed area sits in the middle of what the panels leave free, at a whole zoom', () => {
  const { camera } = gameWithView(700, 600);
  frameCamera(camera, MAP);
  expect(camera.zoom).toBe(3);
  expect(worldToScreen(camera, { x: 100, y: 50 })).toEqual({ x: 350, y: 350 });
});

test('it stays framed through a resize, until the player pans', () => {
  const game = gameWithView(700, 600);
  frameCamera(game.camera, MAP);
  resizeCamera(game.camera, layout(390, 600, 3));
  expect(game.camera.zoom).toBeCloseTo(5 / 3);
  game.world.input.pointer.dragX = 10;
  game.frame(1 / 60);
  resizeCamera(game.camera, layout(900, 600, 3));
  expect([game.camera.zoom, game.camera.x]).toEqual([expect.closeTo(5 / 3), expect.closeTo(94)]);
});

test('any zooming keeps the point under the pointer, the limits and whole device pixels', () => {
  const factors = fc.array(fc.double({ min: 0.2, max: 5, noNaN: true }), { minLength: 1 });
  const property = fc.property(fc.constantFrom(1, 1.25, 2, 2.625), factors, (pixelRatio, asked) => {
    const { camera } = gameWithView(700, 600, pixelRatio);
    const pointer = { x: 123, y: 456 };
    const before = screenToWorld(camera, pointer);
    for (const factor of asked) zoomCamera(camera, factor, pointer);
    const devicePixels = camera.zoom * pixelRatio;
    expect(screenToWorld(camera, pointer)).toEqual({ x: expect.closeTo(before.x), y: expect.closeTo(before.y) });
    expect(camera.zoom).toBeGreaterThanOrEqual(camera.minZoom);
    expect(camera.zoom).toBeLessThanOrEqual(camera.maxZoom);
    if (devicePixels > 1) expect(devicePixels).toBeCloseTo(Math.round(devicePixels));
  });
  fc.assert(property, { seed: 1 });
});

test('small turns of the wheel add up to a step', () => {
  const { camera } = gameWithView(700, 600);
  for (let turn = 0; turn < 35; turn++) zoomCamera(camera, 1.02);
  expect(camera.zoom).toBe(2);
});

test.each([1, 1.25, 2, 3])('at pixel ratio %d, every step zooms until a limit is reached', (pixelRatio) => {
  const { camera } = gameWithView(700, 600, pixelRatio);
  for (const [direction, limit] of [
    [1, 'maxZoom'],
    [-1, 'minZoom'],
    [1, 'maxZoom'],
  ]) {
    while (camera.zoom !== camera[limit]) {
      const before = camera.zoom;
      stepZoom(camera, direction);
      expect(Math.sign(camera.zoom - before)).toBe(direction);
    }
  }
});

test('keys pan, but not past the bounds', () => {
  const game = gameWithView(700, 600);
  game.camera.bounds = MAP;
  game.world.input.press(panActions.find(({ label }) => label === 'Pan right'));
  game.play(0.1);
  expect(game.camera.x).toBeCloseTo(60);
  game.play(5);
  expect(game.camera.x).toBe(200);
});
