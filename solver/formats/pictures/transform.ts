import { blankPicture, coloursOf, type Picture, pixelsOf } from '../../models/picture.ts';
import type { Pose } from '../tileset/sockets.ts';

type Size = Pick<Picture, 'width' | 'height'>;

export function paint({ width, height }: Size, colourAt: (x: number, y: number) => number): Picture {
  const picture = blankPicture(width, height);
  const pixels = pixelsOf(picture);
  for (let y = 0, at = 0; y < height; y++) for (let x = 0; x < width; x++) pixels[at++] = colourAt(x, y);
  return picture;
}

export function crop(picture: Picture, left: number, top: number, { width, height }: Size): Picture {
  const part = blankPicture(width, height);
  for (let y = 0; y < height; y++) {
    const start = 4 * (left + (top + y) * picture.width);
    part.data.set(picture.data.subarray(start, start + 4 * width), 4 * width * y);
  }
  return part;
}

export function poseSquare(picture: Picture, { rotation, mirrored }: Pose): Picture {
  if (rotation === 0 && !mirrored) return picture;
  const { width, height } = picture;
  const colours = coloursOf(picture);
  const read = (x: number, y: number) => colours[(mirrored ? width - 1 - x : x) + y * width];
  if (rotation === 0) return paint(picture, read);
  if (rotation === 2) return paint(picture, (x, y) => read(width - 1 - x, height - 1 - y));
  const sideways = { width: height, height: width };
  return paint(sideways, rotation === 1 ? (x, y) => read(y, height - 1 - x) : (x, y) => read(width - 1 - y, x));
}

/** Whether a pixel lies in the hexagon that fills a picture, point up. Such hexagons tile without gaps. */
export function isInHexagon({ width, height }: Size, x: number, y: number): boolean {
  const fromTip = Math.min(y, height - 1 - y) + 0.5;
  const isInside = x >= 0 && x < width && fromTip > 0;
  return isInside && Math.abs(2 * x + 1 - width) * Math.floor(height / 4) <= fromTip * width;
}

const SINE_OF_SIXTH = Math.sqrt(3) / 2;

/** Turns a hexagon as if it were regular, whatever its picture's proportions. */
export function poseHexagon(picture: Picture, { rotation, mirrored }: Pose): Picture {
  const square = poseSquare(picture, { mirrored, rotation: rotation >= 3 ? 2 : 0 });
  if (rotation % 3 === 0) return square;
  const colours = coloursOf(square);
  const cosine = rotation % 3 === 1 ? 0.5 : -0.5;
  const [halfWidth, halfHeight] = [picture.width / 2, picture.height / 2];
  return paint(picture, (x, y) => {
    if (!isInHexagon(picture, x, y)) return 0;
    const [across, down] = [((x + 0.5) / halfWidth - 1) * SINE_OF_SIXTH, (y + 0.5) / halfHeight - 1];
    const fromX = (across * cosine) / SINE_OF_SIXTH + down;
    const fromY = down * cosine - across * SINE_OF_SIXTH;
    // A pixel on the rim can fall just outside, so it looks a little further in.
    for (let reach = 1; reach > 0; reach -= 1 / 32) {
      const [column, row] = [Math.floor((1 + fromX * reach) * halfWidth), Math.floor((1 + fromY * reach) * halfHeight)];
      if (isInHexagon(picture, column, row)) return colours[column + row * picture.width];
    }
    return 0;
  });
}
