import type { Picture } from 'collapse-arcade';
import type { Point } from '../../engine/index.ts';
import { pictureOver, readPixels } from '../shared/pixels.ts';

// Each gives the picture itself where nothing would change, so that no work follows.

export function drawLine(picture: Picture, from: Point, to: Point, pixel: number): Picture {
  const { width, height } = picture;
  const pixels = readPixels(picture);
  const steps = Math.max(1, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  let isChanged = false;
  for (let step = 0; step <= steps; step++) {
    const [x, y] = [from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps].map(
      Math.round,
    );
    if (x < 0 || y < 0 || x >= width || y >= height) continue;
    isChanged ||= pixels[x + y * width] !== pixel;
    pixels[x + y * width] = pixel;
  }
  return isChanged ? pictureOver(pixels, width) : picture;
}

export function floodFill(picture: Picture, { x, y }: Point, pixel: number): Picture {
  const { width } = picture;
  const pixels = readPixels(picture);
  const replaced = pixels[x + y * width];
  if (replaced === pixel) return picture;
  const queue = [x + y * width];
  for (const at of queue) {
    if (pixels[at] !== replaced) continue;
    pixels[at] = pixel;
    queue.push(at - width, at + width);
    if (at % width > 0) queue.push(at - 1);
    if (at % width < width - 1) queue.push(at + 1);
  }
  return pictureOver(pixels, width);
}

/** A picture's colours, the commonest first. */
export function coloursByUse(picture: Picture): number[] {
  const counts = new Map<number, number>();
  for (const pixel of readPixels(picture)) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([pixel]) => pixel);
}

/** Cuts a picture off, or extends it with its commonest colour. */
export function resized(picture: Picture, width: number, height: number): Picture {
  const pixels = readPixels(picture);
  const [background] = coloursByUse(picture);
  const isKept = (x: number, y: number) => x < picture.width && y < picture.height;
  const next = new Uint32Array(width * height).map((_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    return isKept(x, y) ? pixels[x + y * picture.width] : background;
  });
  return pictureOver(next, width);
}
