import { parse, TomlError } from 'smol-toml';
import { refuse } from '../findings.ts';
import { fileLimits } from '../limits.ts';
import { decodeText } from './decode.ts';
import { locator } from './outline.ts';
import type { Document } from './schema.ts';
import { isCapitalisedFlag, tokensOf } from './tokens.ts';

export function parseToml(content: Uint8Array | string, file?: string): Document {
  const decoded = decodeText(content, file);
  if ((decoded.match(/^[ \t]*\[/gm)?.length ?? 0) > fileLimits.tags)
    refuse({ file }, `it has over ${fileLimits.tags} tables, the limit`);
  const text = tidy(decoded);
  try {
    return { value: parse(text), locate: locator(text, 'toml', file), length: text.length };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
    const hasComma = /=\s*\d+,\d/.test(text.split('\n')[error.line - 1] ?? '');
    const hint = hasComma ? '; write a number with a decimal point, not a comma' : '';
    return refuse({ file, line: error.line }, `not valid TOML: ${cause}${hint}`);
  }
}

/** Outside strings, makes `True` lower case, and no-break spaces, which come with pasted text, plain ones. */
function tidy(text: string): string {
  if (!/=\s*[TF]|\xa0/.test(text)) return text;
  let [tidied, from, previous] = ['', 0, ''];
  const spaceUpTo = (end: number) => text.slice(from, end).replaceAll('\xa0', ' ');
  for (const { text: word, at } of tokensOf(text, 'toml')) {
    tidied += spaceUpTo(at) + (previous === '=' && isCapitalisedFlag(word) ? word.toLowerCase() : word);
    [from, previous] = [at + word.length, word];
  }
  return tidied + spaceUpTo(text.length);
}
