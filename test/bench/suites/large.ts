import { overlapCases } from '../cases.ts';
import { race } from '../race.ts';
import { ms, type Suite } from '../suite.ts';

export default {
  title: 'A 256×256 picture, against npm wavefunctioncollapse',
  run({ samples, target }) {
    const { cases } = overlapCases(samples);
    const entry = cases.find(({ name }) => name === 'Rooms') ?? cases[0];
    const { ours, theirs } = race(entry, { size: 256, rounds: 2, oursPerRound: 5, warmUp: 1 });
    const ratio = theirs / ours;
    target(entry.name, `${ms(ours)} against ${ms(theirs)}, ${ratio.toFixed(0)}×`, 'at least 150×', ratio >= 150);
  },
} satisfies Suite;
