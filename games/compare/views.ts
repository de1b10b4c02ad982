import { type ColourName, palette } from '../../assets/palette.ts';
import { clamp, mixColors } from '../../engine/index.ts';
import type { Playback } from '../shared/playback.ts';

export const VIEWS = ['picture', 'entropy', 'order', 'contradictions'] as const;
export type View = (typeof VIEWS)[number];

/** A view that colours cells by a figure. */
export interface HeatMap {
  /** What the colours stand for, and the words at the two ends of the legend. */
  legend: readonly [title: string, low: string, high: string];
  /** Lightness runs one way along it, so that it reads without its hues. */
  ramp: readonly ColourName[];
  /** Gives each cell's place on the ramp, from 0 to 1, or -1 where the picture shows through. */
  measure(playback: Playback): (cell: number) => number;
}

const MANY_CONTRADICTIONS = 5;
/** How dark the picture is where a heat map has nothing to say. */
const DIMMING = 0.62;

function entropyOf(weights: Float64Array): number {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.reduce((sum, weight) => (weight > 0 ? sum - (weight / total) * Math.log(weight / total) : sum), 0);
}

export const HEAT_MAPS: Record<Exclude<View, 'picture'>, HeatMap> = {
  entropy: {
    legend: ['Entropy of open cells', 'low', 'high'],
    ramp: ['cream', 'butter', 'orange', 'pink', 'violet', 'navy'],
    measure({ run: { wave }, decidedAt }) {
      const untouched = entropyOf(wave.rules.weights) || 1;
      return (cell) => (decidedAt[cell] < 0 ? clamp(wave.entropyAt(cell) / untouched, 0, 1) : -1);
    },
  },
  order: {
    legend: ['Decided', 'first', 'last'],
    ramp: ['plum', 'ocean', 'teal', 'leaf', 'butter'],
    measure:
      ({ decidedAt, position }) =>
      (cell) =>
        decidedAt[cell] < 0 ? -1 : decidedAt[cell] / (position || 1),
  },
  contradictions: {
    legend: ['Nothing fitted', 'once', `${MANY_CONTRADICTIONS}+ times`],
    ramp: ['red', 'orange', 'butter'],
    measure:
      ({ contradictions, run: { wave } }) =>
      (cell) => {
        const count = contradictions[cell] || Number(wave.isWildcardAt(cell));
        return count > 0 ? Math.min(1, (count - 1) / (MANY_CONTRADICTIONS - 1)) : -1;
      },
  },
};

function colourAlong(ramp: HeatMap['ramp'], place: number): number {
  const along = place * (ramp.length - 1);
  const stop = Math.min(Math.floor(along), ramp.length - 2);
  return mixColors(palette[ramp[stop]], palette[ramp[stop + 1]], along - stop);
}

export function paintHeat(
  { ramp, measure }: HeatMap,
  playback: Playback,
  layer: { setCell(cell: number, colour: number, opacity?: number): void },
): void {
  const placeOf = measure(playback);
  for (let cell = 0; cell < playback.decidedAt.length; cell++) {
    const place = placeOf(cell);
    if (place < 0) layer.setCell(cell, palette.ink, DIMMING);
    else layer.setCell(cell, colourAlong(ramp, place));
  }
}
