import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { threadId } from 'node:worker_threads';
import { InputError } from '../core/errors.ts';
import type { FileSource } from '../formats/files/source.ts';
import { refuse, within } from '../formats/findings.ts';
import { requireFewBytes } from '../formats/limits.ts';
import type { OutputFile } from '../formats/outputs/format.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'part of its path is a file, not a folder',
  EEXIST: 'part of its path is a file, not a folder',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** Turns what the system refuses into bad input. */
function onDisk<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    throw code && syscall ? new InputError(CAUSES[code] ?? message) : error;
  }
}

const atPath = <Value>(file: string, work: () => Value): Value => within({ file }, () => onDisk(work));

/** The files that this command has read, which it must not then replace. */
const inputs = new Set<string>();

function readWhole(path: string): Uint8Array {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new InputError(stats.isDirectory() ? CAUSES.EISDIR : 'it is not an ordinary file');
  requireFewBytes(stats.size);
  inputs.add(fs.realpathSync.native(path));
  return fs.readFileSync(path);
}

/** A file that the user named on the command line. */
export const readFile = (path: string): Uint8Array => atPath(path, () => readWhole(path));

/** The folder of a file that the user named, or the folder itself, and the path of the input within it. */
export function openInput(input: string): { files: FileSource; path: string } {
  const isFolder = atPath(input, () => fs.statSync(input).isDirectory());
  const folder = isFolder ? input : dirname(input);
  const root = atPath(input, () => fs.realpathSync.native(folder));
  const path = isFolder ? '' : basename(input);

  /** The user may name a link, but a file may not lead us along one to another folder. */
  function confined(name: string): string {
    const real = fs.realpathSync.native(join(root, name));
    const route = relative(root, real);
    if (name === path || !(route.split(sep)[0] === '..' || isAbsolute(route))) return real;
    throw new InputError("it is a link that leads outside the input's folder");
  }

  function isFolderEntry(entry: fs.Dirent, parent: string): boolean {
    if (!entry.isSymbolicLink()) return entry.isDirectory();
    const target = join(parent, entry.name);
    return fs.existsSync(target) && fs.statSync(target).isDirectory();
  }

  const prefix = folder === '.' ? '' : join(folder, sep);
  const files: FileSource = {
    prefix,
    list: async (name) =>
      atPath(prefix + name || '.', () => {
        const parent = confined(name);
        const entries = fs.readdirSync(parent, { withFileTypes: true });
        return entries.map((entry) => entry.name + (isFolderEntry(entry, parent) ? '/' : ''));
      }),
    read: async (name) => onDisk(() => readWhole(confined(name))),
  };
  return { files, path };
}

/** Fails now, not after a long run, if files cannot be made in `folder` or in the nearest one above it that exists. */
export function requireWritableFolder(folder: string): void {
  let existing = resolve(folder);
  while (!fs.existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  atPath(folder, () => {
    if (!fs.statSync(existing).isDirectory()) throw new InputError(CAUSES.ENOTDIR);
    fs.accessSync(existing, fs.constants.W_OK);
  });
}

export function requireReplaceable(file: string): void {
  if (!fs.existsSync(file)) return;
  if (fs.statSync(file).isDirectory()) refuse({ file }, CAUSES.EISDIR);
  if (inputs.has(fs.realpathSync.native(file))) refuse({ file }, 'it is an input, so give the output another name');
}

/** Writes every file under a temporary name before any takes its own, so that none is ever seen half written. */
export function writeFiles(folder: string, files: readonly OutputFile[]): void {
  const targets = files.map(({ name, bytes }, index) => {
    return {
      bytes,
      path: join(folder, name),
      draft: join(folder, `.collapse-${process.pid}-${threadId}-${index}.tmp`),
    };
  });
  for (const { path } of targets) requireReplaceable(path);
  atPath(folder, () => fs.mkdirSync(folder, { recursive: true }));
  try {
    for (const { path, draft, bytes } of targets) atPath(path, () => fs.writeFileSync(draft, bytes, { flag: 'wx' }));
    // The first file may refer to the others, so it comes last.
    for (const { path, draft } of targets.toReversed()) atPath(path, () => fs.renameSync(draft, path));
  } catch (error) {
    for (const { draft } of targets) fs.rmSync(draft, { force: true });
    throw error;
  }
}
