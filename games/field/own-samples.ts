import { InputError, type Picture, pictureInfo, Random, readPicture, writePng } from 'collapse-arcade';
import type { Sample } from '../shared/samples.ts';
import { USUAL } from './values.ts';

/** No gallery sample's id starts so. */
const OWN = 'own-';
export const LONGEST_TITLE = 60;
/** What a link can carry of a picture, in characters and in pixels. */
export const LONGEST_PICTURE = 6000;
const MOST_LINKED_PIXELS = 256 * 256;

export const isOwn = ({ id }: Pick<Sample, 'id'>) => id.startsWith(OWN);

/** Ids sort by age. */
export const newId = () => `${OWN}${Date.now().toString(36)}`;

const titleOf = (fileName: string) => fileName.replace(/\.\w{2,4}$/, '').slice(0, LONGEST_TITLE) || 'Sample';

/** It starts with the command line's defaults. */
export function ownPicture(name: string, picture: Picture, id = newId()): Sample {
  return { id, title: titleOf(name), line: '', size: USUAL.size, model: 'overlap', options: {}, picture };
}

export function ownTileSet(name: string, files: Record<string, Uint8Array>, main: string): Sample {
  return { id: newId(), title: titleOf(name), line: '', size: { width: 20, height: 20 }, model: 'tiles', files, main };
}

/** A picture as text for a link, unless it is too large. */
export async function packPicture(picture: Picture): Promise<string | undefined> {
  if (picture.width * picture.height > MOST_LINKED_PIXELS) return undefined;
  const bytes = await writePng(picture);
  if ((bytes.length * 4) / 3 > LONGEST_PICTURE) return undefined;
  return btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** The sample that a link carries. One picture always gets one id, so opening its link twice stores it once. */
export async function unpackPicture(text: string): Promise<Sample> {
  const isBase64 = /^[\w-]+$/.test(text) && text.length % 4 !== 1;
  const bytes = Uint8Array.from(isBase64 ? atob(text.replaceAll('-', '+').replaceAll('_', '/')) : '', (character) =>
    character.charCodeAt(0),
  );
  const info = pictureInfo(bytes);
  if (!info || info.width * info.height > MOST_LINKED_PIXELS) throw new InputError('The link’s picture is damaged.');
  const id = `${OWN}linked-${new Random(text).state.toString(36)}`;
  return ownPicture('From a link', await readPicture(bytes, 'The link’s picture'), id);
}
