/** Something a caller or a user's file got wrong. The message is one line that names the cause. */
export class InputError extends Error {
  override name = 'InputError';
}

export function requireWholeNumber(what: string, value: number, min: number, max: number): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new InputError(`${what} must be a whole number from ${min} to ${max}, not ${value}`);
  }
}

export function requireOneOf<Choice extends string>(what: string, value: Choice, choices: readonly Choice[]): void {
  if (!choices.includes(value)) throw new InputError(`${what} must be one of ${choices.join(', ')}, not "${value}"`);
}
