/** The number that `text` spells, with a decimal point or comma; NaN if none, or if the comma could mark thousands. */
export function numberFrom(text: string): number {
  const digits = text.trim();
  if (isAmbiguousNumber(digits) || !/^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(digits)) return Number.NaN;
  return Number(digits.replace(',', '.'));
}

/** `1,250` is a little over one in Paris, and over a thousand in London. */
export const isAmbiguousNumber = (text: string): boolean => /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim());
