import { execSync } from 'node:child_process';
import { launchArcade } from '../../browser/driver.ts';
import { SCENES } from '../../browser/scenes.ts';
import { median, ms, percentile, type Suite } from '../suite.ts';

const SECONDS = 12;
const CATEGORIES = 'devtools.timeline,v8.execute,disabled-by-default-devtools.timeline.frame';
const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks', 'EvaluateScript', 'v8.evaluateModule'];
/** Left alone, these would stand still. */
const PLAYING = { runner: '&autopilot=1', strategy: '&autoplay=1' };

/** Without a GPU, drawing takes so long that no frame rate is reached. All the script that leads up to it still runs. */
function skipRasterising() {
  for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced', 'clear']) {
    WebGL2RenderingContext.prototype[name] = () => {};
  }
}

async function trace(tab, during) {
  const session = await tab.page.context().newCDPSession(tab.page);
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Tracing.start', { categories: CATEGORIES });
  await during();
  await Promise.all([
    new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)),
    session.send('Tracing.end'),
  ]);
  return events.sort((a, b) => a.ts - b.ts);
}

/** The main thread's processor time in script, per frame and per outermost call, from the scene's first frame on. */
function scriptTimes(events) {
  const arrival = events.find(({ name, args }) => name === 'TimeStamp' && args.data.message === 'arrived');
  const frames = [];
  const calls = [];
  let busyUntil = 0;
  for (const { name, pid, tid, ts, dur = 0, tdur = 0 } of events) {
    if (pid !== arrival.pid || tid !== arrival.tid) continue;
    if (name === 'BeginMainThreadFrame' && ts > arrival.ts) frames.push(0);
    if (!SCRIPT_EVENTS.includes(name) || ts < busyUntil) continue;
    busyUntil = ts + dur;
    calls.push(tdur / 1000);
    if (frames.length > 0) frames[frames.length - 1] += tdur / 1000;
  }
  return { frames, longestCall: Math.max(...calls) };
}

export default {
  title: `Main-thread script in each scene, with default settings, over its first ${SECONDS} seconds`,
  async run({ target }) {
    execSync('npm run -s build:site', { stdio: 'ignore' });
    const arcade = await launchArcade();
    try {
      for (const scene of SCENES) {
        const from = scene === 'menu' ? 'dino' : 'menu';
        const tab = await arcade.open(from, { clock: 'real', prepare: (page) => page.addInitScript(skipRasterising) });
        const events = await trace(tab, async () => {
          await tab.go(`${scene}?seed=7${PLAYING[scene] ?? ''}`);
          await tab.page.evaluate(() => console.timeStamp('arrived'));
          await tab.page.waitForTimeout(SECONDS * 1000);
        });
        await tab.close();
        const { frames, longestCall } = scriptTimes(events);
        const slow = percentile(frames, 0.99);
        target(
          `${scene}, ${frames.length} frames`,
          `median ${ms(median(frames))}, 99th percentile ${ms(slow)}`,
          'under 4 ms',
          slow < 4,
        );
        target('  longest call of any kind, loading included', ms(longestCall), 'under 50 ms', longestCall < 50);
      }
    } finally {
      await arcade.close();
    }
  },
} satisfies Suite;
