import { fileLimits, InputError } from 'collapse-arcade';
import type { Scope } from '../../engine/index.ts';
import { onFiles } from '../shell/index.ts';

/** Adds the files at and below an entry to `found`, each named by its path. */
async function collect(entry: FileSystemEntry, found: File[]): Promise<void> {
  if (entry.name.startsWith('.')) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    if (found.push(new File([file], entry.fullPath.slice(1))) <= fileLimits.files) return;
    throw new InputError(`That folder holds over ${fileLimits.files} files, the limit.`);
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder's entries come in batches, of which the last is empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await collect(child, found);
  }
}

/** Like `onFiles`, but it looks inside dropped folders, where tile sets tend to keep their pictures. */
export function onFilesAndFolders(scope: Scope, open: (files: File[]) => unknown): void {
  let dropped: FileSystemEntry[] = [];
  const note = ({ dataTransfer }: DragEvent) => {
    dropped = [...(dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
  };
  addEventListener('drop', note, { capture: true, signal: scope.signal });
  onFiles(scope, async (files) => {
    const entries = dropped.splice(0);
    if (!entries.some(({ isDirectory }) => isDirectory)) return open(files);
    const found: File[] = [];
    for (const entry of entries) await collect(entry, found);
    if (found.length === 0) throw new InputError('That folder is empty.');
    return open(found);
  });
}
