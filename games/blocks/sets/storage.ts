import { parseTileSet, type Voxels, writeTileSet } from 'collapse-arcade';
import * as v from 'valibot';
import { LargeRecords } from '../../shell/index.ts';
import type { BlockSet } from './block-set.ts';

const side = v.pipe(v.number(), v.integer(), v.minValue(1));
const voxels: v.GenericSchema<unknown, Voxels> = v.pipe(
  v.object({ width: side, height: side, depth: side, colours: v.instance(Uint32Array) }),
  v.check(({ width, height, depth, colours }) => colours.length === width * height * depth),
);

const records = new LargeRecords({
  key: 'blocks.set',
  label: 'block set',
  version: 1,
  schema: v.pipe(
    v.object({ toml: v.string(), models: v.map(v.string(), voxels) }),
    v.check(({ toml, models }) => {
      const { grid, tiles } = parseTileSet(toml);
      return grid === 'cube' && tiles.every(({ model }) => model === undefined || models.has(model));
    }),
  ),
});

/** The visitor's own sets, by id. */
export async function readStoredSets(): Promise<Map<string, BlockSet>> {
  const stored = [...(await records.readAll())];
  return new Map(stored.map(([id, { toml, models }]) => [id, { ...parseTileSet(toml), models }]));
}

/** `undefined` removes it. */
export const storeSet = (id: string, set: BlockSet | undefined) =>
  records.write(id, set && { toml: writeTileSet(set), models: new Map(set.models) });
