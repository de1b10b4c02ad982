import { Random, writePng } from 'collapse-arcade';
import { samples } from '../../assets/gallery.ts';
import { writeWork } from '../../games/graphs/timetable/files.ts';
import { MOST } from '../../games/graphs/timetable/school.ts';
import type { Tab } from '../browser/driver.ts';
import { plantedSchool } from '../games/graphs-schools.ts';

type Deed = (tab: Tab) => Promise<unknown>;

// These keep out of Playwright's locators, whose own script would be counted as the page's.

/** Presses a button, a tab or a section's heading as soon as it is there and enabled. */
const press =
  (name: string): Deed =>
  ({ page }) =>
    page.waitForFunction(
      (wanted) => {
        const buttons = [...document.querySelectorAll<HTMLElement>('button:enabled, summary')];
        const button = buttons.find(({ textContent, title }) => textContent.trim() === wanted || title === wanted);
        if (button) setTimeout(() => button.click());
        return Boolean(button);
      },
      name,
      { polling: 100 },
    );

const save =
  (name: string): Deed =>
  (tab) =>
    Promise.all([tab.page.waitForEvent('download'), press(name)(tab)]);

const wait =
  (seconds: number): Deed =>
  ({ page }) =>
    page.waitForTimeout(seconds * 1000);

const drop =
  (name: string, make: () => Promise<Uint8Array> | string): Deed =>
  async ({ page }) => {
    const content = await make();
    await page.route('**/dropped', (route) => route.fulfill({ body: Buffer.from(content) }));
    await page.evaluate(async (name) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([await (await fetch('dropped')).blob()], name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }, name);
  };

function pictureOf(side: number, pixelAt: (x: number, y: number) => number) {
  const pixels = Uint32Array.from({ length: side * side }, (_, at) => pixelAt(at % side, Math.floor(at / side)));
  return writePng({ width: side, height: side, data: new Uint8Array(pixels.buffer) });
}

/** Many pixels, and few patterns. */
const wallpaper = drop('wallpaper.png', () => {
  const { width, height, data } = samples.find(({ id }) => id === 'dungeon').picture;
  const pixels = new Uint32Array(new Uint8Array(data).buffer);
  return pictureOf(50 * width, (x, y) => pixels[(x % width) + (y % height) * width]);
});

/** Few pixels, and nearly as many patterns as are allowed. */
const noise = drop('noise.png', () => {
  const random = new Random(7);
  return pictureOf(76, () => random.pick([0xff203040, 0xff80a0c0, 0xff40c080, 0xffe0e0e0]));
});

const largestSchool = drop('school.json', () => {
  const school = plantedSchool(7, MOST);
  return writeWork({ seed: '7', school, lessons: Array(MOST.classes * MOST.days * MOST.periods).fill(null) });
});

const anotherGalaxy = [wait(2), press('Rival, seed and grid'), press('Roll the dice'), wait(3)];
const finish = [wait(1), press('Finish at once'), wait(3)];
const goToEnd = [wait(1), press('Go to the end'), wait(3)];
const walkThrough = [wait(2), press('Step'), wait(1), press('Watch'), wait(1), press('Solve'), wait(3)];

/** The most that each scene's controls can ask for: a link, and what is then done there. */
export const HEAVY_ACTIONS: Record<string, [route: string, ...Deed[]]> = {
  'field: a meadow of 128×128, saved with flowers': [
    'field?size=128x128',
    ...finish,
    press('Save'),
    save('Picture with flowers'),
  ],
  'field: 128×128 with ground': ['field?sample=garden&size=128x128', ...finish],
  'field: 128×128 of 430 patterns': ['field?sample=islands&size=128x128', ...finish],
  'field: 6×6 patterns': ['field?sample=islands&n=6&size=48x48', ...finish],
  'field: 6×6 patterns with ground': ['field?sample=skyline&n=6&symmetry=8&size=48x48', ...finish],
  'field: a tile set at 128×128': ['field?sample=railway&size=128x128', ...finish],
  'field: 2048×2048, saved': ['field?size=2048x2048', press('Save'), save('PNG')],
  'field: a picture of 1000×1000, saved': [
    'field?',
    wallpaper,
    press('Keep as it is'),
    wait(3),
    press('Sample'),
    wait(1),
    press('Save'),
    save('Its sample'),
  ],
  'field: a picture of 40,000 patterns': ['field?', noise, wait(3), press('Tiles'), wait(1)],
  'field: the endless meadow': ['field?walk=1', wait(2)],
  'compare: meadows of 128×128': ['compare?size=128x128', ...goToEnd],
  'compare: 128×128 with ground, as entropy': ['compare?sample=garden&size=128x128&view=entropy', ...goToEnd],
  'compare: 5×5 patterns': ['compare?sample=circuit&n=5', ...goToEnd],
  'compare: a tile set at 128×128': ['compare?sample=railway&size=128x128', ...goToEnd],
  'runner: chunks of 128 rows in the worker': ['runner?chunk=128&autopilot=1', wait(4)],
  'runner: chunks of 128 rows in slices': ['runner?chunk=128&autopilot=1&generation=sliced', wait(4)],
  'strategy: 128×128, saved': [
    'strategy?size=128x128&regions=6&view=map',
    wait(4),
    press('Export'),
    save('PNG'),
    save('Tiled map'),
  ],
  'strategy: 128×128, played': ['strategy?size=128x128&regions=6&autoplay=1', wait(8)],
  'galaxy: 10,000 stars': ['galaxy?size=100x100&stars=10000&holes=0', ...anotherGalaxy],
  'galaxy: 10,000 cells of holes and relics': ['galaxy?size=100x100&stars=0&holes=10000&density=1', ...anotherGalaxy],
  'blocks: 64×16×64, saved': ['blocks?size=64x16x64&pace=instant', save('.png'), save('.vox')],
  'blocks: the rule editor': [
    'blocks?',
    wait(1),
    press('Rule editor'),
    wait(1),
    press('Delete'),
    wait(1),
    save('Save'),
  ],
  'graphs: the hardest Sudoku': ['graphs?level=hard', ...walkThrough],
  'graphs: the longest expedition': ['graphs?tab=expedition&length=long', ...walkThrough],
  'graphs: the example timetable': ['graphs?tab=timetable', ...walkThrough],
  'graphs: the largest timetable': ['graphs?tab=timetable', largestSchool, ...walkThrough],
};
