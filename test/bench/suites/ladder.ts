import { LADDER } from '../../../solver/ladder/ladder.ts';
import { pipes, T_PIPES } from '../../solver/support/problems.ts';
import { library } from '../library.ts';
import { ms, type Suite } from '../suite.ts';

const { grid, lab } = library;
const PUBLISHED_ENTROPY_CALCULATIONS = [9_000_000, 14_000];

export default {
  title: 'The ladder, on the four rotations of a T tile',
  run({ report, target }) {
    const problem = { rules: pipes(T_PIPES), topology: grid({ width: 70, height: 70 }) };
    for (const [rung, { name, solve }] of LADDER.entries()) {
      const { entropyCalculations, maskCalculations, cellsScanned } = solve(problem, { seed: 1 }).stats;
      const label = `${name} at 70×70: entropies, masks, scanned`;
      const counts = [entropyCalculations, maskCalculations, cellsScanned].map((count) => count.toLocaleString('en'));
      const published = PUBLISHED_ENTROPY_CALCULATIONS[rung];
      const isNear = Math.abs(entropyCalculations / published - 1) < 0.2;
      if (!published) report(label, counts.join('; '));
      else target(label, counts.join('; '), `within 20% of ${published.toLocaleString('en')} entropies`, isNear);
    }

    const { series } = [...lab.runExperiment('ladder', { seed: 1, cap: 5 })].at(-1);
    for (const { name, points, exponent, fits } of series) {
      const times = points.flatMap((point) => (point.ms ? `${point.size} ${ms(point.ms.median)}` : []));
      report(name, times.join(', '));
      const answers = [fits.frame, fits.second].map(lab.describeFit);
      report('  exponent; in one frame; in one second', [exponent?.toFixed(2), ...answers].join('; '));
    }
  },
} satisfies Suite;
