import { findBrowser } from '../../scripts/find-browser.ts';

/** Finds the browser once, so that two test files never obtain it at the same time. */
export async function setup() {
  process.env.CHROME_PATH = await findBrowser();
}
