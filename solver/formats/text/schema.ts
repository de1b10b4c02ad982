import * as v from 'valibot';
import { errorAt, FileError, type Locate, type Path } from '../findings.ts';
import { MOST_FINDINGS, quote, suggest } from '../names.ts';
import { isAmbiguousNumber, numberFrom } from './numbers.ts';

// The parts from which each format's schema is made. A part's message says what the value must be.

/** A parsed file, and the way from its values back to their lines. */
export interface Document {
  value: unknown;
  locate: Locate;
  /** Of the text. */
  length?: number;
}

export const FORMAT_VERSION = 1;

/** Listing every fault of a longer text could take many seconds, so it stops at the first. */
const LONGEST_LISTED = 2 ** 18;

/** `read` gives the value in its clean form, or undefined if it will not do. */
export function valueThatIs<Value>(expected: string, read: (input: unknown) => Value | undefined) {
  return v.pipe(
    v.unknown(),
    v.rawTransform<unknown, Value>(({ dataset, addIssue, NEVER }) => {
      const value = read(dataset.value);
      if (value === undefined) addIssue({ message: expected });
      return value ?? NEVER;
    }),
  );
}

function numberThatIs(expected: string, isRight: (value: number) => boolean) {
  return valueThatIs(expected, (input) => {
    const value = typeof input === 'string' ? numberFrom(input) : input;
    return typeof value === 'number' && isRight(value) ? value : undefined;
  });
}

export const whole = (min: number, max = Infinity) =>
  numberThatIs(
    `a whole number from ${min} ${max === Infinity ? 'up' : `to ${max}`}`,
    (value) => Number.isSafeInteger(value) && value >= min && value <= max,
  );

export const weight = numberThatIs('a number from 0 up', (value) => Number.isFinite(value) && value >= 0);

export const flag = valueThatIs('true or false', (input) => {
  const word = typeof input === 'object' ? '' : String(input).trim().toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
});

export const name = valueThatIs('a name in quotes', (input) =>
  typeof input === 'string' ? input.trim().normalize('NFC') || undefined : undefined,
);

export const colour = valueThatIs('a colour such as "#40a0ff"', (input) =>
  typeof input === 'string' && /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(input.trim()) ? input.trim() : undefined,
);

export const version = numberThatIs(
  `${FORMAT_VERSION}, the newest that this release of collapse-arcade reads`,
  (value) => value === FORMAT_VERSION,
);

/** One of `choices`, in any letter case. */
export const choice = <const Choice extends string>(choices: readonly Choice[]) =>
  valueThatIs(`one of ${choices.join(', ')}`, (input) =>
    choices.find((option) => typeof input === 'string' && option.toLowerCase() === input.trim().toLowerCase()),
  );

export const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'a list');

/** A list, which may be written as its only item. */
export const oneOrMore = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(
    v.unknown(),
    v.transform((input): v.InferInput<Item>[] => (Array.isArray(input) ? input : [input])),
    list(item),
  );

export const names = oneOrMore(name);

/** Takes no keys but these, so that a misspelt one is not passed over. */
export function table<const Entries extends v.ObjectEntries>(entries: Entries) {
  return v.strictObject(entries, (issue) =>
    issue.expected === 'never' ? suggest(String(issue.input), Object.keys(entries)) : 'a table of keys and values',
  );
}

/** The document's value in its clean form. Otherwise it throws everything that is wrong with it, by line. */
export function conform<Schema extends v.GenericSchema>(schema: Schema, document: Document): v.InferOutput<Schema> {
  const result = v.safeParse(schema, document.value, { abortEarly: (document.length ?? 0) > LONGEST_LISTED });
  if (result.success) return result.output;
  const findings = result.issues.slice(0, MOST_FINDINGS).map((issue) => {
    const path = (issue.path ?? []).map((step) => step.key) as Path;
    return errorAt(document.locate(path), describeIssue(issue, path));
  });
  throw new FileError(findings.sort((a, b) => Number(isMissing(a)) - Number(isMissing(b))));
}

/** A missing key comes last, because a misspelling of it says more. */
const isMissing = ({ message }: { message: string }) => message.endsWith(' is missing');

function describeIssue({ input, expected, message }: v.BaseIssue<unknown>, path: Path): string {
  const key = path.findLast((step) => typeof step === 'string');
  const subject = key === undefined ? 'the file' : `${key === path.at(-1) ? '' : 'an item of '}${quote(key)}`;
  if (expected === 'never') return `${subject} is not a known key${message}`;
  if (input === undefined) return `${subject} is missing`;
  if (typeof input === 'string' && isAmbiguousNumber(input) && message.includes('number')) {
    return `${subject} is ${quote(input)}, which could mean ${input.replace(',', '.')} or ${input.replace(',', '')}; write one of those`;
  }
  return `${subject} must be ${message}, not ${describeValue(input)}`;
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'a table' : String(value);
}
