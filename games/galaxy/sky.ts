import { TilingSprite } from 'pixi.js';
import { prefersReducedMotion, type Stage } from '../../engine/browser.ts';
import { Camera, type System } from '../../engine/index.ts';

/** CSS pixels that each layer, from far to near, slides for each world unit that the camera moves. */
const PARALLAX = [0.1, 0.25, 0.5];
const PIXEL_SIZE = 2;

export function createSky(stage: Stage): System {
  const layers = PARALLAX.map((_, depth) => {
    const texture = stage.textures.get(`galaxy/sky-${depth}`);
    return stage.backdrop.addChild(new TilingSprite({ texture, tileScale: { x: PIXEL_SIZE, y: PIXEL_SIZE } }));
  });
  return function slideSky(world) {
    const { x, y, zoom, screen } = world.single(Camera);
    // Zoomed out, the sky slows with the map, so that it never seems the nearer of the two.
    const pace = prefersReducedMotion() ? 0 : Math.min(1, zoom);
    for (const [depth, layer] of layers.entries()) {
      layer.setSize(screen.width, screen.height);
      layer.tilePosition.set(-Math.round(x * PARALLAX[depth] * pace), -Math.round(y * PARALLAX[depth] * pace));
    }
  };
}
