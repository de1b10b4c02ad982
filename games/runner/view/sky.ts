import { palette } from '../../../assets/palette.ts';
import { districts } from '../../../assets/rules/runner.ts';
import { SIGHT } from '../track/laying.ts';
import { DROP, type Painter } from './painter.ts';
import { type Frame, frameNamed } from './shapes.ts';

/** The colour of the far distance, and the sun's place in pixels from the end of the track. */
const AIR: Record<string, { haze: number; sunX: number; sunY: number }> = {
  town: { haze: palette.sky, sunX: -44, sunY: -96 },
  harbour: { haze: palette.peach, sunX: -30, sunY: -78 },
  neon: { haze: palette.plum, sunX: 8, sunY: -104 },
  pines: { haze: palette.mint, sunX: -40, sunY: -88 },
};

export const skies = districts.map(({ name }) => {
  const sky = frameNamed(`${name}-sky`);
  return {
    ...AIR[name],
    sky,
    zenith: { ...sky, h: 1 },
    sun: frameNamed(`${name}-sun`),
    horizon: frameNamed(`${name}-horizon`),
  };
});

/** Pixels by which the horizon slides for each unit of bend. */
const SWING = 60_000;

/** A sky with a smaller `depth` covers one with a larger, wherever it is present. */
export function paintSky(painter: Painter, district: number, depth: number, presence: number, drift: number): void {
  const { lens } = painter;
  const { sky, zenith, sun, horizon, sunX, sunY } = skies[district];
  const foot = Math.round(lens.horizon + lens.focal * (lens.y / SIGHT + DROP * SIGHT));
  const middle = Math.round(lens.middle - lens.bend * SWING);
  const band = (frame: Frame, shift: number, top: number, height: number, further: number) => {
    for (let left = (shift % frame.w) - frame.w; left < lens.width; left += frame.w) {
      painter.backdrop(frame, left, top, height, depth + further, presence);
    }
  };
  band(horizon, middle, foot - horizon.h, horizon.h, 0);
  painter.backdrop(sun, middle + sunX, foot + sunY, sun.h, depth + 20, presence);
  band(sky, middle + Math.round(drift), foot - sky.h, sky.h, 40);
  band(zenith, 0, 0, Math.max(0, foot - sky.h), 40);
}
