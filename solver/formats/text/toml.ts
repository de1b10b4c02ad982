import { parse, TomlError } from 'smol-toml';
import { refuse } from '../findings.ts';
import { decodeText } from './decode.ts';
import { locator } from './outline.ts';
import type { Document } from './schema.ts';
import { isCapitalisedFlag, tokensOf } from './tokens.ts';

export function parseToml(content: Uint8Array | string, file?: string): Document {
  const text = lowerFlags(decodeText(content, file));
  try {
    return { value: parse(text), locate: locator(text, 'toml', file) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
    const hasComma = /=\s*\d+,\d/.test(text.split('\n')[error.line - 1] ?? '');
    const hint = hasComma ? '; write a number with a decimal point, not a comma' : '';
    return refuse({ file, line: error.line }, `not valid TOML: ${cause}${hint}`);
  }
}

function lowerFlags(text: string): string {
  if (!/=\s*[TF]/.test(text)) return text;
  let [lowered, from, previous] = ['', 0, ''];
  for (const token of tokensOf(text, 'toml')) {
    if (previous === '=' && isCapitalisedFlag(token.text)) {
      lowered += text.slice(from, token.at) + token.text.toLowerCase();
      from = token.at + token.text.length;
    }
    previous = token.text;
  }
  return lowered + text.slice(from);
}
