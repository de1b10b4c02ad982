import type { Locate, Path } from '../findings.ts';
import { lineFinder } from './decode.ts';
import { type Dialect, type Token, tokensOf } from './tokens.ts';

/** No value that we read lies deeper. */
const DEEPEST = 8;

/** Where a value starts, and the values within it. */
interface Outline {
  at: number;
  children?: Map<string | number, Outline>;
  /** The newest table of a TOML array of tables, to which later headers refer. */
  latest?: Outline;
}

/** Finds the lines of values in valid TOML or JSON, whose parsers keep no positions. It reads the text on first use. */
export function locator(text: string, dialect: Dialect, file?: string): Locate {
  let found: { root: Outline; lineAt(offset: number): number } | undefined;
  return (path: Path) => {
    found ??= { root: outlineOf(text, dialect), lineAt: lineFinder(text) };
    let node = found.root;
    for (const key of path) {
      const child = node.children?.get(key);
      if (!child) break;
      node = child;
    }
    return { file, line: found.lineAt(node.at) };
  };
}

function childOf(parent: Outline, key: string | number, at: number): Outline {
  parent.children ??= new Map();
  const child = parent.children.get(key) ?? { at };
  parent.children.set(key, child);
  return child;
}

function outlineOf(text: string, dialect: Dialect): Outline {
  const tokens = tokensOf(text, dialect);
  const read = (): Token => tokens.next().value ?? { text: '', at: text.length };
  let next = read();
  function take(): Token {
    const token = next;
    next = read();
    return token;
  }
  const skip = (mark: string): boolean => next.text === mark && Boolean(take());

  function key(parent: Outline): Outline {
    let node = parent;
    do {
      const { text: name, at } = take();
      node = childOf(node.latest ?? node, name.replace(/^["']|["']$/g, ''), at);
    } while (skip('.'));
    return node;
  }

  function entry(parent: Outline, depth: number): void {
    const node = key(parent);
    if (skip('=') || skip(':')) value(node, depth + 1);
  }

  function value(node: Outline, depth: number): void {
    const close = { '[': ']', '{': '}' }[take().text as '[' | '{'];
    while (skip('.')) take();
    if (typeof close !== 'string' || depth > DEEPEST) return;
    for (let index = 0; next.text && !skip(close); skip(',')) {
      if (close === ']') value(childOf(node, index++, next.at), depth + 1);
      else entry(node, depth);
    }
  }

  const root: Outline = { at: next.at };
  if (dialect === 'json') value(root, 0);
  for (let table = root; dialect === 'toml' && next.text; ) {
    const { at } = next;
    if (!skip('[')) {
      entry(table, 0);
      continue;
    }
    const isArray = skip('[');
    table = key(root);
    if (isArray) table = table.latest = childOf(table, table.children?.size ?? 0, at);
    while (skip(']'));
  }
  return root;
}
