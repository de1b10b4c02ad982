import { type Voxels, writeTileSet } from 'collapse-arcade';
import * as v from 'valibot';
import { LargeRecords } from '../../shell/index.ts';
import type { BlockSet, StoredSet } from './block-set.ts';

const side = v.pipe(v.number(), v.integer(), v.minValue(1));
const voxels: v.GenericSchema<unknown, Voxels> = v.pipe(
  v.object({ width: side, height: side, depth: side, colours: v.instance(Uint32Array) }),
  v.check(({ width, height, depth, colours }) => colours.length === width * height * depth),
);

const records = new LargeRecords({
  key: 'blocks.set',
  label: 'block set',
  version: 1,
  schema: v.object({ toml: v.string(), models: v.map(v.string(), voxels) }),
});

/** The visitor's own sets, by id. `restore` is `restoreSet`, wherever that runs. */
export async function readStoredSets(restore: (stored: StoredSet) => Promise<BlockSet | undefined>) {
  const sets = new Map<string, BlockSet>();
  for (const [id, stored] of await records.readAll()) {
    const set = await restore(stored);
    if (set) sets.set(id, set);
    else await records.setAside(id);
  }
  return sets;
}

/** `undefined` removes it. */
export const storeSet = (id: string, set: BlockSet | undefined) =>
  records.write(id, set && { toml: writeTileSet(set), models: new Map(set.models) });
