import { InputError } from '../../core/errors.ts';
import { refuse, within } from '../findings.ts';
import { fileLimits, requireFewBytes } from '../limits.ts';

/** Wherever files come from. Paths are relative, with `/` between names, and are only ever made of listed names. */
export interface FileSource {
  /** What messages put before a path, such as `art/tiles/`. */
  readonly prefix?: string;
  /** The names in a folder, which is `''` or ends in `/`. Those of folders end in `/`. */
  list(folder: string): Promise<string[]>;
  read(path: string): Promise<Uint8Array>;
}

export type FileContent = Uint8Array | string | Blob | URL;

/** Files by path: bytes, text, dropped files, or addresses that are fetched when they are needed. */
export function filesFrom(files: Readonly<Record<string, FileContent>>): FileSource {
  const byPath = new Map(Object.entries(files).map(([path, content]) => [tidyPath(path), content]));
  return {
    async list(folder) {
      const below = [...byPath.keys()].filter((path) => path.startsWith(folder));
      return [...new Set(below.map((path) => path.slice(folder.length).replace(/\/.*/s, '/')))].filter(Boolean);
    },
    async read(path) {
      const content = byPath.get(path);
      if (content === undefined) throw new InputError('there is no such file');
      if (typeof content === 'string') return new TextEncoder().encode(content);
      if (ArrayBuffer.isView(content)) return content;
      const blob = content instanceof URL ? await download(content) : content;
      requireFewBytes(blob.size);
      return new Uint8Array(await blob.arrayBuffer());
    },
  };
}

/** Files by their addresses, which may be relative to the page. */
export function filesFromUrls(urls: Readonly<Record<string, string>>): FileSource {
  const entries = Object.entries(urls).map(([path, url]) => [path, new URL(url, globalThis.location?.href)]);
  return filesFrom(Object.fromEntries(entries));
}

async function download(url: URL): Promise<Blob> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new InputError('it could not be downloaded');
  return response.blob();
}

const tidyPath = (path: string) =>
  path
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.')
    .join('/');

/** Some programs write UTF-8 without saying so. */
function nameFrom(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes);
  return name.includes('\ufffd') ? new TextDecoder('latin1').decode(bytes) : name;
}

/** The files in a zip. Its sizes are checked before anything is unpacked. */
export async function filesFromZip(bytes: Uint8Array, file?: string): Promise<FileSource> {
  const { unzipSync } = await import('./zip.ts');
  let [count, size] = [0, 0];
  try {
    unzipSync(bytes, {
      filter(entry) {
        size += Math.max(entry.size, entry.originalSize);
        within({ file }, () => requireFewBytes(size));
        if (++count > fileLimits.files) refuse({ file }, `it holds over ${fileLimits.files} files, the limit`);
        return false;
      },
    });
    const files = unzipSync(bytes, { filter: ({ name }) => !name.endsWith('/'), filenameDecoder: nameFrom });
    return { ...filesFrom(files), prefix: file && `${file}/` };
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse({ file }, 'the zip is damaged, or packed in a way other than deflate');
  }
}
