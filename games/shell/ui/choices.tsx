import { useId } from 'preact/hooks';
import { playUiSound } from '../sound.ts';
import { type Binding, type ControlProps, Field } from './field.tsx';

/** Labels by value; or a list, for numbers and for values that are their own labels. */
export type Options<Value extends string | number> =
  Readonly<Partial<Record<Value & string, string>>> | readonly (Value | { value: Value; label: string })[];

export function listOptions<Value extends string | number>(options: Options<Value>): { value: Value; label: string }[] {
  if (!Array.isArray(options))
    return Object.entries(options).map(([value, label]) => ({ value: value as Value, label }));
  return options.map((option) => (typeof option === 'object' ? option : { value: option, label: String(option) }));
}

export function choose<Value>(binding: Binding<Value>, value: Value): void {
  playUiSound('move');
  binding.value = value;
}

type ChoiceProps<Value extends string | number> = ControlProps<Value> & { options: Options<NoInfer<Value>> };

export function Select<Value extends string | number>({ label, hint, value, disabled, options }: ChoiceProps<Value>) {
  const list = listOptions<Value>(options);
  const current = value.value;
  return (
    <Field label={label} hint={hint}>
      {(input) => (
        <select
          {...input}
          value={current}
          disabled={disabled}
          onChange={(event) => choose(value, list[event.currentTarget.selectedIndex].value)}
        >
          {list.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few short choices, all in view. To assistive tools they are radio buttons. */
export function Segmented<Value extends string | number>({
  label,
  hint,
  value,
  disabled,
  options,
}: ChoiceProps<Value>) {
  const current = value.value;
  return (
    <Field label={label} hint={hint}>
      {(group) => (
        <div {...group} class="segmented" role="radiogroup" aria-labelledby={`${group.id}-label`}>
          {listOptions<Value>(options).map((option) => (
            <label key={option.value}>
              <input
                type="radio"
                name={group.id}
                checked={option.value === current}
                disabled={disabled}
                onChange={() => choose(value, option.value)}
              />
              <span>{option.label}</span>
            </label>
          ))}
        </div>
      )}
    </Field>
  );
}

export function Toggle({ label, hint, value, disabled }: ControlProps<boolean>) {
  const hintId = useId();
  return (
    <div class="field">
      <label class="toggle">
        {label}
        <input
          type="checkbox"
          checked={value.value}
          disabled={disabled}
          aria-describedby={hintId}
          onChange={(event) => choose(value, event.currentTarget.checked)}
        />
      </label>
      <p id={hintId} class="hint">
        {hint}
      </p>
    </div>
  );
}
