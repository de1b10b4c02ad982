import { createRequire } from 'node:module';
import { chromium, type Page } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.ts';
import { serveSite } from './site.ts';

const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

const DEVICES = {
  desktop: { viewport: { width: 1280, height: 720 } },
  phone: { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true },
};

/** The software renderer's remark on being asked for a screenshot. It says nothing of the page. */
const DRIVER_CHATTER = /GL Driver Message.*GPU stall due to ReadPixels/;

export interface OpenOptions {
  device?: keyof typeof DEVICES;
  /** `manual` adds `clock=manual` to the link, so that only `step` moves time. */
  clock?: 'manual' | 'real';
  /** Runs before the page loads, for `page.addInitScript`, `page.route` and the like. */
  prepare?(page: Page): unknown;
  /** Set it to false when no scene is expected to load. */
  wait?: boolean;
  /** Playwright's context options, such as `reducedMotion` or `permissions`. */
  context?: object;
}

/** One tab with the arcade in it, and storage of its own. */
export class Tab {
  /** Console errors and warnings, uncaught errors, and requests to other hosts. */
  problems: string[] = [];
  private session;

  constructor(
    readonly page: Page,
    private readonly site: string,
    private readonly clock: string,
  ) {
    page.on('pageerror', (error) => this.problems.push(error.stack ?? error.message));
    page.on('console', (message) => {
      const serious = ['error', 'warning'].includes(message.type()) && !DRIVER_CHATTER.test(message.text());
      if (serious) this.problems.push(message.text());
    });
    page.context().on('request', (request) => {
      const url = request.url();
      if (/^https?:/.test(url) && new URL(url).origin !== new URL(site).origin) this.problems.push(`Requested ${url}`);
    });
  }

  /** Follows a link such as `field?seed=7`, and waits for its scene. */
  async go(route: string, wait = true) {
    const manual = this.clock === 'manual' && !route.includes('clock=');
    const url = `${this.site}#/${route}${manual ? `${route.includes('?') ? '&' : '?'}clock=manual` : ''}`;
    if (!this.page.url().startsWith(this.site)) await this.page.goto(url);
    else {
      await this.page.evaluate(
        (href) =>
          new Promise((resolve) => {
            if (href === location.href) return resolve(0);
            addEventListener('hashchange', () => resolve(0), { once: true });
            location.href = href;
          }),
        url,
      );
    }
    if (wait) await this.arrival();
  }

  /** Waits until a scene has loaded: this one, or any. Throws the error screen's text if it fails instead. */
  async arrival(scene?: string) {
    const outcome = await this.page.waitForFunction(
      (name) => {
        const failure = document.querySelector('.cover [role=alert]')?.textContent;
        return failure ? { failure } : window.arcade?.scene && (!name || window.arcade.scene === name);
      },
      scene,
      { polling: 20 },
    );
    const { failure } = await outcome.jsonValue();
    if (failure) throw new Error([failure, ...this.problems].join('\n'));
  }

  async reload() {
    await this.page.reload();
    await this.arrival();
  }

  step(count = 1) {
    return this.page.evaluate((updates) => window.arcade.step(updates), count);
  }

  snapshot() {
    return this.page.evaluate(() => window.arcade.snapshot());
  }

  /** Steps until the snapshot satisfies `done`, and gives that snapshot. */
  async stepUntil(done, { stride = 30, most = 20_000 } = {}) {
    for (let stepped = 0; stepped <= most; stepped += stride) {
      const snapshot = await this.snapshot();
      if (done(snapshot)) return snapshot;
      await this.step(stride);
    }
    throw new Error(`Still not ${done} after ${most} updates.`);
  }

  /** Where a point of the world is on the page, for `page.mouse` and `page.touchscreen`. */
  onScreen(point: { x: number; y: number }) {
    return this.page.evaluate((at) => {
      const { x, y, zoom, view } = window.arcade.game.camera;
      return { x: (at.x - x) * zoom + view.x + view.width / 2, y: (at.y - y) * zoom + view.y + view.height / 2 };
    }, point);
  }

  /** Sends a command of the Chrome DevTools Protocol. */
  async devTools(method: string, parameters?: object) {
    this.session ??= await this.page.context().newCDPSession(this.page);
    return this.session.send(method, parameters);
  }

  /** Moves fingers, each along `[fromX, fromY, toX, toY]`: one for a swipe or a drag, two for a pinch. */
  async swipe(...fingers: number[][]) {
    const at = (share) =>
      fingers.map(([x, y, toX, toY], id) => ({ id, x: x + (toX - x) * share, y: y + (toY - y) * share }));
    await this.devTools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (const share of [0.5, 1])
      await this.devTools('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(share) });
    await this.devTools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  /** The serious and critical findings of axe, one line each. */
  async axe(): Promise<string[]> {
    const loaded = await this.page.evaluate(() => 'axe' in window);
    if (!loaded) await this.page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const { violations } = await this.page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  }

  /** Takes the problems that a test caused on purpose off the list, and gives them. */
  forgive(pattern: RegExp) {
    const forgiven = this.problems.filter((problem) => pattern.test(problem));
    this.problems = this.problems.filter((problem) => !pattern.test(problem));
    return forgiven;
  }

  async screenshot(path?: string) {
    await this.page.evaluate(() => document.fonts.ready);
    return this.page.screenshot({ path });
  }

  close() {
    return this.page.context().close();
  }
}

/** Starts a server and a browser. Tests use harness.ts, which does this for them. */
export async function launchArcade(flags: string[] = []) {
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: [...FLAGS, ...flags] });
  const site = await serveSite().catch(async (error) => {
    await browser.close();
    throw error;
  });
  return {
    async open(route: string, options: OpenOptions = {}, onCreated = (_: Tab) => {}) {
      const { device = 'desktop', clock = 'manual', prepare, wait = true } = options;
      const context = await browser.newContext({ ...DEVICES[device], ...options.context });
      context.setDefaultTimeout(60_000);
      // tsx wraps named functions in this helper, which functions sent to the page then look for.
      await context.addInitScript('globalThis.__name = (value) => value');
      const tab = new Tab(await context.newPage(), site.url, clock);
      onCreated(tab);
      await prepare?.(tab.page);
      await tab.go(route, wait);
      return tab;
    },
    async close() {
      await browser.close();
      await site.close();
    },
  };
}
