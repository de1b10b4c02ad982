import { InputError } from '../../core/errors.ts';
import { coloursOf, type Picture } from '../../models/picture.ts';
import { refuse, within } from '../findings.ts';
import { requireFewPixels } from '../limits.ts';
import { pictureInfo } from './sniff.ts';

export interface PictureOptions {
  /** Decodes JPEG, GIF, WebP and BMP, as a browser can. Without it they are refused by name. */
  decodeOther?(bytes: Uint8Array): Promise<Picture>;
}

/** Reads a picture, whatever its name says it is. All fully transparent pixels come out as one colour. */
export async function readPicture(bytes: Uint8Array, file?: string, options: PictureOptions = {}): Promise<Picture> {
  const info = pictureInfo(bytes);
  if (!info) refuse({ file }, bytes.length === 0 ? 'the file is empty' : 'it is not a picture; save it as PNG');
  within({ file }, () => requireFewPixels(`a picture of ${info.width}x${info.height}`, info.width * info.height));
  const decode = info.format === 'PNG' ? (await import('./png.ts')).decodePng : options.decodeOther;
  if (!decode) {
    refuse({ file }, `it is a ${info.format} picture; save it as PNG, or open it in the studio (collapse play)`);
  }
  try {
    const picture = await decode(bytes);
    return { width: picture.width, height: picture.height, data: new Uint8Array(coloursOf(picture).buffer) };
  } catch (error) {
    const cause = error instanceof InputError ? error.message : 'its content cannot be decoded';
    return refuse({ file }, `the ${info.format} is damaged: ${cause}`);
  }
}

export async function writePng(picture: Picture): Promise<Uint8Array> {
  return (await import('./png.ts')).encodePng(picture);
}
