import { SCENES } from '../../browser/scenes.ts';
import { median, ms, percentile, type Suite } from '../suite.ts';
import { withTracing } from '../tracing.ts';

const SECONDS = 12;
/** Left alone, these would stand still. */
const PLAYING = { runner: '&autopilot=1', strategy: '&autoplay=1' };

/** Left alone, the dinosaur would run into the first spike, and so into another scene. */
function jumpSpikes() {
  const key = (type) => document.activeElement.dispatchEvent(new KeyboardEvent(type, { code: 'Space', bubbles: true }));
  setInterval(() => {
    const { obstacles, speed, height } = window.arcade.snapshot();
    if (height > 0 || !(obstacles?.[0]?.x < 0.35 * speed)) return;
    key('keyup');
    key('keydown');
  }, 50);
}

export default {
  title: `Main-thread script in each scene, with default settings, over its first ${SECONDS} seconds`,
  run: ({ target }) =>
    withTracing(async (timeVisit) => {
      for (const scene of SCENES) {
        const { frames, longest } = await timeVisit(`${scene}?seed=7${PLAYING[scene] ?? ''}`, async ({ page }) => {
          if (scene === 'dino') await page.evaluate(jumpSpikes);
          await page.waitForTimeout(SECONDS * 1000);
        });
        const slow = percentile(frames, 0.99);
        target(
          `${scene}, ${frames.length} frames`,
          `median ${ms(median(frames))}, 99th percentile ${ms(slow)}`,
          'under 4 ms',
          slow < 4,
        );
        target('  longest call of any kind after arrival', ms(longest.playing), 'under 50 ms', longest.playing < 50);
        target('  longest call while loading', ms(longest.loading), 'under 50 ms', longest.loading < 50);
      }
    }),
} satisfies Suite;
