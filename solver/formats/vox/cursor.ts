import { InputError } from '../../core/errors.ts';

const decoder = new TextDecoder();

/** Reads the values of one chunk in turn, and never past its end. */
export class Cursor {
  readonly #bytes: Uint8Array;
  /** How messages refer to these bytes. */
  readonly name: string;
  #at = 0;

  constructor(bytes: Uint8Array, name: string) {
    this.#bytes = bytes;
    this.name = name;
  }

  get isAtEnd(): boolean {
    return this.#at === this.#bytes.length;
  }

  bytes(length: number): Uint8Array {
    if (length < 0) throw new InputError(`${this.name} gives a negative length`);
    if (length > this.#bytes.length - this.#at) throw new InputError(`${this.name} is cut short`);
    this.#at += length;
    return this.#bytes.subarray(this.#at - length, this.#at);
  }

  integer(): number {
    const bytes = this.bytes(4);
    return bytes[0] | (bytes[1] << 8) | (bytes[2] << 16) | (bytes[3] << 24);
  }

  text(length = this.integer()): string {
    return decoder.decode(this.bytes(length));
  }

  /** A count, and that many items. Each item takes bytes, so a false count ends as "cut short". */
  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.integer(); left > 0; left--) items.push(readItem());
    return items;
  }

  dictionary(): Map<string, string> {
    return new Map(this.list(() => [this.text(), this.text()]));
  }

  chunk(): { id: string; content: Cursor; children: Cursor } {
    const id = this.text(4);
    const [contentLength, childrenLength] = [this.integer(), this.integer()];
    const name = /^\w+$/.test(id) ? `the ${id} chunk` : 'a chunk';
    const content = new Cursor(this.bytes(contentLength), name);
    return { id, content, children: new Cursor(this.bytes(childrenLength), name) };
  }
}
