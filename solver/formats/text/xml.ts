import { XMLParser, XMLValidator } from 'fast-xml-parser';
import * as v from 'valibot';
import { type Finding, type Place, refuse } from '../findings.ts';
import { fileLimits } from '../limits.ts';
import { MOST_FINDINGS, quote, suggest } from '../names.ts';
import { decodeText, lineFinder } from './decode.ts';
import { conform } from './schema.ts';

export interface XmlElement {
  tag: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  place: Place;
}

/** As the parser gives it: the children under the tag's name, the attributes under `:@`, and a position. */
type ParsedNode = Record<string | symbol, unknown>;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Only XML's own entities are expanded, so a file can neither blow up nor refer to another. */
function expandEntities(value: string): string {
  return value.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** The root element. */
export function parseXml(content: Uint8Array | string, file?: string): XmlElement {
  // A declaration is valid only at the very start, and has been acted on.
  const text = decodeText(content, file).replace(/^(\s*)<\?xml[^>\n]*\?>/, '$1');
  if (text.split('<', fileLimits.tags + 2).length > fileLimits.tags + 1)
    refuse({ file }, `it has over ${fileLimits.tags} tags, the limit`);
  const lineAt = lineFinder(text);
  const position = XMLParser.getMetaDataSymbol() as symbol;

  function elementsOf(nodes: ParsedNode[]): XmlElement[] {
    return nodes.flatMap((node) => {
      const tag = Object.keys(node).find((key) => key !== ':@');
      if (!tag || !Array.isArray(node[tag])) return [];
      const written = Object.entries(node[':@'] ?? {}).filter(([name]) => !/^xmlns|:/.test(name));
      const attributes = Object.fromEntries(written.map(([name, value]) => [name, expandEntities(String(value))]));
      const { startIndex = 0 } = (node[position] ?? {}) as { startIndex?: number };
      return { tag, attributes, children: elementsOf(node[tag]), place: { file, line: lineAt(startIndex) } };
    });
  }

  const verdict = XMLValidator.validate(text);
  if (verdict !== true) refuse({ file, line: verdict.err.line }, `not valid XML: ${oneLine(verdict.err.msg)}`);
  let nodes: ParsedNode[];
  try {
    nodes = new XMLParser({
      ...{ preserveOrder: true, captureMetaData: true, ignoreAttributes: false, attributeNamePrefix: '' },
      ...{ processEntities: false, parseTagValue: false, ignorePiTags: true },
    }).parse(text);
  } catch (error) {
    refuse({ file }, `not valid XML: ${oneLine((error as Error).message)}`);
  }
  return elementsOf(nodes)[0] ?? refuse({ file }, 'not valid XML: it has no elements');
}

const oneLine = (message: string) => message.slice(0, 200).replace(/\s+/g, ' ').replace(/\.$/, '');

export type Attributes<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;

/** Reads elements against what is expected of them. What it does not know it passes over, with a warning. */
export class XmlReader {
  readonly warnings: Finding[] = [];

  warn(place: Place, message: () => string): void {
    if (this.warnings.length < MOST_FINDINGS) this.warnings.push({ severity: 'warning', ...place, message: message() });
  }

  attributesOf<const Entries extends v.ObjectEntries>(
    { tag, attributes, place }: XmlElement,
    entries: Entries,
  ): Attributes<Entries> {
    const known = Object.keys(entries);
    for (const name of Object.keys(attributes).filter((other) => !known.includes(other))) {
      this.warn(place, () => `<${tag}> has no attribute ${quote(name)}, so it is ignored${suggest(name, known)}`);
    }
    return conform(v.object(entries), { value: attributes, locate: () => place });
  }

  childrenOf(parents: readonly XmlElement[], ...tags: string[]): XmlElement[] {
    return parents.flatMap((parent) =>
      parent.children.filter(({ tag, place }) => {
        if (tags.includes(tag)) return true;
        this.warn(place, () => `<${parent.tag}> has no element ${quote(tag)}, so it is ignored${suggest(tag, tags)}`);
        return false;
      }),
    );
  }
}
