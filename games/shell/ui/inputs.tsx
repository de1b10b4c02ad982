import { randomSeed } from 'collapse-arcade';
import type { InputHTMLAttributes } from 'preact';
import { useState } from 'preact/hooks';
import { type Limits, LONGEST_SEED, limitsOf, type Size, type SizeLimits, setting, sidesOf } from '../settings.ts';
import { Button } from './buttons.tsx';
import { type ControlProps, Field } from './field.tsx';

type NumberProps = ControlProps<number> & Limits & { step?: number };

export function Slider({
  label,
  hint,
  value,
  format = String,
  ...range
}: NumberProps & { format?(value: number): string }) {
  const current = value.value;
  const filled = `${(100 * (current - range.min)) / (range.max - range.min || 1)}%`;
  return (
    <Field label={label} hint={hint} reading={format(current)}>
      {(input) => (
        <input
          {...input}
          {...range}
          type="range"
          value={current}
          aria-valuetext={format(current)}
          style={{ '--filled': filled }}
          onInput={(event) => {
            value.value = event.currentTarget.valueAsNumber;
          }}
        />
      )}
    </Field>
  );
}

type DraftProps = Omit<InputHTMLAttributes<HTMLInputElement>, 'value'> & {
  value: string;
  /** Called on Enter or on leaving. Returns whether the text was taken; if not, it stays there to be mended. */
  commit(text: string): boolean;
};

/** Holds what is being typed, so that a render in mid-word does not put the old value back. */
function DraftInput({ value, commit, ...input }: DraftProps) {
  const [draft, setDraft] = useState<{ text: string; replaces: string }>();
  return (
    <input
      {...input}
      value={draft?.replaces === value ? draft.text : value}
      onInput={(event) => setDraft({ text: event.currentTarget.value, replaces: value })}
      onChange={(event) => commit(event.currentTarget.value) && setDraft(undefined)}
    />
  );
}

/** Checks typed numbers. A complaint lasts until `current` changes or a good number is typed. */
function useNumberCheck(current: unknown) {
  const [complaint, setComplaint] = useState<{ text: string; about: unknown }>();
  const check = (name: string, text: string, limits: Limits, whole: boolean, take: (value: number) => void) => {
    const { parse, expects } = (whole ? setting.integer : setting.decimal)(0, limits);
    const number = parse(text);
    setComplaint(number === undefined ? { text: `${name} must be ${expects}.`, about: current } : undefined);
    if (number !== undefined) take(number);
    return number !== undefined;
  };
  return { check, problem: complaint && complaint.about === current ? complaint.text : undefined };
}

/** Takes whole numbers unless `step` is a fraction. A value out of range is explained, and not passed on. */
export function NumberField({ label, hint, value, step = 1, ...range }: NumberProps) {
  const current = value.value;
  const { check, problem } = useNumberCheck(current);
  const commit = (text: string) =>
    check(label, text, range, Number.isInteger(step), (number) => (value.value = number));
  return (
    <Field label={label} hint={hint} problem={problem}>
      {(input) => (
        <DraftInput
          {...input}
          {...range}
          type="number"
          step={step}
          aria-invalid={!!problem}
          value={String(current)}
          commit={commit}
        />
      )}
    </Field>
  );
}

const SIDE_NAMES = { width: 'Width', height: 'Height', depth: 'Depth' };

/** Its inputs are named "LABEL width", "LABEL height" and "LABEL depth". */
export function SizeField<Value extends Size>({
  label,
  hint,
  value,
  disabled,
  ...limits
}: ControlProps<Value> & SizeLimits) {
  const size = value.value;
  const { check, problem } = useNumberCheck(JSON.stringify(size));
  const commit = (side: keyof Size, text: string) =>
    check(
      SIDE_NAMES[side],
      text,
      limitsOf(side, limits),
      true,
      (length) => (value.value = { ...size, [side]: length }),
    );
  return (
    <Field label={label} hint={hint} problem={problem}>
      {(input) => (
        <div class="joined">
          {sidesOf(size).flatMap((side, index) => [
            index > 0 && (
              <span key={`by-${side}`} aria-hidden="true">
                ×
              </span>
            ),
            <DraftInput
              key={side}
              {...input}
              {...limitsOf(side, limits)}
              id={index === 0 ? input.id : undefined}
              type="number"
              aria-label={`${label} ${side}`}
              disabled={disabled}
              value={String(size[side])}
              commit={(text) => commit(side, text)}
            />,
          ])}
        </div>
      )}
    </Field>
  );
}

export function TextField({
  label,
  hint,
  value,
  disabled,
  maxLength = 200,
  children,
}: ControlProps<string> & Pick<DraftProps, 'maxLength' | 'children'>) {
  const current = value.value;
  const commit = (text: string) => {
    value.value = text;
    return true;
  };
  return (
    <Field label={label} hint={hint}>
      {(input) => (
        <div class="joined">
          <DraftInput
            {...input}
            type="text"
            autocomplete="off"
            spellcheck={false}
            {...{ disabled, maxLength, commit }}
            value={current}
          />
          {children}
        </div>
      )}
    </Field>
  );
}

export function SeedField({
  label = 'Seed',
  hint = 'The same seed gives the same result.',
  value,
  disabled,
}: Omit<ControlProps<string>, 'label'> & { label?: string }) {
  return (
    <TextField {...{ label, hint, value, disabled }} maxLength={LONGEST_SEED}>
      <Button icon="dice" title="Roll the dice" disabled={disabled} onClick={() => (value.value = randomSeed())} />
    </TextField>
  );
}
