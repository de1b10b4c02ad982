import { type Signal, signal } from '@preact/signals';

/** A value that lives in the link. */
export interface Setting<Value> {
  readonly fallback: Value;
  /** Completes "it must be …" in the notice about a mangled link. */
  readonly expects: string;
  /** Gives `undefined` for text that is not allowed. */
  parse(text: string): Value | undefined;
  format(value: Value): string;
}

export type SettingsSpec = Record<string, Setting<unknown>>;

export type Settings<Spec extends SettingsSpec> = { [Name in keyof Spec]: Signal<Spec[Name]['fallback']> } & {
  seed: Signal<string>;
};

export interface Limits {
  min: number;
  max: number;
}

export interface Size {
  width: number;
  height: number;
  depth?: number;
}

export const LONGEST_SEED = 100;

const within = (value: number, { min, max }: Limits) => (value >= min && value <= max ? value : undefined);

function choice<const Value extends string | number>(
  values: readonly Value[],
  fallback: NoInfer<Value>,
): Setting<Value> {
  const parse = (text: string) => values.find((value) => String(value) === text);
  return { fallback, expects: `one of ${values.join(', ')}`, parse, format: String };
}

function integer(fallback: number, limits: Limits): Setting<number> {
  const parse = (text: string) => (/^-?\d+$/.test(text) ? within(Number(text), limits) : undefined);
  return { fallback, expects: `a whole number from ${limits.min} to ${limits.max}`, parse, format: String };
}

function decimal(fallback: number, limits: Limits): Setting<number> {
  const parse = (text: string) => (/^-?\d*\.?\d+(e-?\d+)?$/.test(text) ? within(Number(text), limits) : undefined);
  return { fallback, expects: `a number from ${limits.min} to ${limits.max}`, parse, format: String };
}

function flag(fallback = false): Setting<boolean> {
  const parse = (text: string) => (/^(1|true|)$/i.test(text) ? true : /^(0|false)$/i.test(text) ? false : undefined);
  return { fallback, expects: '1 or 0', parse, format: (value) => (value ? '1' : '0') };
}

function text(fallback: string, longest = 200): Setting<string> {
  const parse = (value: string) => (value.length <= longest ? value : undefined);
  return { fallback, expects: `at most ${longest} characters`, parse, format: String };
}

export const sidesOf = ({ depth }: Size): (keyof Size)[] =>
  depth === undefined ? ['width', 'height'] : ['width', 'height', 'depth'];

/** The least and the most for every side, or a size of each. */
export interface SizeLimits {
  min: number | Size;
  max: number | Size;
}

export function limitsOf(side: keyof Size, { min, max }: SizeLimits): Limits {
  const pick = (limit: number | Size) => (typeof limit === 'number' ? limit : (limit[side] ?? 1));
  return { min: pick(min), max: pick(max) };
}

/** `25x25`, or `10x5x10` if the fallback has a depth. */
function size<Value extends Size>(fallback: Value, limits: SizeLimits): Setting<Value> {
  const sides = sidesOf(fallback);
  const corner = (end: keyof Limits) => sides.map((side) => limitsOf(side, limits)[end]).join('x');
  return {
    fallback,
    expects: `a size from ${corner('min')} to ${corner('max')}`,
    format: (value) => sides.map((side) => value[side]).join('x'),
    parse(text) {
      const parts = text.split(/[x×]/i);
      if (parts.length !== sides.length) return undefined;
      const lengths = sides.map((side, index) => [side, integer(0, limitsOf(side, limits)).parse(parts[index])]);
      return lengths.every(([, length]) => length !== undefined) ? Object.fromEntries(lengths) : undefined;
    },
  };
}

/** Is `undefined` when the link leaves it out, for a value whose default depends on something else. */
function optional<Value>({ expects, parse, format }: Setting<Value>): Setting<Value | undefined> {
  return { fallback: undefined, expects, parse, format: (value) => (value === undefined ? '' : format(value)) };
}

/** The kinds of setting. Anything else is an object with the four members of `Setting`. */
export const setting = { choice, integer, decimal, flag, text, size, optional };

const shorten = (value: string) => (value.length > 24 ? `${value.slice(0, 24)}…` : value);

/** Reads a link's query. What cannot be used falls back, and is explained in `problems`. */
export function readSettings<Spec extends SettingsSpec>(spec: Spec, query: URLSearchParams, freshSeed: string) {
  const all: SettingsSpec = { ...spec, seed: text(freshSeed, LONGEST_SEED) };
  const problems = [...new Set(query.keys())]
    .filter((name) => !Object.hasOwn(all, name))
    .map((name) => `The link's "${shorten(name)}" is not a setting here, and was ignored.`);
  const entries = Object.entries(all).map(([name, { fallback, expects, parse, format }]) => {
    const given = query.get(name);
    const value = given === null ? fallback : parse(given);
    if (given !== null && value === undefined) {
      problems.push(`The link's ${name} "${shorten(given)}" must be ${expects}. Using ${format(fallback) || 'none'}.`);
    }
    return [name, signal(value === undefined ? fallback : value)];
  });
  return { settings: Object.fromEntries(entries) as Settings<Spec>, problems };
}

/** The query that reproduces these settings: whatever differs from its fallback, and the seed. */
export function writeSettings<Spec extends SettingsSpec>(spec: Spec, settings: Settings<Spec>): URLSearchParams {
  const query = new URLSearchParams();
  for (const [name, { fallback, format }] of Object.entries(spec)) {
    const value = format(settings[name].value);
    if (value !== format(fallback)) query.set(name, value);
  }
  query.set('seed', settings.seed.value);
  return query;
}
