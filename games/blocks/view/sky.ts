import { Graphics, Sprite } from 'pixi.js';
import { palette } from '../../../assets/palette.ts';
import { prefersReducedMotion, type Stage } from '../../../engine/browser.ts';
import { Camera, mixColors, type System } from '../../../engine/index.ts';

const BANDS = 14;
const [ZENITH, HORIZON] = [mixColors(palette.sky, palette.water, 0.3), mixColors(palette.cream, palette.sky, 0.25)];

/** Where each cloud starts, as shares of the view, and its pixels per second. */
const CLOUDS = [
  [0.2, 0.22, 5],
  [0.47, 0.08, 3],
  [0.84, 0.26, 4],
  [0.68, 0.13, 6],
  [0.12, 0.82, 4],
  [0.76, 0.86, 3],
];
const CLOUD_FRAMES = 3;
const OFF_STAGE = 80;

/** A `render` system: a banded sky with drifting clouds, behind the world and unmoved by the camera. */
export function skyOver({ backdrop, textures }: Stage): System {
  const bands = backdrop.addChild(new Graphics());
  for (let band = 0; band < BANDS; band++)
    bands.rect(0, band, 1, 1).fill(mixColors(ZENITH, HORIZON, band / (BANDS - 1)));
  const clouds = CLOUDS.map((_, index) =>
    backdrop.addChild(new Sprite({ texture: textures.get(`blocks/cloud-${index % CLOUD_FRAMES}`), anchor: 0.5 })),
  );
  return function drawSky(world) {
    const { screen, view } = world.single(Camera);
    const seconds = prefersReducedMotion() ? 0 : world.time.elapsed;
    bands.scale.set(screen.width, screen.height / BANDS);
    CLOUDS.forEach(([across, down, speed], index) => {
      const x = ((across * view.width + speed * seconds + OFF_STAGE) % (view.width + 2 * OFF_STAGE)) - OFF_STAGE;
      clouds[index].position.set(Math.round(x), Math.round(view.y + down * view.height));
    });
  };
}
