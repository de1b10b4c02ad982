import { HEAVY_ACTIONS } from '../heavy-actions.ts';
import { ms, type Suite } from '../suite.ts';
import { markTransfers, withTracing } from '../tracing.ts';

export default {
  title: 'The longest call on the main thread, loading included, at the limits of each scene',
  run: ({ target }) =>
    withTracing(async (timeVisit) => {
      for (const [label, [route, ...deeds]] of Object.entries(HEAVY_ACTIONS)) {
        const { longest, withoutTransfers } = await timeVisit(`${route}&seed=7`, async (tab) => {
          for (const deed of deeds) await deed(tab);
        });
        const worst = Math.max(longest.loading, longest.playing);
        const whole = worst - withoutTransfers < 1 ? '' : `, or ${ms(worst)} with WebGL's transfers of pixels`;
        target(label, ms(withoutTransfers) + whole, 'under 50 ms', withoutTransfers < 50);
      }
    }, markTransfers),
} satisfies Suite;
