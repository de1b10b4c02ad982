import { refuse } from '../findings.ts';
import { quote } from '../names.ts';
import { decodeText, lineFinder } from './decode.ts';
import { locator } from './outline.ts';
import type { Document } from './schema.ts';
import { isCapitalisedFlag, tokensOf } from './tokens.ts';

/** Reads JSON as people write it: comments, a comma after the last item, and `True` do no harm. */
export function parseJson(content: Uint8Array | string, file?: string): Document {
  const text = decodeText(content, file);
  const locate = locator(text, 'json', file);
  return { value: strictly(text) ?? JSON.parse(tidy(text, file)), locate, length: text.length };
}

function strictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

type Expectation = 'a value' | 'a key in double quotes' | 'a colon' | 'a comma or a closing bracket' | 'nothing more';

/** Strict JSON with the same meaning. Engines word and place their own errors differently, so it finds those too. */
function tidy(text: string, file?: string): string {
  const kept: string[] = [];
  const closers: string[] = [];
  let expected: Expectation = 'a value';
  const item = (): Expectation => (closers.at(-1) === '}' ? 'a key in double quotes' : 'a value');
  const afterValue = (): Expectation => (closers.length > 0 ? 'a comma or a closing bracket' : 'nothing more');

  function follow(word: string): Expectation | undefined {
    if (word === closers.at(-1) && (expected === item() || expected === afterValue())) {
      if (kept.at(-1) === ',') kept.pop();
      closers.pop();
      return afterValue();
    }
    if (expected === 'a colon') return word === ':' ? 'a value' : undefined;
    if (expected === 'a comma or a closing bracket') return word === ',' ? item() : undefined;
    if (expected === 'a key in double quotes') return typeof strictly(word) === 'string' ? 'a colon' : undefined;
    if (expected === 'nothing more') return undefined;
    if (word !== '[' && word !== '{') return strictly(word) === undefined ? undefined : afterValue();
    closers.push(word === '[' ? ']' : '}');
    return item();
  }

  function fail(at: number, found: string): never {
    return refuse({ file, line: lineFinder(text)(at) }, `not valid JSON: expected ${expected}, but found ${found}`);
  }

  for (const token of tokensOf(text, 'json')) {
    const word = isCapitalisedFlag(token.text) ? token.text.toLowerCase() : token.text;
    expected = follow(word) ?? fail(token.at, word.startsWith('"') ? word.slice(0, 80) : quote(word));
    kept.push(word);
  }
  if (expected !== 'nothing more') fail(text.trimEnd().length, 'the end of the file');
  return kept.join('');
}
