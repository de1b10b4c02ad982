import type { Scope } from '../../engine/index.ts';
import { currentLink } from './links.ts';
import { notify, notifyError } from './notices.ts';

/** Long enough for a slow browser to begin saving. */
const DOWNLOAD_GRACE_MS = 30_000;

export function download(name: string, content: string | Uint8Array | Blob, type = 'application/octet-stream'): void {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

/** Opens the browser's file chooser. Gives no files if it is cancelled. */
export function chooseFiles({ accept = '', multiple = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Takes files dropped or pasted anywhere on the page. What `open` throws is shown as a notice. */
export function onFiles(scope: Scope, open: (files: File[]) => unknown): void {
  const { signal } = scope;
  const highlight = (on: boolean) => document.body.classList.toggle('dropping', on);
  const take = async (event: Event, transfer: DataTransfer | null) => {
    highlight(false);
    if (!transfer?.files.length) return;
    event.preventDefault();
    try {
      await open([...transfer.files]);
    } catch (error) {
      notifyError(error);
    }
  };
  const allowDrop = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(true);
  };
  addEventListener('dragover', allowDrop, { signal });
  addEventListener('dragleave', () => highlight(false), { signal });
  addEventListener('drop', (event) => take(event, event.dataTransfer), { signal });
  addEventListener('paste', (event) => take(event, event.clipboardData), { signal });
  scope.onLeave(() => highlight(false));
}

/** Copies, and says so. Where the clipboard is refused, the notice holds the text to copy by hand. */
export async function copyText(text: string, what = 'Text'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`${what} copied.`);
  } catch {
    notify(`This browser would not copy it. Here it is: ${text}`, 'problem');
  }
}

export const copyLink = () => copyText(currentLink(), 'Link');
