import { colourFrom } from './review.ts';

/** From `#rgb`, `#rrggbb` or `#rrggbbaa`. */
export function colourFromHex(text: string): number {
  const digits = text.length === 4 ? text.replace(/\w/g, '$&$&') : text;
  return colourFrom([1, 3, 5, 7].map((at) => Number.parseInt(digits.slice(at, at + 2) || 'ff', 16)));
}
