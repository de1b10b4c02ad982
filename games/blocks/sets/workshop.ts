import { batch, type Signal, signal } from '@preact/signals';
import { FileError, InputError, parseTileSet, randomSeed, writeTileSet } from 'collapse-arcade';
import { notify } from '../../shell/index.ts';
import { type BlockSet, compiledOf, emptySet, type StoredSet } from './block-set.ts';
import { BUILT_IN, DEFAULT_SET } from './built-in.ts';
import { History } from './history.ts';
import { freeName } from './names.ts';
import { withRulesDeclared } from './rule-edits.ts';
import { readStoredSets, storeSet } from './storage.ts';

/** Parsing a set takes several frames, so a worker does it. */
interface Reader {
  loadBuiltIn(id: string): Promise<BlockSet | undefined>;
  restoreSet(stored: StoredSet): Promise<BlockSet | undefined>;
}

/** The sets to choose from, and the one being worked on. Every edit is stored at once. */
export class Workshop {
  readonly history = new History(emptySet(''));
  readonly set = this.history.present;
  /** The visitor's own sets, by id. */
  readonly own = signal<ReadonlyMap<string, BlockSet>>(new Map());
  #wanted = '';

  /** `id` is the link's setting. */
  private constructor(
    readonly id: Signal<string>,
    private readonly reader: Reader,
  ) {}

  static async open(id: Signal<string>, reader: Reader): Promise<Workshop> {
    const workshop = new Workshop(id, reader);
    workshop.own.value = await readStoredSets(reader.restoreSet);
    if (!BUILT_IN.has(id.value) && !workshop.own.value.has(id.value)) {
      notify("The link's set is not in this browser. Open the file that it was saved as.", 'problem');
      id.value = DEFAULT_SET;
    }
    await workshop.choose(id.value);
    return workshop;
  }

  async choose(id: string): Promise<void> {
    this.#wanted = id;
    const set = this.own.value.get(id) ?? (await this.reader.loadBuiltIn(id));
    if (!set || this.#wanted !== id) return;
    batch(() => {
      this.id.value = id;
      this.history.startOver(set);
    });
  }

  /** Adds a set to the visitor's own, and turns to it. */
  adopt(set: BlockSet, id = newId()): Promise<void> {
    this.#keep(id, { ...set, name: this.#freeTitle(set.name ?? 'My blocks') });
    return this.choose(id);
  }

  /** Throws, and changes nothing, if the edit is refused or would leave a set that could not be opened again. */
  edit(change: (set: BlockSet) => BlockSet): void {
    const before = this.set.value;
    const after = change(withRulesDeclared(before));
    requireSound(after);
    batch(() => {
      // A built-in set stays as it is, so that its links go on showing the same worlds.
      if (BUILT_IN.has(this.id.value)) {
        const name = this.#freeTitle(`${before.name} (mine)`);
        this.id.value = this.#wanted = newId();
        this.history.startOver({ ...before, name });
        this.history.record(after.name === before.name ? { ...after, name } : after);
        notify('Your changes go into a copy of this set, kept in this browser.');
      } else this.history.record(after);
      this.#keep(this.id.value, this.set.value);
    });
  }

  /** Undoes (-1) or redoes (1). */
  retrace(step: 1 | -1): void {
    if (this.history.move(step)) this.#keep(this.id.value, this.set.value);
  }

  async discard(): Promise<void> {
    const [id, set] = [this.id.value, this.set.value];
    await this.choose(DEFAULT_SET);
    this.#keep(id, undefined);
    notify(`"${set.name}" is deleted.`, 'info', { label: 'Undo', run: () => void this.adopt(set, id) });
  }

  #keep(id: string, set: BlockSet | undefined): void {
    const own = new Map(this.own.value);
    if (set) own.set(id, set);
    else own.delete(id);
    this.own.value = own;
    void storeSet(id, set);
  }

  #freeTitle(wanted: string): string {
    const titles = [...BUILT_IN.values()].map((entry) => entry.title);
    return freeName(wanted, [...titles, ...[...this.own.value.values()].map((set) => set.name ?? '')]);
  }
}

const newId = () => `my-${randomSeed()}${randomSeed()}`;

function requireSound(set: BlockSet): void {
  try {
    parseTileSet(writeTileSet(set));
    if (set.tiles.length > 0) compiledOf(set);
  } catch (error) {
    // Its line is that of a file which the visitor has never seen.
    throw error instanceof FileError ? new InputError(`That cannot be done: ${error.findings[0].message}.`) : error;
  }
}
