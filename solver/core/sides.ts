import { InputError } from './errors.ts';

// A label has two sides: number 2i looks along the edges of label i, and 2i + 1 against them.

const OPPOSITES = new Map([
  ['east', 'west'],
  ['south', 'north'],
  ['up', 'down'],
  ['southeast', 'northwest'],
  ['southwest', 'northeast'],
]);

/** Each label followed by its opposite: `west` for `east` and so on, and `~label` where there is no compass word. */
export function sideNames(labels: readonly string[]): string[] {
  return labels.flatMap((label) => [label, OPPOSITES.get(label) ?? `~${label}`]);
}

export function sideNamed(labels: readonly string[], name: string): number {
  const label = labels.indexOf(name);
  if (label >= 0) return 2 * label;
  const names = sideNames(labels);
  if (!names.includes(name)) throw new InputError(`there is no side named "${name}"; there are ${names.join(', ')}`);
  return names.indexOf(name);
}

export const oppositeSide = (side: number): number => side ^ 1;
