import { blocksOf, drawIsometric, prepare, solve } from 'collapse-arcade';
import { sourceOf } from '../../../games/blocks/sets/block-set.ts';
import { openBuiltIn } from '../../games/blocks-checks.ts';
import { median, ms, type Suite, timeMs } from '../suite.ts';

const GOAL_MS = 50;
const LADDER = [
  [10, 5, 10],
  [20, 10, 20],
  [40, 10, 40],
];
const LARGEST = [64, 16, 64];
const CASES = { starter: LADDER, terrain: LADDER, town: [[19, 8, 19], LARGEST] };
const WARM_UPS = 2;

export default {
  title: '3D block sets: the median time to solve, set-up included',
  async run({ report, target }) {
    for (const [name, sizes] of Object.entries(CASES)) {
      const set = await openBuiltIn(name);
      const source = sourceOf(set);
      for (const size of sizes) {
        const { problem } = prepare(source, { size });
        const runs = size === LARGEST ? 5 : 21;
        const results = [];
        const times = Array.from({ length: WARM_UPS + runs }, (_, seed) =>
          timeMs(() => results.push(solve(problem, { seed }))),
        );
        const time = median(times.slice(WARM_UPS));
        const done = results.slice(WARM_UPS).filter(({ status }) => status === 'done').length;
        const isTimed = size === LADDER.at(-1);
        const goal = isTimed ? `all finish, under ${GOAL_MS} ms` : 'all finish';
        const label = `${name} ${size.join('x')}`;
        target(label, `${ms(time)}, ${done} of ${runs} finish`, goal, done === runs && (!isTimed || time < GOAL_MS));
        if (name !== 'town') continue;
        const [width, height, depth] = size;
        const looks = blocksOf(source.forms, set.models);
        const drawings = results.map(({ tiles }) =>
          timeMs(() => drawIsometric({ width, height, depth, tiles, ...looks })),
        );
        report(`${label}, drawn with shadows`, ms(median(drawings)));
      }
    }
  },
} satisfies Suite;
