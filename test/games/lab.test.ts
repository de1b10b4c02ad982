import { fileLimits, writePng } from 'collapse-arcade';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import maze from '../../assets/built/samples/maze.ts';
import { samples } from '../../assets/gallery.ts';
import { jobs } from '../../games/lab/jobs.ts';
import { decadesAround, spreadOut } from '../../games/lab/spacing.ts';
import { contrastOf } from '../../games/lab/wording.ts';
import { seeded } from '../solver/support/problems.ts';

/** Cancels a job at its first report, and gives that. */
async function firstReport(order) {
  const reports = [];
  const context = { report: (report) => reports.push(report), pause: () => Promise.reject(new Error('cancelled')) };
  await jobs.measure({ experiment: 'traversals', ...order }, context).catch((error) => {
    if (reports.length === 0) throw error;
  });
  return reports[0];
}

test("the worker hands in the games' own tiles", async () => {
  expect((await firstReport({ experiment: '3d' })).series).toHaveLength(3);
  expect((await firstReport({ experiment: 'runner' })).subject).toContain('track tiles');
});

test('a sample comes from the library or from a file', async () => {
  expect((await firstReport({ sample: samples[1] })).subject).toBe(samples[1].title);
  const file = new File([await writePng(maze.picture)], 'mine.png');
  expect((await firstReport({ sample: [file] })).subject).toBe('mine.png');
});

test('a photo and an oversized file are refused by name', async () => {
  const data = Uint8Array.from({ length: 64 * 64 * 4 }, (_, at) => (at % 4 === 3 ? 255 : (at * at) % 65_521));
  const photo = new File([await writePng({ width: 64, height: 64, data })], 'cat.png');
  await expect(firstReport({ sample: [photo] })).rejects.toThrow('cat.png has as many colours as a photo');
  const huge = { name: 'huge.png', size: fileLimits.bytes + 1 };
  await expect(firstReport({ sample: [huge] })).rejects.toThrow('huge.png is over the limit');
});

test('labels keep their order and their distance, within the chart', () => {
  const property = fc.property(fc.uniqueArray(fc.integer({ min: -20, max: 320 }), { maxLength: 6 }), (wanted) => {
    const places = spreadOut(wanted, 30, 300);
    places.forEach((place, label) => {
      expect(place >= 0 && place <= 300).toBe(true);
      for (const [other, y] of wanted.entries()) {
        if (y > wanted[label]) expect(places[other] - place).toBeGreaterThanOrEqual(30);
      }
    });
  });
  fc.assert(property, seeded(100));
  expect(spreadOut([200, 10], 30, 300)).toEqual([200, 10]);
});

test('an axis spans whole powers of ten', () => {
  expect(decadesAround([3, 1000])).toEqual([1, 10, 100, 1000]);
  expect(decadesAround([100])).toEqual([100, 1000]);
  expect(decadesAround([])).toEqual([1, 10]);
});

test('the contrast is drawn at the largest size that every line reached', () => {
  const line = (name, ...times) => ({
    name,
    points: times.map((median, at) => ({ size: at, ms: median && { median } })),
  });
  const series = [line('slow', 9, 120, undefined), line('never', undefined), line('fast', 1, 2, 4)];
  expect(contrastOf({ experiment: 'ladder', series })).toEqual({
    size: 1,
    ratio: '60',
    fastest: 'fast',
    slowest: 'slow',
  });
});
