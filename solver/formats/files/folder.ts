import { InputError } from '../../core/errors.ts';
import type { Picture } from '../../models/picture.ts';
import { FileError, type Place, refuse, within } from '../findings.ts';
import { requireFewBytes, requireFewPixels } from '../limits.ts';
import { quote, suggest } from '../names.ts';
import { type PictureOptions, readPicture } from '../pictures/read.ts';
import { pictureInfo } from '../pictures/sniff.ts';
import type { FileSource } from './source.ts';

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string => baseName(path).replace(/(?<=.)\.[^.]*$/, '');

/** Finds the files that users' files name, and only ever within one folder. */
export class Folder {
  readonly #files: FileSource;
  readonly #options: PictureOptions;
  readonly #base: string;
  readonly #listings = new Map<string, Promise<string[]>>();
  readonly #pictures = new Map<string, Picture>();
  #pixels = 0;

  constructor(files: FileSource, options: PictureOptions = {}, base = '') {
    this.#files = files;
    this.#options = options;
    this.#base = base;
  }

  /** The folder that holds `path`, or that `path` is if it ends in `/`. */
  around(path: string): Folder {
    return new Folder(this.#files, this.#options, this.#base + path.slice(0, path.lastIndexOf('/') + 1));
  }

  /** Other files, read in the same way. */
  over(files: FileSource): Folder {
    return new Folder(files, this.#options);
  }

  /** How messages name a path. */
  nameOf(path: string): string {
    return (this.#files.prefix ?? '') + this.#base + path;
  }

  list(folder = ''): Promise<string[]> {
    const listing = this.#listings.get(folder) ?? this.#files.list(this.#base + folder);
    this.#listings.set(folder, listing);
    return listing;
  }

  /** The path that a name means, forgiving letter case, the form of accents and the slant of slashes. */
  async find(name: string, place: Place): Promise<string | undefined> {
    const parts = name.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
    if (parts.includes('..') || /^([\\/]|[a-z]:[\\/])/i.test(name)) {
      refuse(place, `${quote(name)} leads outside this file's folder; put the file beside it, or below`);
    }
    let path = '';
    for (const [index, part] of parts.entries()) {
      const wanted = (index < parts.length - 1 ? `${part}/` : part).normalize();
      const listing = await this.list(path);
      const exact = listing.find((other) => other.normalize() === wanted);
      const alike = exact
        ? [exact]
        : listing.filter((other) => other.normalize().toLowerCase() === wanted.toLowerCase());
      if (alike.length > 1) refuse(place, `${quote(name)} could be ${alike.sort().map(quote).join(' or ')}`);
      if (alike.length === 0) return undefined;
      path += alike[0];
    }
    return path || undefined;
  }

  /** The first of `names` that exists. Files that were dropped on a page have lost their folders, so those are optional. */
  async require(names: readonly string[], place: Place): Promise<string> {
    for (const name of new Set([...names, ...names.map((path) => path.replace(/.*[\\/]/s, ''))])) {
      const path = await this.find(name, place);
      if (path) return path;
    }
    const folder = names[0].slice(0, -baseName(names[0]).length);
    const isListed = (await this.list()).includes(folder);
    const hint = suggest(baseName(names[0]), await this.list(isListed ? folder : ''));
    return refuse(place, `there is no file ${quote(names[0])}${hint}`);
  }

  async read(path: string): Promise<Uint8Array> {
    try {
      const bytes = await this.#files.read(this.#base + path);
      requireFewBytes(bytes.length);
      return bytes;
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof FileError) throw error;
      return refuse({ file: this.nameOf(path) }, error.message);
    }
  }

  /** Each picture is decoded once, and together they keep to the limit on pixels. */
  async picture(path: string, content?: Uint8Array): Promise<Picture> {
    const known = this.#pictures.get(path);
    if (known) return known;
    const file = this.nameOf(path);
    const bytes = content ?? (await this.read(path));
    const { width = 0, height = 0 } = pictureInfo(bytes) ?? {};
    if (this.#pixels > 0) within({ file }, () => requireFewPixels("the set's art", this.#pixels + width * height));
    const picture = await readPicture(bytes, file, this.#options);
    this.#pixels += width * height;
    this.#pictures.set(path, picture);
    return picture;
  }
}
