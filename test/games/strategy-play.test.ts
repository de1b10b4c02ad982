import { readFileSync } from 'node:fs';
import { parse } from 'valibot';
import { expect, test } from 'vitest';
import { worldToScreen } from '../../engine/index.ts';
import { generateMap } from '../../games/strategy/map/generate.ts';
import { DEFAULT_RECIPE } from '../../games/strategy/map/recipe.ts';
import { Campaign, Island } from '../../games/strategy/play/components.ts';
import { Confirm, EndTurn, NextArmy, Steer, Tap, Undo } from '../../games/strategy/play/controls.ts';
import { createStrategy } from '../../games/strategy/play/game.ts';
import { centreOf } from '../../games/strategy/play/layout.ts';
import { delegate } from '../../games/strategy/play/orders.ts';
import { loadGame, SavedGame, saveGame } from '../../games/strategy/play/saved-game.ts';
import { snapshotOf } from '../../games/strategy/play/snapshot.ts';

const map = generateMap({ ...DEFAULT_RECIPE, seed: 'play' });

function table() {
  const game = createStrategy(map);
  const { world } = game;
  const press = (action) => {
    world.input.tap(action);
    game.frame(1 / 60);
  };
  const aim = (cell) =>
    Object.assign(world.input.pointer, worldToScreen(game.camera, centreOf(map, cell)), { over: true });
  const tap = (cell) => {
    aim(cell);
    press(Tap);
  };
  return { game, world, press, aim, tap, campaign: world.single(Campaign), look: () => snapshotOf(world) };
}

/** Chooses the first army, and puts one enemy within its reach. */
function withEnemyInReach() {
  const seat = table();
  seat.press(NextArmy);
  const { selected, reach, city } = seat.look();
  const target = reach.find((cell) => !city[cell] && map.terrain[cell] === 'road');
  seat.campaign.war.armies.set(target, { side: 1, troops: 1, ready: 0 });
  return { ...seat, selected, target, holder: () => seat.campaign.war.armies.get(target).side };
}

test('marches are undone one by one, but not past the end of a turn', () => {
  const { game, press, tap, look } = table();
  const marchOne = () => {
    press(NextArmy);
    tap(look().reach[0]);
    game.play(1);
    return look().armies;
  };
  const [start, first, second] = [look().armies, marchOne(), marchOne()];
  expect(new Set([start, first, second].map((armies) => JSON.stringify(armies))).size).toBe(3);
  press(Undo);
  expect(look().armies).toEqual(first);
  press(Undo);
  expect(look().armies).toEqual(start);

  marchOne();
  press(EndTurn);
  game.play(20);
  const later = look();
  expect(later).toMatchObject({ turn: 2, awaitsPlayer: true });
  press(Undo);
  expect(look().armies).toEqual(later.armies);
});

test('a finger needs a second tap to attack, and a mouse that has hovered only one click', () => {
  const finger = withEnemyInReach();
  finger.tap(finger.target);
  finger.game.play(1);
  expect([finger.holder(), finger.look().cursor]).toEqual([1, finger.target]);
  finger.tap(finger.target);
  finger.game.play(1);
  expect(finger.holder()).toBe(0);

  const mouse = withEnemyInReach();
  mouse.aim(mouse.target);
  mouse.game.play(0.1);
  mouse.tap(mouse.target);
  mouse.game.play(1);
  expect(mouse.holder()).toBe(0);
});

test('keys alone give an order, and the next order does not wait for the march', () => {
  const { press, look } = table();
  press(NextArmy);
  const from = look().selected;
  const direction = [0, 1, 2, 3].find((way) => (map.roads[from] >> way) & 1);
  press(Steer[direction]);
  const to = look().cursor;
  press(Confirm);
  press(NextArmy);
  expect(look().armies.map(({ cell }) => cell)).toContain(to);
  expect(look().armies.map(({ cell }) => cell)).not.toContain(from);
});

test('the computer marches for the player without ending the turn, as one step to undo', () => {
  const { game, world, press, look } = table();
  const start = look().armies;
  delegate(world);
  game.play(10);
  expect(look()).toMatchObject({ turn: 1, active: 'red', awaitsPlayer: true });
  expect(look().armies).not.toEqual(start);
  press(Undo);
  expect(look().armies).toEqual(start);
});

test('the game waits while the map is studied', () => {
  const { game, world, campaign, look } = table();
  campaign.autoplay = world.single(Island).studied = true;
  const before = look();
  game.play(5);
  expect(look()).toEqual(before);
});

test('autoplay ends the same way at any frame rate, hurried or not', () => {
  const [slow, fast, hurried] = [
    [30, false],
    [144, false],
    [60, true],
  ].map(([rate, hurried]) => {
    const { game, campaign, look } = table();
    Object.assign(campaign, { autoplay: true, hurried });
    game.play(240, rate);
    return look();
  });
  expect(slow.winner).not.toBeNull();
  expect(fast).toEqual(slow);
  expect(hurried).toEqual(slow);
});

test('a saved game comes back whole, and only on its own map', () => {
  const { game, world, campaign } = table();
  delegate(world);
  game.play(10);
  const { war, undo } = campaign;
  const saved = parse(SavedGame, JSON.parse(JSON.stringify(saveGame(map, war, undo))));
  expect(loadGame(generateMap(saved.recipe), saved)).toMatchObject({
    map: { tiles: map.tiles, history: map.history },
    war,
    undo,
  });
  expect(loadGame(generateMap({ ...saved.recipe, seed: 'other' }), saved)).toBeUndefined();
  saved.war.armies[0][0] = 0;
  expect(loadGame(map, saved)).toBeUndefined();
});

test('a saved game keeps its own tiles where the solver now lays others', () => {
  const { game, world, campaign } = table();
  delegate(world);
  game.play(5);
  const saved = saveGame(map, campaign.war, campaign.undo);
  const { tiles, terrain, roads, founder } = generateMap({ ...DEFAULT_RECIPE, seed: 'other' });
  const resumed = loadGame({ ...map, tiles, terrain, roads, founder }, saved);
  expect(resumed).toMatchObject({ map: { ...map, history: expect.anything() }, war: campaign.war });
  expect([...resumed.map.history]).toEqual([...map.tiles].flatMap((tile, cell) => [cell, tile]));
  for (const damaged of [saved.tiles.slice(1), saved.tiles.with(0, 0.5), saved.tiles.with(0, 1e6)]) {
    expect(loadGame(map, { ...saved, tiles: damaged })).toBeUndefined();
  }
});

test('a game stored in format 1 opens on the map that it was played on', () => {
  const { data, regions } = JSON.parse(readFileSync(new URL('strategy-saved-1.json', import.meta.url), 'utf8'));
  const { map, war } = loadGame(generateMap(data.recipe), parse(SavedGame, data));
  expect([...map.tiles].map((tile) => map.tileRules.names[tile])).toEqual(data.tiles.map((tile) => data.names[tile]));
  expect(map.region.join('')).toBe(regions);
  expect([war.turn, [...war.armies]]).toEqual([data.war.turn, data.war.armies]);
});
