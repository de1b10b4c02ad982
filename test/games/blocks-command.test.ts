import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { blocksOf, drawIsometric, readVox } from 'collapse-arcade';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { saveSet, sourceOf } from '../../games/blocks/sets/block-set.ts';
import { collapse, folderWith } from '../solver/cli/collapse.ts';
import { folderOf, misfits, openBuiltIn } from './blocks-checks.ts';

const pathOf = (name) => fileURLToPath(new URL(`${name}.toml`, folderOf(name)));

function generate(folder, input, output) {
  const { status, stderr } = collapse(folder, ['generate', input, '--size', '9x5x8', '--seed', '3', '-o', output]);
  expect([status, stderr]).toEqual([0, '']);
  return readFileSync(join(folder, output));
}

test.each(['starter', 'terrain'])('the %s set generates from its folder', (name) => {
  const world = JSON.parse(generate(folderWith(), pathOf(name), 'world.json'));
  expect(world).toMatchObject({ width: 9, height: 5, depth: 8 });
  expect(
    misfits(
      readFileSync(pathOf(name), 'utf8'),
      world,
      world.tiles.map((tile) => world.names[tile]),
    ),
  ).toEqual([]);
});

test('the town, as saved from the page, gives one world as .json, .vox and .png', async () => {
  const town = await openBuiltIn('town');
  const folder = folderWith({ 'town.zip': saveSet(town).bytes });
  const world = {
    ...JSON.parse(generate(folder, pathOf('town'), 'a.json')),
    ...blocksOf(sourceOf(town).forms, town.models),
  };
  const model = readVox(generate(folder, 'town.zip', 'a.vox'));
  const solidIn = ({ colours }) => colours.reduce((count, colour) => count + (colour ? 1 : 0), 0);
  expect(model).toMatchObject({ width: 108, height: 60, depth: 96 });
  expect(solidIn(model)).toBe(
    world.tiles.reduce((sum, tile) => sum + (world.blocks[tile] ? solidIn(world.blocks[tile]) : 0), 0),
  );
  expect(PNG.sync.read(generate(folder, 'town.zip', 'a.png')).data.equals(drawIsometric(world).data)).toBe(true);
});

test('a flat set cannot be saved as .vox', () => {
  const folder = folderWith({ 'flat.toml': 'version = 1\n[[tiles]]\nname = "a"\nsides = "a"' });
  expect(collapse(folder, 'generate flat.toml -o a.vox')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('only a 3D tile set'),
  });
});
