import { InputError } from 'collapse-arcade';

export const LONGEST_NAME = 60;

/** A typed name as a saved set would have it. */
export const tidyName = (typed: string): string => typed.trim().normalize();

export function requireFreeName(what: string, typed: string, taken: readonly string[]): string {
  const name = tidyName(typed);
  if (name === '') throw new InputError(`Give the ${what} a name.`);
  if (taken.includes(name)) throw new InputError(`The name "${name}" is taken. Give the ${what} another.`);
  return name;
}

/** `wanted`, or if that is taken, `wanted 2` and so on. */
export function freeName(wanted: string, taken: readonly string[], separator = ' '): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted}${separator}${number}`;
  return name;
}
