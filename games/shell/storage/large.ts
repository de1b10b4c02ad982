import { del, get, keys, set } from 'idb-keyval';
import { asideKey, type RecordFormat, storageKey, tellSetAside, tellUnsaved, unpack } from './format.ts';

/**
 * Records of one format in IndexedDB, each under its own id, so that a damaged one takes no other with it.
 * They may hold typed arrays. Nothing here rejects: trouble becomes a notice.
 */
export class LargeRecords<Data> {
  /** What could not be stored, kept for as long as the page is open. */
  private readonly unsaved = new Map<string, Data | undefined>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly format: RecordFormat<Data>) {}

  read(id: string): Promise<Data | undefined> {
    return this.inTurn(() => (this.unsaved.has(id) ? this.unsaved.get(id) : this.readOrSetAside(id))).catch(
      () => undefined,
    );
  }

  /** Every sound record, by id. */
  async readAll(): Promise<Map<string, Data>> {
    const prefix = storageKey(this.keyOf(''));
    const stored = (await this.inTurn(keys).catch(() => [])).map(String).filter((key) => key.startsWith(prefix));
    const records = new Map<string, Data>();
    for (const id of new Set([...stored.map((key) => key.slice(prefix.length)), ...this.unsaved.keys()])) {
      const data = await this.read(id);
      if (data !== undefined) records.set(id, data);
    }
    return records;
  }

  /** Tells whether it was stored. `undefined` removes the record. */
  write(id: string, data: Data | undefined): Promise<boolean> {
    const { version, label } = this.format;
    const key = storageKey(this.keyOf(id));
    return this.inTurn(async () => {
      try {
        await this.readOrSetAside(id);
        await (data === undefined ? del(key) : set(key, { version, data }));
        this.unsaved.delete(id);
        return true;
      } catch (error) {
        this.unsaved.set(id, data);
        tellUnsaved(label, error);
        return false;
      }
    });
  }

  /** For damage that is too slow for the schema to look for. */
  setAside(id: string): Promise<void> {
    const key = this.keyOf(id);
    return this.inTurn(async () => this.moveAside(key, await get(storageKey(key)), 'damaged')).catch(() => undefined);
  }

  private keyOf(id: string): string {
    return `${this.format.key}/${id}`;
  }

  /** A write takes several requests, and a read that follows must not slip in between them. */
  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(() => work());
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async readOrSetAside(id: string): Promise<Data | undefined> {
    const key = this.keyOf(id);
    const stored: unknown = await get(storageKey(key));
    if (stored === undefined) return undefined;
    const record = unpack(this.format, () => stored);
    if ('data' in record) return record.data;
    await this.moveAside(key, stored, record.fault);
    return undefined;
  }

  private async moveAside(key: string, stored: unknown, fault: 'damaged' | 'newer'): Promise<void> {
    tellSetAside(this.format.label, fault);
    await set(asideKey(key), stored);
    await del(storageKey(key));
  }
}
