import { InputError } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import { type Relation, relationsFromKeys } from '../core/rules.ts';
import { type Colours, readWindow, SequenceIndex } from './windows.ts';

/** The distinct N×N windows of a sample. */
export interface Patterns {
  readonly n: number;
  readonly count: number;
  /** N×N pixels per pattern, end to end. */
  readonly pixels: Uint32Array;
  readonly occurrences: Float64Array;
  /** The first and last sample row at which a pattern starts, upright or mirrored; -1 if it only occurs turned. */
  readonly firstRow: Int32Array;
  readonly lastRow: Int32Array;
  /** Whether it is seen, upright or mirrored, with its last row on the sample's last row. */
  readonly touchesBottom: Uint8Array;
}

/** Where each pixel comes from in each of the eight symmetries: as is, mirrored, then the same after each quarter turn. */
function symmetries(n: number): number[][] {
  const moved = (from: number[], source: (x: number, y: number) => number) =>
    from.map((_, at) => from[source(at % n, Math.floor(at / n))]);
  const all: number[][] = [];
  let turned = upTo(n * n);
  for (let turn = 0; turn < 4; turn++) {
    all.push(
      turned,
      moved(turned, (x, y) => n - 1 - x + y * n),
    );
    turned = moved(turned, (x, y) => n - 1 - y + x * n);
  }
  return all;
}

/** `Array.from` with a callback is slow enough to show in the profile of a small sample. */
function upTo(length: number): number[] {
  const numbers: number[] = [];
  while (numbers.length < length) numbers.push(numbers.length);
  return numbers;
}

export function findPatterns(sample: Colours, n: number, symmetry: number, wraps: boolean): Patterns {
  const area = n * n;
  const windows = new SequenceIndex(area);
  const window = new Uint32Array(area);
  const seen: Sighting[] = [];
  const margin = wraps ? 0 : n - 1;
  for (let y = 0; y < sample.height - margin; y++) {
    const touchesBottom = (y + n) % sample.height === 0;
    for (let x = 0; x < sample.width - margin; x++) {
      readWindow(sample, x, y, n, window);
      const index = addWithinLimit(windows, window, n);
      if (index === seen.length) seen.push({ count: 0, firstRow: y, lastRow: y, touchesBottom: false });
      seen[index].count++;
      seen[index].lastRow = y;
      seen[index].touchesBottom ||= touchesBottom;
    }
  }

  // Only distinct windows are turned and mirrored, which spares most of the work on most samples.
  const patterns = new SequenceIndex(area);
  const merged: Sighting[] = [];
  const variants = symmetries(n);
  const { values } = windows;
  for (let variant = 0; variant < symmetry; variant++) {
    const sources = variants[variant];
    for (let source = 0; source < seen.length; source++) {
      for (let at = 0; at < area; at++) window[at] = values[source * area + sources[at]];
      const index = addWithinLimit(patterns, window, n);
      if (index === merged.length) merged.push({ count: 0, firstRow: -1, lastRow: -1, touchesBottom: false });
      mergeSighting(merged[index], seen[source], variant < 2);
    }
  }
  return inKernelOrder(n, patterns, merged);
}

interface Sighting {
  count: number;
  firstRow: number;
  lastRow: number;
  touchesBottom: boolean;
}

function mergeSighting(into: Sighting, from: Sighting, isUpright: boolean): void {
  into.count += from.count;
  if (!isUpright) return;
  into.firstRow = into.firstRow < 0 ? from.firstRow : Math.min(into.firstRow, from.firstRow);
  into.lastRow = Math.max(into.lastRow, from.lastRow);
  into.touchesBottom ||= from.touchesBottom;
}

function addWithinLimit(index: SequenceIndex, window: Uint32Array, n: number): number {
  const added = index.add(window);
  if (added < limits.tiles) return added;
  throw new InputError(
    `the picture has more than ${limits.tiles} different ${n}x${n} patterns; use a smaller picture, fewer colours, a lower N or less symmetry`,
  );
}

/** Sorts patterns by their pixels, centre first. A cell's options then bunch into few bytes, each of which costs a look-up. */
function inKernelOrder(n: number, { values, size }: SequenceIndex, sightings: Sighting[]): Patterns {
  const area = n * n;
  const offCentre = (at: number) => Math.abs(2 * (at % n) - n + 1) + Math.abs(2 * Math.floor(at / n) - n + 1);
  const inwardOut = upTo(area).sort((a, b) => offCentre(a) - offCentre(b));
  const order = upTo(size).sort((a, b) => {
    for (let rank = 0; rank < area; rank++) {
      const one = values[a * area + inwardOut[rank]];
      const other = values[b * area + inwardOut[rank]];
      if (one !== other) return one < other ? -1 : 1;
    }
    return 0;
  });
  const patterns = {
    n,
    count: size,
    pixels: new Uint32Array(size * area),
    occurrences: new Float64Array(size),
    firstRow: new Int32Array(size),
    lastRow: new Int32Array(size),
    touchesBottom: new Uint8Array(size),
  };
  order.forEach((from, to) => {
    for (let at = 0; at < area; at++) patterns.pixels[to * area + at] = values[from * area + at];
    patterns.occurrences[to] = sightings[from].count;
    patterns.firstRow[to] = sightings[from].firstRow;
    patterns.lastRow[to] = sightings[from].lastRow;
    patterns.touchesBottom[to] = Number(sightings[from].touchesBottom);
  });
  return patterns;
}

/** Which patterns agree where they overlap when one is moved by `dx`, `dy`. Overlaps are hashed, not compared in pairs. */
export function overlapRelations({ n, count, pixels }: Patterns, dx: number, dy: number): [Relation, Relation] {
  const strip = new Uint32Array(n * (n - 1));
  const strips = new SequenceIndex(strip.length);
  function keysOfStrip(left: number, top: number): Int32Array {
    const keys = new Int32Array(count);
    for (let pattern = 0; pattern < count; pattern++) {
      for (let y = top, at = 0; y < top + n - dy; y++) {
        for (let x = left; x < left + n - dx; x++) strip[at++] = pixels[(pattern * n + y) * n + x];
      }
      keys[pattern] = strips.add(strip);
    }
    return keys;
  }
  const [front, back] = [keysOfStrip(dx, dy), keysOfStrip(0, 0)];
  return relationsFromKeys(front, back, strips.size);
}
