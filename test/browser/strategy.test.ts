import { readFileSync } from 'node:fs';
import { pictureInfo } from 'collapse-arcade';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { generateMap } from '../../games/strategy/map/generate.ts';
import { DEFAULT_RECIPE } from '../../games/strategy/map/recipe.ts';
import { centreOf } from '../../games/strategy/play/layout.ts';
import { useArcade } from './harness.ts';
import { crashWorkersOnRequest, setCrashing } from './scenes.ts';

const open = useArcade();
const REVEAL_TICKS = 190;

const button = (tab, name) => tab.page.getByRole('button', { name, exact: true });
const placeOf = (tab, cell) => tab.onScreen(centreOf(DEFAULT_RECIPE, cell));

async function pick(tab, cell, device = 'mouse') {
  const { x, y } = await placeOf(tab, cell);
  await (device === 'mouse' ? tab.page.mouse.click(x, y) : tab.page.touchscreen.tap(x, y));
  await tab.step(30);
  return tab.snapshot();
}

/** Marches the capital's army one step. */
async function marchOut(tab, device) {
  const { cities } = await tab.snapshot();
  const { reach } = await pick(tab, cities.find(({ side, capital }) => capital && side === 'red').cell, device);
  const after = await pick(tab, reach[0], device);
  expect(after.armies).toContainEqual(expect.objectContaining({ cell: reach[0], side: 'red', ready: 0 }));
  return after;
}

test('a turn is played with the mouse, survives a reload, and the game goes on by keyboard', async () => {
  const tab = await open('strategy?seed=7');
  const arrival = await tab.snapshot();
  const { region, terrain } = generateMap({ ...DEFAULT_RECIPE, seed: '7' });
  expect(arrival).toMatchObject({
    width: 20,
    height: 16,
    region: [...region],
    terrain,
    turn: 1,
    winner: null,
    revealed: 0,
  });
  await tab.step(REVEAL_TICKS);
  await marchOut(tab);
  await button(tab, 'End turn').click();
  const { armies, cities } = await tab.stepUntil((now) => now.awaitsPlayer, { stride: 600 });

  await tab.reload();
  expect(await tab.snapshot()).toMatchObject({ turn: 2, armies, cities, city: arrival.city, revealed: 1 });
  await tab.page.keyboard.press('KeyE');
  await tab.step(600);
  expect(await tab.snapshot()).toMatchObject({ turn: 3, awaitsPlayer: true });

  await tab.go('strategy');
  expect(await tab.snapshot()).toMatchObject({ turn: 3, city: arrival.city });
});

test('on a phone, a tap forecasts a fight, a second tap wins it, and Undo takes it back', async () => {
  const tab = await open('strategy?seed=7', { device: 'phone' });
  await tab.step(REVEAL_TICKS);
  const { cities } = await tab.snapshot();
  const { reach, terrain } = await pick(
    tab,
    cities.find(({ side, capital }) => capital && side === 'red').cell,
    'finger',
  );
  const target = reach.find((cell) => terrain[cell] === 'road');
  await tab.page.evaluate((cell) => {
    const { world } = window.arcade.game;
    const campaign = [...world.entities].flatMap((entity) => world.partsOf(entity)).find(({ data }) => data.war);
    campaign.data.war.armies.set(cell, { side: 1, troops: 2, ready: 0 });
  }, target);
  const holder = ({ armies }) => armies.find(({ cell }) => cell === target);

  expect(holder(await pick(tab, target, 'finger')).side).toBe('blue');
  expect(await tab.page.locator('.strategy-advice').textContent()).toMatch(/You would win.*4 against 2.*keep 3/);
  expect(holder(await pick(tab, target, 'finger'))).toMatchObject({ side: 'red', troops: 3 });
  await button(tab, 'Undo').tap();
  await expect.poll(async () => holder(await tab.snapshot())).toMatchObject({ side: 'blue', troops: 2 });
});

test('autoplay ends with a winner, who is announced', async () => {
  const tab = await open('strategy?seed=7&autoplay=1');
  const { winner } = await tab.stepUntil((now) => now.winner, { stride: 4000 });
  await tab.page.getByRole('dialog', { name: new RegExp(`${winner} wins`, 'i') }).waitFor();
  expect(await tab.axe()).toEqual([]);
  await button(tab, 'Play this again').click();
  expect(await tab.snapshot()).toMatchObject({ turn: 1, winner: null });
});

test('the map is studied, pinned, freed from a rule and exported', async () => {
  const tab = await open('strategy?seed=7&view=map&pins=city-0-0');
  await tab.page.getByText(/pins.*edge of the map/).waitFor();
  await tab.step(REVEAL_TICKS);
  const { city, terrain } = await tab.snapshot();
  await pick(tab, city.indexOf('red'));
  expect(await tab.page.locator('.strategy-key').textContent()).toMatch(/Direction.*every city is red.*no city is red/);

  const cell = terrain.findIndex((ground, index) => ground === 'grass' && index > 105);
  const pins = [{ kind: 'city', x: cell % 20, y: Math.floor(cell / 20) }];
  await tab.page.getByRole('radio', { name: 'Pin a city' }).check();
  expect((await pick(tab, cell)).terrain[cell]).toBe('city');
  await tab.page.getByLabel('One colour per region').uncheck();
  await tab.step(1);
  const expected = generateMap({
    ...DEFAULT_RECIPE,
    seed: '7',
    pins,
    rules: { ...DEFAULT_RECIPE.rules, oneColour: false },
  });
  expect((await tab.snapshot()).terrain).toEqual(expected.terrain);
  await expect.poll(() => tab.page.url()).toContain(`one-colour=0&pins=city-${pins[0].x}-${pins[0].y}`);

  await tab.page.getByText('Export').click();
  const saved = async (name) => {
    const [download] = await Promise.all([tab.page.waitForEvent('download'), button(tab, name).click()]);
    return readFileSync(await download.path());
  };
  expect(pictureInfo(await saved('PNG'))).toMatchObject({ format: 'PNG', width: 400, height: 320 });
  const files = unzipSync(await saved('Tiled map'));
  const tiled = JSON.parse(strFromU8(files['strategy-7.tmj']));
  expect(tiled.layers[0].data).toEqual([...expected.tiles].map((tile) => tile + 1));
  expect(files).toHaveProperty([tiled.tilesets[0].image]);
});

test('a map is still made when the worker cannot start', async () => {
  const prepare = (page) =>
    page.addInitScript(() => {
      window.Worker = class {
        constructor() {
          throw new Error('no workers here');
        }
      };
    });
  const tab = await open('strategy?seed=7', { prepare });
  expect((await tab.snapshot()).terrain).toEqual(generateMap({ ...DEFAULT_RECIPE, seed: '7' }).terrain);
});

test('a map is still made when the worker crashes', async () => {
  const tab = await open('menu', { prepare: (page) => page.addInitScript(crashWorkersOnRequest) });
  await setCrashing(tab, true);
  await tab.go('strategy?seed=7');
  expect((await tab.snapshot()).terrain).toEqual(generateMap({ ...DEFAULT_RECIPE, seed: '7' }).terrain);
});

test('leaving before the map and its sheet have come raises no error', async () => {
  const tab = await open('menu');
  await tab.page.evaluate(() => {
    HTMLImageElement.prototype.decode = () => new Promise(() => {});
    window.Worker = class extends Worker {
      postMessage() {
        window.hasAsked = true;
      }
    };
  });
  await tab.go('strategy?seed=7', false);
  await tab.page.waitForFunction(() => window.hasAsked);
  await tab.go('menu');
  expect(tab.problems).toEqual([]);
});
