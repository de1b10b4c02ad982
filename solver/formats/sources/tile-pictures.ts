import { hashSeed } from '../../core/random.ts';
import { blankPicture, type Picture } from '../../models/picture.ts';
import { errorAt, FileError, type Finding, type Place, within } from '../findings.ts';
import { requireFewPixels } from '../limits.ts';
import { quote } from '../names.ts';

export interface TileArt {
  name: string;
  place(): Place;
  /** Undefined for a tile without art. */
  load(): Promise<Picture | undefined>;
}

const MOST_FAILURES = 20;

/** Loads each tile's picture, and reports those that are missing, damaged or of another size than the first. */
export async function loadTilePictures(tiles: readonly TileArt[], findings: Finding[]) {
  const pictures: (Picture | undefined)[] = [];
  const failures = new Map<string, Finding>();
  let first: { name: string; width: number; height: number } | undefined;
  for (const { name, place, load } of tiles) {
    const picture = failures.size < MOST_FAILURES ? await load().catch(recordFailure) : undefined;
    pictures.push(picture);
    if (!picture) continue;
    const { width, height } = picture;
    if (!first) within({ file: place().file }, () => requireFewPixels("the set's art", width * height * tiles.length));
    first ??= { name, width, height };
    if (width === first.width && height === first.height) continue;
    const message = `${quote(name)} is ${width}x${height} pixels, but ${quote(first.name)} is ${first.width}x${first.height}`;
    failures.set(message, errorAt(place(), message));
  }
  findings.push(...failures.values());
  return pictures;

  function recordFailure(error: unknown): undefined {
    if (!(error instanceof FileError)) throw error;
    failures.set(error.message, error.findings[0]);
  }
}

/** Stands in for a picture that could not be loaded. */
export const missingPicture = (): Picture => blankPicture(1, 1);

/** A middling colour that is the same for a name every time. */
export const colourFor = (name: string): number => (((hashSeed(name) & 0x7f7f7f) + 0x505050) | 0xff000000) >>> 0;
