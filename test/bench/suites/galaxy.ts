import { DEFAULT_RECIPE } from '../../../games/galaxy/recipe.ts';
import { scatter } from '../../../games/galaxy/scatter.ts';
import { chaseNearest, finish, raceIn } from '../../games/galaxy/play.ts';
import { median, ms, type Suite, timeMs } from '../suite.ts';

const LARGEST = { ...DEFAULT_RECIPE, size: { width: 100, height: 100 }, stars: 5000, holes: 100 };

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

export default {
  title: 'Galaxy',
  run({ report, target }) {
    const timeOf = (recipe, runs) => median(seeds(runs).map((seed) => timeMs(() => scatter(recipe, seed))));
    const [usual, largest] = [timeOf(DEFAULT_RECIPE, 200), timeOf(LARGEST, 20)];
    target('scatter, default', ms(usual), 'under 20 ms', usual < 20);
    target('scatter, 100×100 with 5,000 stars', ms(largest), 'under 50 ms', largest < 50);

    for (const skill of ['easy', 'normal', 'hard']) {
      const results = seeds(100).map((seed) => {
        const race = raceIn(scatter(DEFAULT_RECIPE, seed), skill);
        race.game.addSystems({ input: [chaseNearest] });
        return finish(race);
      });
      const ended = results.filter(({ winner }) => winner).length;
      const won = results.filter(({ winner }) => winner === 'you').length;
      const length = Math.round(median(results.map(({ seconds }) => seconds)));
      target(`races that end, ${skill} rival`, `${ended} of 100`, 'all', ended === 100);
      report(`always flying to the nearest relic, ${skill} rival`, `wins ${won} of 100; median race ${length} s`);
    }
  },
} satisfies Suite;
