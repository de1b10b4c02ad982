import { SUPPORTS } from '../../../solver/core/problem.ts';
import { foreignWindows } from '../../solver/support/pictures.ts';
import { fractions, range } from '../../solver/support/problems.ts';
import { library } from '../library.ts';
import { median, ms, type Suite } from '../suite.ts';

/** Seeded noise in three colours. Of its 19,683 possible 3×3 patterns, a larger picture has more. */
function noise(size, colours) {
  const next = fractions(size);
  return {
    width: size,
    height: size,
    data: Uint8Array.from(range(size * size).flatMap(() => [Math.floor(next() * colours), 0, 0, 255])),
  };
}

/** Soft-edged blobs, whose patterns are as picky about their neighbours as a drawn sample's. */
function blobs(size) {
  const next = fractions(size);
  const waves = range(6).map(() => [Math.round((next() * size) / 5), Math.round(((next() - 0.5) * size) / 3), next()]);
  const level = (x, y) =>
    waves.reduce((sum, [a, b, phase]) => sum + Math.sin(2 * Math.PI * ((a * x + b * y) / size + phase)), 0);
  const pixels = range(size * size).map((at) =>
    Math.max(0, Math.min(3, Math.floor(2 + level(at % size, Math.floor(at / size)) / 2.5))),
  );
  return { width: size, height: size, data: Uint8Array.from(pixels.flatMap((colour) => [colour, 0, 0, 255])) };
}

function smallestWith(patterns, make, options) {
  for (let size = 8; ; size++) {
    const sample = make(size);
    const model = library.overlapModel(sample, options);
    if (model.rules.tileCount >= patterns) return { sample, model };
  }
}

export default {
  title: 'Many tiles',
  run({ report, target }) {
    const kinds = { noise: [(size) => noise(size, 3), { n: 3 }], blobs: [blobs, { n: 4 }] };
    for (const [kind, [make, options]] of Object.entries(kinds)) {
      const { sample, model } = smallestWith(8000, make, options);
      const plan = model.plan({ width: 64, height: 64 });
      const { status, tiles, stats } = library.solve(plan, { seed: 1 });
      const isValid = status === 'done' && foreignWindows(plan.render(tiles), sample, options, false) === 0;
      const megabytes = process.resourceUsage().maxRSS / 1024;
      const figures = `${status} in ${ms(stats.ms)}; the process peaked at ${megabytes.toFixed(0)} MB`;
      target(
        `${model.rules.tileCount} patterns of ${kind} at 64×64`,
        figures,
        'valid, under 1 GB',
        isValid && megabytes < 1000,
      );
    }
    for (const patterns of [250, 350, 500, 750, 1000, 1500]) {
      const plan = smallestWith(patterns, blobs, { n: 3, symmetry: 2 }).model.plan({ width: 48, height: 48 });
      const time = (support) =>
        ms(median(range(5).map((seed) => library.solve(plan, { seed, support, maxContradictions: 50 }).stats.ms)));
      report(`${plan.rules.tileCount} patterns at 48×48`, SUPPORTS.map((way) => `${way} ${time(way)}`).join(', '));
    }
  },
} satisfies Suite;
