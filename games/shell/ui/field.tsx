import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

/** What a control reads and writes: a signal, such as a setting, or the result of `bind`. */
export interface Binding<Value> {
  value: Value;
}

/** Lets a control edit a value that is not a signal. */
export function bind<Value>(current: Value, change: (value: Value) => void): Binding<Value> {
  return {
    get value() {
      return current;
    },
    set value(next) {
      change(next);
    },
  };
}

export interface ControlProps<Value> {
  label: string;
  /** One line on what it does. */
  hint?: string;
  value: Binding<Value>;
  disabled?: boolean;
}

interface FieldProps {
  label: string;
  hint?: string;
  /** Shown in place of the hint. */
  problem?: string;
  /** Shown across from the label. */
  reading?: string;
  /** Spread what it is given on the input, to tie it to the label and the hint. */
  children(input: { id: string; 'aria-describedby': string }): ComponentChildren;
}

/** A label above a control, and a hint below. */
export function Field({ label, hint, problem, reading, children }: FieldProps) {
  const id = useId();
  return (
    <div class="field">
      <div class="field-label">
        <label for={id} id={`${id}-label`}>
          {label}
        </label>
        {reading && <span class="reading">{reading}</span>}
      </div>
      {children({ id, 'aria-describedby': `${id}-hint` })}
      <p id={`${id}-hint`} class={problem ? 'hint problem' : 'hint'} aria-live="polite">
        {problem ?? hint}
      </p>
    </div>
  );
}
