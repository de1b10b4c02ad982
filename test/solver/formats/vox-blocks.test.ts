import { blocksOf, compileTileSet, drawBlock, drawIsometric, SHAPES, turnVoxels, turnWorld } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { fitVoxels } from '../../../solver/formats/vox/voxels.ts';

const [GREY, RED] = [0xff808080, 0xff0000c0];
const box = (width, height, depth, colours) => ({ width, height, depth, colours: Uint32Array.from(colours) });
const cube = (side, colour) => box(side, side, side, Array(side ** 3).fill(colour));
const looksOf = (tiles, models = new Map()) =>
  blocksOf(
    compileTileSet({ grid: 'cube', sockets: [], tiles: tiles.map((tile) => ({ faces: {}, ...tile })) }).forms,
    models,
  );
const pixelAt = ({ width, data }, x, y) => [...data.subarray(4 * (x + width * y), 4 * (x + width * y + 1))];

test('a quarter turn takes north to east', () => {
  expect(turnVoxels(box(1, 1, 2, [RED, GREY]), 1)).toEqual(box(2, 1, 1, [GREY, RED]));
});

test('a model stands in the middle of the floor of its cube, and is scaled to fit', () => {
  expect(fitVoxels(box(1, 3, 1, [1, 2, 3]), 3).colours.join('')).toBe('000000000010020030000000000');
  expect(fitVoxels(box(1, 1, 1, [RED]), 4)).toEqual(cube(4, RED));
});

test('every shape is different, and stands on the floor of its cell', () => {
  const { blocks, side } = looksOf(SHAPES.map((shape) => ({ name: shape, shape, colour: '#c00000' })));
  expect(new Set(blocks.map((block) => block.colours.join())).size).toBe(SHAPES.length);
  for (const { colours } of blocks) {
    expect(colours).toContain(RED);
    expect(colours.some((colour, at) => colour && Math.floor(at / side) % side === 0)).toBe(true);
  }
});

test('a form is mirrored and then turned, and a tile with no look is air', () => {
  const northWest = box(8, 8, 8, Array(512).fill(0).with(0, RED));
  const tiles = [{ name: 'corner', model: 'a.vox', rotations: 2, mirror: true }, { name: 'air' }];
  const { blocks } = looksOf(tiles, new Map([['a.vox', northWest]]));
  const [northEast, southEast] = [7, 7 + 64 * 7];
  expect(blocks.map((block) => block?.colours.indexOf(RED))).toEqual([0, northEast, northEast, southEast, undefined]);
});

test('an unknown shape and a missing model are named', () => {
  expect(() => looksOf([{ name: 'a', shape: 'blob' }])).toThrow(/shape of "a" must be one of cube, .*not "blob"/);
  expect(() => looksOf([{ name: 'a', model: 'a.vox' }])).toThrow('the model "a.vox" of "a" is missing');
});

test('a cube is drawn as a hexagon without gaps, lightest on top and darkest to the right', () => {
  const picture = drawBlock(cube(6, GREY));
  expect([picture.width, picture.height]).toEqual([24, 24]);
  expect(picture.data.filter((value, at) => at % 4 === 3 && value === 255)).toHaveLength(12 * 6 * 6);
  const [top, left, right] = [pixelAt(picture, 12, 5), pixelAt(picture, 5, 14), pixelAt(picture, 18, 14)];
  expect(top[0]).toBeGreaterThan(left[0]);
  expect(left[0]).toBeGreaterThan(right[0]);
});

test('cutting a solid into cells does not change its picture', () => {
  const cells = { width: 2, height: 2, depth: 2, tiles: Array(8).fill(0), side: 4, blocks: [cube(4, GREY)] };
  expect(drawIsometric(cells)).toEqual(drawBlock(cube(8, GREY)));
});

test('a block hides what is behind it, and shades the ground to its east', () => {
  const floor = Array(3).fill(0);
  const world = { width: 3, height: 2, depth: 1, side: 8, blocks: [cube(8, GREY), cube(8, RED)] };
  const [bare, built] = [-1, 1].map((tile) => drawIsometric({ ...world, tiles: [...floor, -1, tile, -1] }));
  expect(pixelAt(bare, 22, 27)[1]).toBeGreaterThan(100);
  expect(pixelAt(built, 22, 27)[1]).toBe(0);
  expect(pixelAt(built, 48, 40)[1]).toBeLessThan(0.8 * pixelAt(bare, 48, 40)[1]);
});

test('a world turns with its blocks', () => {
  const block = box(2, 2, 2, [RED, 0, 0, 0, 0, 0, 0, 0]);
  const turned = turnWorld({ width: 1, height: 1, depth: 2, tiles: [0, -1], side: 2, blocks: [block] }, 1);
  expect(turned).toMatchObject({ width: 2, depth: 1, tiles: Int32Array.of(-1, 0) });
  expect(turned.blocks[0].colours.indexOf(RED)).toBe(1);
});
