export type Dialect = 'toml' | 'json';

/** A string with its quotes, a mark such as `[` or `=`, or a bare word such as a key or a number. */
export interface Token {
  text: string;
  at: number;
}

const STARTS = {
  toml: /#.*|"""|'''|["'[\]{}=,.]|[^\s"'#[\]{}=,.]+/g,
  json: /\/\/.*|\/\*|["[\]{}:,/]|[^\s"/[\]{}:,]+/g,
};

/** Splits TOML or JSON into tokens, leaving out the comments. It takes any text, valid or not, in one pass. */
export function* tokensOf(text: string, dialect: Dialect): Generator<Token, undefined> {
  const starts = new RegExp(STARTS[dialect]);
  for (let match = starts.exec(text); match; match = starts.exec(text)) {
    const [start, at] = [match[0], match.index];
    if (start.startsWith(dialect === 'toml' ? '#' : '//')) continue;
    if (dialect === 'json' && start === '/*') {
      starts.lastIndex = text.includes('*/', at + 2) ? text.indexOf('*/', at + 2) + 2 : text.length;
      continue;
    }
    const isString = start[0] === '"' || (dialect === 'toml' && start[0] === "'");
    if (isString) starts.lastIndex = endOfString(text, at, start);
    yield { text: text.slice(at, starts.lastIndex), at };
  }
}

function endOfString(text: string, start: number, quotes: string): number {
  for (let at = start + quotes.length; at < text.length; at++) {
    if (text[at] === '\n' && quotes.length === 1) return at;
    if (text[at] === '\\' && quotes[0] === '"') at++;
    else if (text.startsWith(quotes, at) && (quotes.length === 1 || text[at + 3] !== quotes[0])) {
      return at + quotes.length;
    }
  }
  return text.length;
}

/** Whether a word is `true` or `false` with capitals, as Python and C# write them. */
export const isCapitalisedFlag = (word: string): boolean => /^(True|TRUE|False|FALSE)$/.test(word);
