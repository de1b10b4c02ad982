import { prepare, solve, turnWorld } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { Game } from '../../engine/index.ts';
import { jobs, settingsOf } from '../../games/blocks/jobs.ts';
import { isAir, sourceOf } from '../../games/blocks/sets/block-set.ts';
import { clearSite, Finished, layBlocks, Site } from '../../games/blocks/site.ts';
import { Projection, seenCell, sideFor } from '../../games/blocks/view/projection.ts';
import { openBuiltIn } from './blocks-checks.ts';

const [town, starter] = await Promise.all(['town', 'starter'].map(openBuiltIn));
const quiet = { report() {}, async pause() {} };
const order = { set: town, size: { width: 14, height: 8, depth: 13 }, seed: 'a' };

test('the worker builds what the library does, and its reports add up to its changes', async () => {
  const reported = [];
  const { result, changes } = await jobs.solveWorld(order, {
    ...quiet,
    report: (news) => reported.push(...news.changes),
  });
  const { problem, options } = prepare(sourceOf(town), settingsOf(order));
  expect(result.tiles).toEqual(solve(problem, options).tiles);
  expect(reported).toEqual(changes);
});

test.each([30, 144])('at %i Hz the site ends with the solved world, after some seconds', async (rate) => {
  const game = new Game({ systems: { fixedUpdate: [layBlocks] } });
  const site = game.world.add(game.world.spawn('Site'), Site());
  const endings = [];
  game.world.on(Finished, ({ status }) => endings.push(status));
  clearSite(site, order);
  Object.assign(site, await jobs.solveWorld(order, quiet));
  game.play(1, rate);
  expect([site.shown, endings]).toEqual([2 * Math.floor(0.8 * 14 * 13), []]);
  game.play(10, rate);
  const { forms } = sourceOf(town);
  expect(site.blocks).toEqual(site.result.tiles.map((tile) => (isAir(forms[tile].base) ? -1 : tile)));
  expect(endings).toEqual(['done']);
});

test('the first cell is where the building starts', async () => {
  const blocksOnly = { ...starter, tiles: starter.tiles.map((tile) => ({ ...tile, weight: isAir(tile) ? 0 : 1 })) };
  const size = { width: 6, height: 3, depth: 6 };
  const { changes } = await jobs.solveWorld(
    { set: blocksOnly, size, seed: 'a', firstCell: { x: 4, y: 0, z: 2 } },
    quiet,
  );
  expect(changes[0]).toBe(4 + 6 * 3 * 2);
});

test.each([0, 1, 2, 3])('after %i turns, sprites stand where the painting has their blocks', (turn) => {
  const size = { width: 3, height: 2, depth: 5 };
  const cell = { x: 2, y: 1, z: 1 };
  const tiles = new Int32Array(30).fill(1).with(2 + 3 * (1 + 2 * 1), 0);
  const view = { turn, side: 12 };
  const projection = new Projection(size, view);
  const { x, y, z } = seenCell(cell, size, turn);
  const turned = turnWorld({ ...size, tiles, side: 12, blocks: [] }, turn);
  expect(turned.tiles[x + turned.width * (y + 2 * z)]).toBe(0);
  expect(tiles[projection.firstCell + x * projection.steps.x + y * projection.steps.y + z * projection.steps.z]).toBe(
    0,
  );

  const paint = (layers) => jobs.drawWorld({ ...view, order: { set: starter, size }, tiles, layers });
  const painting = paint(2);
  const { atlas } = jobs.drawSprites({ ...view, set: starter });
  const middle = projection.pointAt(x, y, z);
  const rowOf = ({ width, data }, left, top) => data.slice(4 * (left + width * top), 4 * (left + 48 + width * top));
  expect([painting.width, painting.height]).toEqual([projection.width, projection.height]);
  for (let row = 0; row < 48; row++)
    expect(rowOf(painting, middle.x - 24, middle.y - 24 + row)).toEqual(rowOf(atlas, 0, row));
  expect(paint(1).data.some(Boolean)).toBe(false);
});

test('large models are drawn coarser only where the picture would outgrow a texture', () => {
  const set = { ...starter, models: new Map([['a', { width: 40, height: 40, depth: 40 }]]) };
  expect(sideFor(set, { width: 10, height: 5, depth: 10 })).toBe(40);
  expect(sideFor(set, { width: 64, height: 16, depth: 64 })).toBe(16);
});
