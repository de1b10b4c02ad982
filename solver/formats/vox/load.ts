import type { Folder } from '../files/folder.ts';
import { errorAt, FileError, type Finding, type Locate, within } from '../findings.ts';
import { quote, suggest } from '../names.ts';
import type { TileSetDescription } from '../tileset/description.ts';
import { readBlockModel, requireFewBlockVoxels } from './blocks.ts';
import { SHAPES } from './shapes.ts';
import type { Voxels } from './voxels.ts';

/** Files on the web are fetched this many at a time. */
const BATCH = 8;

/** Loads the models that a set names, and reports those that are missing or damaged, and unknown shapes. */
export async function loadModels(set: TileSetDescription, folder: Folder, locate: Locate, findings: Finding[]) {
  const firstUses = new Map<string, number>();
  set.tiles.forEach(({ model, shape }, index) => {
    if (model !== undefined && !firstUses.has(model)) firstUses.set(model, index);
    if (shape === undefined || SHAPES.some((known) => known === shape)) return;
    const hint = suggest(shape, SHAPES) || `; there are ${SHAPES.join(', ')}`;
    findings.push(errorAt(locate(['tiles', index, 'shape']), `there is no shape named ${quote(shape)}${hint}`));
  });

  async function load([name, tile]: [string, number]): Promise<Voxels | FileError> {
    try {
      const path = await folder.require([name], locate(['tiles', tile, 'model']));
      return readBlockModel(await folder.read(path), folder.nameOf(path));
    } catch (error) {
      if (error instanceof FileError) return error;
      throw error;
    }
  }

  const models = new Map<string, Voxels>();
  let held = 0;
  for (const waiting = [...firstUses]; waiting.length > 0; ) {
    const batch = waiting.splice(0, BATCH);
    for (const [index, loaded] of (await Promise.all(batch.map(load))).entries()) {
      if (loaded instanceof FileError) findings.push(...loaded.findings);
      else {
        models.set(batch[index][0], loaded);
        held += loaded.colours.length;
      }
    }
    within(locate(['tiles', batch[0][1], 'model']), () => requireFewBlockVoxels(held));
  }
  return models;
}
