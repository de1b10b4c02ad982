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

/** The main thread's processor time in script, per frame from arrival on, and in the longest outermost calls. */
function scriptTimes(events) {
  const arrival = events.find(({ name, args }) => name === 'TimeStamp' && args.data.message === 'arrived');
  const frames = [];
  const longest = { loading: 0, playing: 0 };
  let busyUntil = 0;
  for (const { name, pid, tid, ts, dur = 0, tdur = 0 } of events) {
    if (pid !== arrival.pid || tid !== arrival.tid) continue;
    if (name === 'BeginMainThreadFrame' && ts > arrival.ts) frames.push(0);
    if (!SCRIPT_EVENTS.includes(name) || ts < busyUntil) continue;
    busyUntil = ts + dur;
    const stage = ts < arrival.ts ? 'loading' : 'playing';
    longest[stage] = Math.max(longest[stage], tdur / 1000);
    if (frames.length > 0) frames[frames.length - 1] += tdur / 1000;
  }
  return { frames, longest };
}

export default {
  title: `Main-thread script in each scene, with default settings, over its first ${SECONDS} seconds`,
  async run({ report, target }) {
    execSync('npm run -s build:site', { stdio: 'ignore' });
    const arcade = await launchArcade();
    try {
      for (const scene of SCENES) {
        const from = scene === 'menu' ? 'dino' : 'menu';
        const tab = await arcade.open(from, { clock: 'real', prepare: (page) => page.addInitScript(skipRasterising) });
        const events = await trace(tab, async () => {
          await tab.go(`${scene}?seed=7${PLAYING[scene] ?? ''}`);
          await tab.page.evaluate(() => console.timeStamp('arrived'));
          if (scene === 'dino') await tab.page.evaluate(jumpSpikes);
          await tab.page.waitForTimeout(SECONDS * 1000);
        });
        const endedIn = await tab.page.evaluate(() => window.arcade.scene);
        if (endedIn !== scene) throw new Error(`${scene} was left for ${endedIn} while it was being measured`);
        await tab.close();
        const { frames, longest } = scriptTimes(events);
        const slow = percentile(frames, 0.99);
        target(
          `${scene}, ${frames.length} frames`,
          `median ${ms(median(frames))}, 99th percentile ${ms(slow)}`,
          'under 4 ms',
          slow < 4,
        );
        target('  longest call of any kind after arrival', ms(longest.playing), 'under 50 ms', longest.playing < 50);
        report('  longest call while loading', ms(longest.loading));
      }
    } finally {
      await arcade.close();
    }
  },
} satisfies Suite;
