import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchArcade, type OpenOptions, type Tab } from './driver.ts';
import { drawOnlyWhenWatched, THRIFTY_FLAGS } from './thrift.ts';

/**
 * Call it once, at the top of a test file, for the function that opens a route. Tabs close after each test,
 * which fails if one of them logged an error or a warning, or asked another host for anything.
 */
export function useArcade() {
  let arcade: Awaited<ReturnType<typeof launchArcade>>;
  const tabs: Tab[] = [];
  beforeAll(async () => {
    arcade = await launchArcade(THRIFTY_FLAGS);
  });
  afterEach(async () => {
    const closing = tabs.splice(0);
    const problems = closing.flatMap((tab) => tab.problems);
    await Promise.all(closing.map((tab) => tab.close()));
    expect(problems).toEqual([]);
  });
  afterAll(() => arcade?.close());
  return (route: string, options: OpenOptions = {}) => {
    const prepare: OpenOptions['prepare'] = async (page) => {
      await page.addInitScript(drawOnlyWhenWatched);
      await options.prepare?.(page);
    };
    return arcade.open(route, { ...options, prepare }, (tab) => tabs.push(tab));
  };
}
