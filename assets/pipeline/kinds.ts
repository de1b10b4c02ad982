import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Pixels } from '../toolkit/pixels.ts';
import type { Sound } from '../toolkit/synth.ts';
import { encodePng, encodeWav } from './encode.ts';
import { pack } from './pack.ts';

/** Contents by path, relative to the built folder. */
export type Files = Record<string, Uint8Array | string>;

type Builder = (name: string, path: string) => Promise<Files>;

/** The exports of a source file, or of a folder's index.ts. */
export function importSource<Exports>(path: string): Promise<Exports> {
  return import(pathToFileURL(path.endsWith('.ts') ? path : join(path, 'index.ts')).href);
}

function mapEntries<From, To>(record: Record<string, From>, map: (key: string, value: From) => [string, To]) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => map(key, value)));
}

/** The one form of address that Vite bundles and Node resolves. */
const urlCode = (file: string) => `new URL(${JSON.stringify(`./${file}`)}, import.meta.url).href`;

function urlsCode(keys: string[], fileOf: (key: string) => string): string {
  return `{\n${keys.map((key) => `  ${JSON.stringify(key)}: ${urlCode(fileOf(key))},\n`).join('')}}`;
}

const moduleCode = (value: string) =>
  `// Made by assets/build.ts. Edit the source instead.\nexport default ${value};\n`;

/** One file per item, in a folder, and beside it a module of their addresses. */
function bank<Item>(
  kind: string,
  name: string,
  items: Record<string, Item>,
  extension: string,
  encode: (item: Item) => Uint8Array,
): Files {
  const fileOf = (key: string) => `${name}/${key}.${extension}`;
  return {
    ...mapEntries(items, (key, item) => [`${kind}/${fileOf(key)}`, encode(item)]),
    [`${kind}/${name}.ts`]: moduleCode(urlsCode(Object.keys(items), fileOf)),
  };
}

const art: Builder = async (name, path) => {
  const source = await importSource<Partial<Record<'default' | 'pictures', Record<string, Pixels>>>>(path);
  if (!source.default && !source.pictures) throw new Error('it exports neither frames (as default) nor `pictures`');
  const files = source.pictures ? bank('pictures', name, source.pictures, 'png', encodePng) : {};
  if (source.default) {
    const { sheet, frames } = pack(source.default);
    files[`art/${name}.png`] = encodePng(sheet);
    files[`art/${name}.ts`] = moduleCode(`{ image: ${urlCode(`${name}.png`)}, frames: ${JSON.stringify(frames)} }`);
  }
  return files;
};

const sound: Builder = async (name, path) => {
  const source = await importSource<{ default: Record<string, Sound> }>(path);
  return bank('sound', name, source.default, 'wav', encodeWav);
};

/** The module holds the pixels too, so that a page needs no PNG decoder for our own samples. */
const samples: Builder = async (name, path) => {
  const { default: picture } = await importSource<{ default: Pixels }>(path);
  const pixels = `{ width: ${picture.width}, height: ${picture.height}, data: new Uint8Array([${picture.bytes()}]) }`;
  return {
    [`samples/${name}.png`]: encodePng(picture),
    [`samples/${name}.ts`]: moduleCode(`{ url: ${urlCode(`${name}.png`)}, picture: ${pixels} }`),
  };
};

const tilesets: Builder = async (name, path) => {
  const tomls = readdirSync(path).filter((file) => file.endsWith('.toml'));
  if (tomls.length !== 1) throw new Error(`a tile set's folder needs one .toml file, but it has ${tomls.length}`);
  const text = readFileSync(join(path, tomls[0]), 'utf8');
  const sheetPath = join(path, 'sheet.ts');
  const made = existsSync(sheetPath)
    ? (await importSource<{ default: Pixels | Record<string, Pixels | Uint8Array> }>(sheetPath)).default
    : {};
  const contents = { [tomls[0]]: text, ...(made instanceof Pixels ? { 'sheet.png': made } : made) };
  const urls = urlsCode(Object.keys(contents), (file) => file);
  return {
    ...mapEntries(contents, (file, content) => [
      `tilesets/${name}/${file}`,
      content instanceof Pixels ? encodePng(content) : content,
    ]),
    [`tilesets/${name}/index.ts`]: moduleCode(
      `{ main: ${JSON.stringify(tomls[0])}, text: ${JSON.stringify(text)}, files: ${urls} }`,
    ),
  };
};

/** As JSON, so that the command, which imports no assets, can read them. */
const rules: Builder = async (name, path) => ({ [`rules/${name}.json`]: JSON.stringify(await importSource(path)) });

/** How to build each entry of the folder of the same name. */
export const kinds = { art, sound, samples, tilesets, rules };
