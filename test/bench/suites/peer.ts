import { overlapCases } from '../cases.ts';
import { race } from '../race.ts';
import { geometricMean, ms, type Suite } from '../suite.ts';

export default {
  title: 'Time per finished 48×48 picture, against npm wavefunctioncollapse',
  run({ samples, report, target }) {
    const { set, cases } = overlapCases(samples);
    const ratios = cases.map((entry) => {
      const { ours, theirs } = race(entry, { size: 48, rounds: 6, oursPerRound: 8, warmUp: 10 });
      report(entry.name, `${ms(ours).padStart(9)} against ${ms(theirs).padStart(8)}  ${(theirs / ours).toFixed(1)}×`);
      return theirs / ours;
    });
    const [mean, least] = [geometricMean(ratios), Math.min(...ratios)];
    target(`geometric mean over ${set}`, `${mean.toFixed(1)}×`, 'the floor of 25×', mean >= 25);
    target('  against the goal', `${mean.toFixed(1)}×`, 'at least 50×', mean >= 50);
    target('slowest case', `${least.toFixed(1)}×`, 'at least 20×', least >= 20);
  },
} satisfies Suite;
