import { useState } from 'preact/hooks';
import { Icon } from '../../shell/index.ts';
import { LONGEST_NAME } from '../sets/names.ts';

/** A box for a name, and a button. `onAdd` says whether it took the name; if not, that stays to be mended. */
export function NameAdder({ label, onAdd }: { label: string; onAdd(typed: string): boolean }) {
  const [typed, setTyped] = useState('');
  return (
    <form
      class="joined blocks-adder"
      onSubmit={(event) => {
        event.preventDefault();
        if (onAdd(typed)) setTyped('');
      }}
    >
      <input
        type="text"
        autocomplete="off"
        aria-label={label}
        placeholder={label}
        maxLength={LONGEST_NAME}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <button type="submit" class="button" aria-label={`Add the ${label.toLowerCase()}`}>
        <Icon name="plus" />
      </button>
    </form>
  );
}
