import { type GenericSchema, safeParse } from 'valibot';
import { notify } from '../notices.ts';

/** How one kind of record is kept. It is stored as `{ version, data }`. */
export interface RecordFormat<Data> {
  /** Such as `dino.best`. Never reuse one for something else. */
  key: string;
  /** For notices: "best score". */
  label: string;
  version: number;
  schema: GenericSchema<unknown, Data>;
  /** `migrations[n]` turns the data of version n into that of version n + 1. */
  migrations?: Record<number, (data: unknown) => unknown>;
}

export type Unpacked<Data> = { data: Data } | { fault: 'damaged' | 'newer' };

export const storageKey = (key: string) => `collapse-arcade:${key}`;

export const asideKey = (key: string) => `collapse-arcade-set-aside:${key}:${Date.now()}`;

/** Never throws: whatever `read` or a migration throws means that the record is damaged. */
export function unpack<Data>(format: RecordFormat<Data>, read: () => unknown): Unpacked<Data> {
  try {
    let { version, data } = read() as { version: number; data: unknown };
    if (!Number.isInteger(version)) return { fault: 'damaged' };
    if (version > format.version) return { fault: 'newer' };
    for (; version < format.version; version++) {
      const migrate = format.migrations?.[version];
      if (!migrate) return { fault: 'damaged' };
      data = migrate(data);
    }
    const result = safeParse(format.schema, data);
    return result.success ? { data: result.output } : { fault: 'damaged' };
  } catch {
    return { fault: 'damaged' };
  }
}

export function tellSetAside(label: string, fault: 'damaged' | 'newer'): void {
  const cause = fault === 'newer' ? 'comes from a newer version of the arcade' : 'is damaged';
  notify(`Your saved ${label} ${cause}, so it has been set aside.`, 'problem');
}

const told = new Set<string>();

/** Says it once for each label, as some records are written on every move. */
export function tellUnsaved(label: string, error: unknown): void {
  if (told.has(label)) return;
  told.add(label);
  const state = error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  notify(`This browser's storage is ${state}, so your ${label} will last only until you close the page.`, 'problem');
}
