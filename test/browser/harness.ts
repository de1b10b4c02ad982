import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchArcade, type OpenOptions, type Tab } from './driver.ts';

/**
 * Call it once, at the top of a test file, for the function that opens a route. Tabs close after each test,
 * which fails if one of them logged an error or a warning, or asked another host for anything.
 */
export function useArcade() {
  let arcade: Awaited<ReturnType<typeof launchArcade>>;
  const tabs: Tab[] = [];
  beforeAll(async () => {
    arcade = await launchArcade();
  });
  afterEach(async () => {
    const closing = tabs.splice(0);
    const problems = closing.flatMap((tab) => tab.problems);
    await Promise.all(closing.map((tab) => tab.close()));
    expect(problems).toEqual([]);
  });
  afterAll(() => arcade?.close());
  return (route: string, options?: OpenOptions) => arcade.open(route, options, (tab) => tabs.push(tab));
}
