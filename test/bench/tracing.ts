import { execSync } from 'node:child_process';
import { launchArcade, type Tab } from '../browser/driver.ts';

const CATEGORIES = 'devtools.timeline,v8.execute,disabled-by-default-devtools.timeline.frame';
const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks', 'EvaluateScript', 'v8.evaluateModule'];
const TRANSFER_SIGNS = { 'transfer begins': 1, 'transfer ends': -1 };

/** Without a GPU, drawing takes so long that no frame rate is reached. All the script that leads up to it still runs. */
function skipRasterising() {
  for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced', 'clear']) {
    WebGL2RenderingContext.prototype[name] = () => {};
  }
}

/** Runs in the page. Marks the time in which pixels are on their way to or from the graphics card. */
export function markTransfers() {
  const { prototype } = WebGL2RenderingContext;
  for (const name of ['texImage2D', 'texSubImage2D', 'readPixels']) {
    const transfer = prototype[name];
    prototype[name] = function (...parameters) {
      console.timeStamp('transfer begins');
      transfer.apply(this, parameters);
      console.timeStamp('transfer ends');
    };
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

/**
 * The main thread's processor time in script, per frame from arrival on, and in the longest outermost calls.
 * `withoutTransfers` is the longest of all once the time that `markTransfers` has marked is taken off.
 */
function scriptTimes(events) {
  const arrival = events.find(({ name, args }) => name === 'TimeStamp' && args.data.message === 'arrived');
  const frames = [];
  const longest = { loading: 0, playing: 0 };
  const calls = [];
  let busyUntil = 0;
  for (const { name, args, pid, tid, ts, tts, dur = 0, tdur = 0 } of events) {
    if (pid !== arrival.pid || tid !== arrival.tid) continue;
    if (name === 'BeginMainThreadFrame' && ts > arrival.ts) frames.push(0);
    if (name === 'TimeStamp' && ts < busyUntil)
      calls[calls.length - 1] += (TRANSFER_SIGNS[args.data.message] ?? 0) * (tts / 1000);
    if (!SCRIPT_EVENTS.includes(name) || ts < busyUntil) continue;
    busyUntil = ts + dur;
    calls.push(tdur / 1000);
    const stage = ts < arrival.ts ? 'loading' : 'playing';
    longest[stage] = Math.max(longest[stage], tdur / 1000);
    if (frames.length > 0) frames[frames.length - 1] += tdur / 1000;
  }
  return { frames, longest, withoutTransfers: calls.reduce((most, call) => Math.max(most, call)) };
}

/** Follows a link, and then does `play` there. Gives the times of both. */
type TimeVisit = (route: string, play: (tab: Tab) => Promise<unknown>) => Promise<ReturnType<typeof scriptTimes>>;

/** Builds the site, and lends `use` a browser in which each visit has a fresh tab and the real clock. */
export async function withTracing(
  use: (timeVisit: TimeVisit) => Promise<void>,
  ...initScripts: (() => void)[]
): Promise<void> {
  execSync('npm run -s build:site', { stdio: 'ignore' });
  const prepare = (page) => Promise.all([skipRasterising, ...initScripts].map((script) => page.addInitScript(script)));
  const arcade = await launchArcade();
  try {
    await use(async (route, play) => {
      const [scene] = route.split('?');
      const from = scene === 'menu' ? 'dino' : 'menu';
      const tab = await arcade.open(from, { clock: 'real', prepare });
      const events = await trace(tab, async () => {
        await tab.go(route);
        await tab.page.evaluate(() => console.timeStamp('arrived'));
        await play(tab);
      });
      const endedIn = await tab.page.evaluate(() => window.arcade.scene);
      if (endedIn !== scene) throw new Error(`${scene} was left for ${endedIn} while it was being measured`);
      if (tab.problems.length > 0) throw new Error(tab.problems.join('\n'));
      await tab.close();
      return scriptTimes(events);
    });
  } finally {
    await arcade.close();
  }
}
