import { listNames } from '../../core/conflict.ts';
import { baseName, Folder } from '../files/folder.ts';
import { type FileSource, filesFromZip } from '../files/source.ts';
import { FileError, type Finding, refuse, refuseErrors } from '../findings.ts';
import type { PictureOptions } from '../pictures/read.ts';
import { hasMark, pictureInfo } from '../pictures/sniff.ts';
import { decodeText, isText } from '../text/decode.ts';
import type { Reading, Source } from './source.ts';

export interface LoadOptions extends PictureOptions {
  /** Hears of what was passed over, such as an unknown attribute. */
  onWarning?(finding: Finding): void;
}

/**
 * Reads a picture, a tile set, a graph, a folder or a zip, judging by content. `path` is a file, or a folder that ends
 * in `/`; by default all the files are taken together, as when they were dropped on a page.
 */
export async function loadSource(files: FileSource, path = '', options: LoadOptions = {}): Promise<Source> {
  const { source, findings } = await readPath(new Folder(files, options), path);
  refuseErrors(findings);
  for (const finding of findings) options.onWarning?.(finding);
  return source;
}

export interface Report {
  /** Absent if there are errors. */
  source?: Source;
  /** By file and line. */
  findings: Finding[];
}

/** Reads as `loadSource` does, but reports errors instead of throwing them, and examines the rules too. */
export async function checkSource(files: FileSource, path = '', options: PictureOptions = {}): Promise<Report> {
  try {
    const { source, findings, examine } = await readPath(new Folder(files, options), path);
    const isUsable = findings.every((finding) => finding.severity !== 'error');
    const all = [...findings, ...(isUsable || source.kind === 'tiles' ? examine() : [])];
    return { source: isUsable ? source : undefined, findings: all.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
  } catch (error) {
    if (error instanceof FileError) return { findings: [...error.findings] };
    throw error;
  }
}

export async function readPath(root: Folder, path: string, isInZip = false): Promise<Reading> {
  if (path === '' || path.endsWith('/')) return readFolder(root.around(path), baseName(path.slice(0, -1)), isInZip);
  const [folder, name] = [root.around(path), baseName(path)];
  const file = folder.nameOf(name);
  const bytes = await folder.read(name);
  if (pictureInfo(bytes)) {
    return {
      source: { kind: 'picture', name, picture: await folder.picture(name, bytes) },
      findings: [],
      examine: () => [],
    };
  }
  if (hasMark(bytes, 'PK\x03\x04')) {
    if (isInZip) refuse({ file }, 'it is a zip within a zip; unpack it first');
    const reading = await readFolder(folder.over(await filesFromZip(bytes, file)), name, true);
    return { ...reading, source: { ...reading.source, name } };
  }
  const text = isText(bytes) ? decodeText(bytes, file) : undefined;
  if (text?.trim() === '') refuse({ file }, 'the file is empty');
  const read = text && (await readerFor(text, name));
  if (!read) refuse({ file }, 'it is not a PNG picture, a tile set (TOML or XML), a graph (JSON) or a zip');
  return read(text, name, folder);
}

/** Each format's parser is loaded only when it is needed. */
async function readerFor(text: string, name: string) {
  const first = text.trimStart()[0];
  if (first === '<') return (await import('../mxgmn/tile-set.ts')).readXmlSet;
  const isToml = /^[ \t]*(\[\[tiles\]\]|(version|tiles)[ \t]*=)/m.test(text);
  if (first === '{' || first === '/' || (!isToml && /\.json$/i.test(name)))
    return (await import('../graph/read.ts')).readGraph;
  return isToml || /\.toml$/i.test(name) ? (await import('../tileset/read.ts')).readTomlSet : undefined;
}

/** A folder stands for the one file of rules in it or, without any, for its pictures. */
async function readFolder(folder: Folder, name: string, isInZip: boolean, depth = 0): Promise<Reading> {
  const file = folder.nameOf('') || undefined;
  const entries = (await folder.list()).filter((entry) => !/^(\.|__MACOSX\/)/.test(entry)).sort();
  const ending = (pattern: RegExp) => entries.filter((entry) => pattern.test(entry));
  const sets = ending(/\.(toml|xml)$/i);
  if (sets.length > 1) refuse({ file }, `there are several tile sets (${listNames(sets, 'and')}); choose one`);
  if (sets.length === 1) return readPath(folder, sets[0], isInZip);
  const pictures = ending(/\.(png|jpe?g|gif|webp|bmp)$/i);
  if (pictures.length > 1)
    return (await import('./picture-folder.ts')).readPictureFolder(pictures, name || 'tiles', folder);
  const [only, ...others] = pictures.length > 0 ? pictures : entries;
  if (only === undefined || others.length > 0 || depth > 8) refuse({ file }, 'there is no picture or tile set in it');
  if (!only.endsWith('/')) return readPath(folder, only, isInZip);
  return readFolder(folder.around(only), only.slice(0, -1), isInZip, depth + 1);
}
