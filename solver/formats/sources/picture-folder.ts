import { defineRules, relationsFromKeys } from '../../core/rules.ts';
import { coloursOf, type Picture } from '../../models/picture.ts';
import { GRID_LABELS } from '../../topology/grid.ts';
import { warnOfDeadEnds } from '../check-rules.ts';
import { type Folder, stemOf } from '../files/folder.ts';
import { type Finding, refuseErrors, within } from '../findings.ts';
import { requireFewTiles } from '../limits.ts';
import { crop } from '../pictures/transform.ts';
import type { Reading } from './source.ts';
import { loadTilePictures, missingPicture } from './tile-pictures.ts';

/** Makes a tile of each picture. Two fit where the pixels along their facing edges are the same. */
export async function readPictureFolder(files: readonly string[], name: string, folder: Folder): Promise<Reading> {
  within({ file: folder.nameOf('') || undefined }, () => requireFewTiles(files.length));
  const stems = files.map((file) => stemOf(file).normalize());
  const names = new Set(stems).size === files.length ? stems : files;
  const placeOf = (tile: number) => ({ file: folder.nameOf(files[tile]) });
  const art = files.map((file, tile) => ({
    name: names[tile],
    place: () => placeOf(tile),
    load: () => folder.picture(file),
  }));
  const errors: Finding[] = [];
  const pictures = (await loadTilePictures(art, errors)).map((picture) => picture ?? missingPicture());
  refuseErrors(errors);

  const { width, height } = pictures[0];
  const keys = new Map<string, number>();
  function edgeKeys(left: number, top: number, size: Pick<Picture, 'width' | 'height'>): Int32Array {
    return Int32Array.from(pictures, (picture) => {
      const edge = coloursOf(crop(picture, left, top, size)).join();
      if (!keys.has(edge)) keys.set(edge, keys.size);
      return keys.get(edge) ?? 0;
    });
  }
  const [east, west] = [width - 1, 0].map((left) => edgeKeys(left, 0, { width: 1, height }));
  const [south, north] = [height - 1, 0].map((top) => edgeKeys(0, top, { width, height: 1 }));
  const relations = [...relationsFromKeys(east, west, keys.size), ...relationsFromKeys(south, north, keys.size)];
  const rules = { ...defineRules({ tiles: names, pairs: [] }), labels: GRID_LABELS, relations };
  return {
    source: { kind: 'tiles', name, rules, pictures, subsets: [], constraints: [] },
    findings: [],
    examine: () => warnOfDeadEnds(rules, (tile) => ({ ...placeOf(tile), tile: names[tile] })),
  };
}
