import { asideKey, type RecordFormat, storageKey, tellSetAside, tellUnsaved, unpack } from './format.ts';

/** One small record in localStorage, as JSON. Nothing here throws: trouble becomes a notice. */
export class SmallRecord<Data> {
  /** What could not be stored, kept for as long as the page is open. */
  private unsaved: { data: Data | undefined } | undefined;

  constructor(private readonly format: RecordFormat<Data>) {}

  read(): Data | undefined {
    if (this.unsaved) return this.unsaved.data;
    try {
      return this.readOrSetAside();
    } catch {
      return undefined;
    }
  }

  /** Tells whether it was stored. `undefined` removes the record. */
  write(data: Data | undefined): boolean {
    const { key, version, label } = this.format;
    try {
      this.readOrSetAside();
      if (data === undefined) localStorage.removeItem(storageKey(key));
      else localStorage.setItem(storageKey(key), JSON.stringify({ version, data }));
      this.unsaved = undefined;
      return true;
    } catch (error) {
      this.unsaved = { data };
      tellUnsaved(label, error);
      return false;
    }
  }

  /** Throws if an unreadable record cannot be moved to safety, which keeps `write` from covering it. */
  private readOrSetAside(): Data | undefined {
    const { key, label } = this.format;
    const text = localStorage.getItem(storageKey(key));
    if (text === null) return undefined;
    const record = unpack(this.format, () => JSON.parse(text));
    if ('data' in record) return record.data;
    tellSetAside(label, record.fault);
    localStorage.setItem(asideKey(key), text);
    localStorage.removeItem(storageKey(key));
    return undefined;
  }
}
