import { InputError, isVox, readBlockModel, voxLimits } from 'collapse-arcade';
import { download, notify } from '../shell/index.ts';
import { addBlock, type Look, namesIn } from './sets/block-edits.ts';
import { freeName, tidyName } from './sets/names.ts';
import type { Studio } from './studio.ts';

export async function lookFromFile(file: File): Promise<Look & { kind: 'model' }> {
  if (file.size > voxLimits.fileBytes)
    throw new InputError(`${file.name} is over the limit of ${voxLimits.fileBytes} bytes.`);
  return {
    kind: 'model',
    file: file.name,
    voxels: readBlockModel(new Uint8Array(await file.arrayBuffer()), file.name),
  };
}

export const nameFromFile = (file: string): string => tidyName(file.replace(/\.vox$/i, '')) || 'model';

/** Models by themselves become blocks of the present set. Anything else is opened as a set. */
export async function openFiles({ workshop, easel, settings, chosen }: Studio, files: File[]): Promise<void> {
  if (files.length === 0) return;
  const heads = await Promise.all(files.map((file) => file.slice(0, 4).arrayBuffer()));
  if (!heads.every((head) => isVox(new Uint8Array(head)))) {
    await workshop.adopt(await easel.run('openFiles', files));
    notify(`"${workshop.set.value.name}" is open, and kept in this browser.`);
    return;
  }
  const looks = await Promise.all(files.map(lookFromFile));
  workshop.edit((before) =>
    looks.reduce((set, look) => addBlock(set, freeName(nameFromFile(look.file), namesIn(set)), look), before),
  );
  chosen.value = { ...chosen.value, block: workshop.set.value.tiles.at(-1)?.name };
  settings.view.value = 'rules';
}

export async function downloadSet({ workshop, easel }: Studio): Promise<void> {
  const { name, bytes } = await easel.run('saveSet', workshop.set.value);
  download(name, bytes);
}
