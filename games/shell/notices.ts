import { signal } from '@preact/signals';

export interface Notice {
  text: string;
  kind: 'info' | 'problem';
  /** A button beside the text, such as Undo or an offer. */
  action?: { label: string; run(): void };
}

const SHOWN_MS = { info: 4000, problem: 12_000 };
const MOST_SHOWN = 3;

export const notices = signal<readonly Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** Shows a line for a few seconds. Problems, and notices with an action, stay longer. */
export function notify(text: string, kind: Notice['kind'] = 'info', action?: Notice['action']): void {
  const notice = { text, kind, action };
  notices.value = [...notices.peek().filter((other) => other.text !== text), notice].slice(-MOST_SHOWN);
  setTimeout(() => dismiss(notice), SHOWN_MS[action ? 'problem' : kind]);
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Tells the visitor why something that they asked for failed. A cancellation is no failure, and is not shown. */
export function notifyError(error: unknown): void {
  if (!(error instanceof Error && error.name === 'AbortError')) notify(messageOf(error), 'problem');
}
