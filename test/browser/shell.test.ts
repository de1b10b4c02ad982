import { expect, test } from 'vitest';
import { useArcade } from './harness.ts';

const open = useArcade();

test('Escape pauses, the pause menu leads to the main menu, and Back returns', async () => {
  const tab = await open('dino?seed=7');
  await tab.page.keyboard.press('Escape');
  expect(await tab.snapshot()).toMatchObject({ paused: true });
  await tab.page.getByRole('link', { name: 'Main menu' }).click();
  await tab.arrival('menu');
  await tab.page.goBack();
  await tab.arrival('dino');
  expect(tab.page.url()).toContain('seed=7');
});
