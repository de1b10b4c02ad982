import type { Picture } from '../../models/picture.ts';
import type { Folder } from '../files/folder.ts';
import { type Locate, type Place, refuse, refuseErrors, within } from '../findings.ts';
import { colourFromHex } from '../pictures/hex-colour.ts';
import { crop, isInHexagon, paint, poseHexagon, poseSquare } from '../pictures/transform.ts';
import type { Reading } from '../sources/source.ts';
import { colourFor, loadTilePictures } from '../sources/tile-pictures.ts';
import { loadModels } from '../vox/load.ts';
import { warnAboutTileSet } from './check.ts';
import { compileTileSet, type TileForm } from './compile.ts';
import type { SheetDescription, TileDescription, TileSetDescription } from './description.ts';
import { parseUnproofed } from './parse.ts';
import { proofreadTileSet } from './proofread.ts';

/** Of the tiles of a set that has no art. */
const PLAIN_SIZE = { width: 16, height: 16 };

/** Reads a TOML tile set with its art. */
export async function readTomlSet(text: string, name: string, folder: Folder): Promise<Reading> {
  const file = folder.nameOf(name);
  const { set, locate } = parseUnproofed(text, file);
  const findings = proofreadTileSet(set, locate);
  const compiled = within({ file }, () => {
    try {
      return compileTileSet(set);
    } catch (error) {
      // What proofreading found has a line, and is the likely cause.
      refuseErrors(findings);
      throw error;
    }
  });
  const { rules, forms } = compiled;

  const art = forms.map((form) => {
    const place = () => locate(['tiles', set.tiles.indexOf(form.base), 'art']);
    return { name: form.name, place, load: () => artOf(set, form, folder, place(), locate) };
  });
  const drawn = await loadTilePictures(art, findings);
  const size = drawn.find((picture) => picture) ?? PLAIN_SIZE;
  const hasLooks = set.tiles.some((tile) => tile.art ?? tile.model ?? tile.shape ?? tile.colour);
  const pictures = forms.map(({ base }, tile) => {
    const colour = plainColourOf(base, hasLooks);
    return drawn[tile] ?? paint(size, (x, y) => (set.grid !== 'hex' || isInHexagon(size, x, y) ? colour : 0));
  });
  const models = await loadModels(set, folder, locate, findings);
  const { subsets = [], constraints = [] } = set;
  return {
    source: { kind: 'tiles', name, rules, pictures, subsets, constraints, set, forms, models },
    findings,
    examine: () => warnAboutTileSet(set, compiled, locate),
  };
}

async function artOf(set: TileSetDescription, form: TileForm, folder: Folder, place: Place, locate: Locate) {
  const { sheet } = set;
  const pose = set.grid === 'hex' ? poseHexagon : poseSquare;
  if (typeof form.art === 'string') return pose(await folder.picture(await folder.require([form.art], place)), form);
  if (form.art === undefined || !sheet) return undefined;
  const picture = await folder.picture(await folder.require([sheet.file], locate(['sheet', 'file'])));
  return pose(frameOf(picture, sheet, form.art, place), form);
}

function frameOf(picture: Picture, sheet: SheetDescription, frame: number, place: Place): Picture {
  const { width, height, margin = 0, spacing = 0 } = sheet;
  const fitting = (length: number, size: number) =>
    Math.max(0, Math.floor((length - margin + spacing) / (size + spacing)));
  const columns = fitting(picture.width, width);
  const count = columns * fitting(picture.height, height);
  if (frame >= count) {
    refuse(place, `there is no frame ${frame}: the sheet holds ${count} of ${width}x${height} pixels, counted from 0`);
  }
  const [column, row] = [frame % columns, Math.floor(frame / columns)];
  return crop(picture, margin + column * (width + spacing), margin + row * (height + spacing), sheet);
}

/** A tile with no look is empty, unless the whole set is like that and its pictures would show nothing. */
function plainColourOf({ name, colour, model, shape }: TileDescription, setHasLooks: boolean): number {
  if (colour === undefined) return setHasLooks && !(model ?? shape) ? 0 : colourFor(name);
  return colourFromHex(colour);
}
