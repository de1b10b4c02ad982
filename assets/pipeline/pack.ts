import { Pixels } from '../toolkit/pixels.ts';

interface Box {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** Each frame's edge is repeated this far outwards, so that a scaled sprite never shows its neighbour. */
const BLEED = 1;

const clamp = (value: number, size: number) => Math.max(0, Math.min(size - 1, value));

/** Shelves the frames, tallest first, into a roughly square sheet. */
export function pack(pictures: Record<string, Pixels>): { sheet: Pixels; frames: Record<string, Box> } {
  const entries = Object.entries(pictures).sort(([, a], [, b]) => b.height - a.height);
  const area = entries.reduce((sum, [, { width, height }]) => sum + (width + 2 * BLEED) * (height + 2 * BLEED), 0);
  const sheetWidth = Math.max(Math.ceil(Math.sqrt(area)), ...entries.map(([, { width }]) => width + 2 * BLEED));
  const frames: Record<string, Box> = {};
  let [left, top, bottom] = [0, 0, 0];
  for (const [name, { width, height }] of entries) {
    if (left + width + 2 * BLEED > sheetWidth) [left, top] = [0, bottom];
    frames[name] = { x: left + BLEED, y: top + BLEED, w: width, h: height };
    left += width + 2 * BLEED;
    bottom = Math.max(bottom, top + height + 2 * BLEED);
  }
  const sheet = new Pixels(sheetWidth, bottom);
  for (const [name, picture] of entries) {
    const { x, y, w, h } = frames[name];
    sheet.rect(x - BLEED, y - BLEED, w + 2 * BLEED, h + 2 * BLEED, (column, row) =>
      picture.get(clamp(column - x, w), clamp(row - y, h)),
    );
  }
  return { sheet, frames };
}
