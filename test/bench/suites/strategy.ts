import { generateMap } from '../../../games/strategy/map/generate.ts';
import { DEFAULT_RECIPE } from '../../../games/strategy/map/recipe.ts';
import { median, ms, percentile, type Suite, timeMs } from '../suite.ts';

const WARM_UP = 30;
const CASES = [
  { label: '20x16, four regions', changes: {}, runs: 200, limit: 20 },
  { label: '128x128, two regions', changes: { width: 128, height: 128, regions: 2 }, runs: 7, limit: 1000 },
  { label: '128x128, six regions', changes: { width: 128, height: 128, regions: 6 }, runs: 7, limit: 1000 },
];

export default {
  title: 'Strategy maps: regions, survey and solve',
  run({ report, target }) {
    for (let run = 0; run < WARM_UP; run++) generateMap({ ...DEFAULT_RECIPE, seed: `warm-up ${run}` });
    for (const { label, changes, runs, limit } of CASES) {
      const timeOne = (run: number) => timeMs(() => generateMap({ ...DEFAULT_RECIPE, ...changes, seed: `${run}` }));
      const times = Array.from({ length: runs }, (_, run) => timeOne(run));
      target(`${label}, median of ${runs}`, ms(median(times)), `under ${ms(limit)}`, median(times) < limit);
      report(`${label}, 95th percentile`, ms(percentile(times, 0.95)));
    }
  },
} satisfies Suite;
