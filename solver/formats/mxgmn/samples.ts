import * as v from 'valibot';
import type { Traversal } from '../../core/problem.ts';
import { FileError, type Finding, type Place, refuse } from '../findings.ts';
import type { GenerationSettings } from '../generation/settings.ts';
import { fileLimits } from '../limits.ts';
import { choice, flag, name, valueThatIs, whole } from '../text/schema.ts';
import { type Attributes, parseXml, type XmlElement, XmlReader } from '../text/xml.ts';

/** An entry of samples.xml. */
export interface Sample {
  name: string;
  /** Its place among the entries, from 1. */
  number: number;
  kind: 'picture' | 'tiles';
  /** Where its picture or tile set may lie. */
  paths: string[];
  settings: GenerationSettings;
  screenshots: number;
  /** The number of decisions after which the picture is taken, finished or not. */
  limit: number;
  blackBackground: boolean;
  textOutput: boolean;
  place: Place;
}

const TRAVERSALS_BY_HEURISTIC = { Entropy: 'shannon', MRV: 'fewest', Scanline: 'horizontal' } satisfies Record<
  string,
  Traversal
>;

const COMMON = {
  name,
  size: v.optional(whole(1)),
  width: v.optional(whole(1)),
  height: v.optional(whole(1)),
  periodic: v.optional(flag, false),
  heuristic: v.optional(choice(['Entropy', 'MRV', 'Scanline']), 'Entropy'),
  screenshots: v.optional(whole(0, fileLimits.files), 2),
  limit: v.optional(whole(-1), -1),
  textOutput: v.optional(flag, false),
  blackBackground: v.optional(flag, false),
};

/** Older files give the index of the ground's pattern, and 0 for no ground. */
const ground = valueThatIs('true or false', (input) =>
  /^(true|false|-?\d+)$/i.test(String(input)) ? !/^(false|0)$/i.test(String(input)) : undefined,
);

const OVERLAPPING = {
  ...COMMON,
  N: v.optional(whole(1)),
  symmetry: v.optional(whole(1, 8)),
  periodicInput: v.optional(flag),
  ground: v.optional(ground),
};

const TILED = { ...COMMON, subset: v.optional(name) };

/** An entry that cannot be read becomes one of `errors`, so that the others can still run. */
export function parseSamples(
  content: Uint8Array,
  file: string,
): { samples: Sample[]; errors: FileError[]; warnings: Finding[] } {
  const root = parseXml(content, file);
  const xml = new XmlReader();
  const elements = xml.childrenOf([root], 'overlapping', 'simpletiled');
  if (elements.length === 0) refuse(root.place, 'it has no <overlapping> or <simpletiled> entries');
  if (elements.length > fileLimits.files) refuse(root.place, `it has over ${fileLimits.files} entries, the limit`);
  const errors: FileError[] = [];
  const samples = elements.flatMap((element, index) => {
    try {
      return { ...readSample(element, xml), number: index + 1 };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      errors.push(error);
      return [];
    }
  });
  return { samples, errors, warnings: xml.warnings };
}

function readSample(element: XmlElement, xml: XmlReader): Omit<Sample, 'number'> {
  const entry =
    element.tag === 'overlapping' ? xml.attributesOf(element, OVERLAPPING) : xml.attributesOf(element, TILED);
  const isPicture = element.tag === 'overlapping';
  const { size = isPicture ? 48 : 24, width = size, height = size, screenshots, blackBackground, textOutput } = entry;
  const own: Partial<Attributes<typeof OVERLAPPING & typeof TILED>> = entry;
  return {
    ...{ name: entry.name, screenshots, blackBackground, textOutput, place: element.place },
    kind: isPicture ? 'picture' : 'tiles',
    paths: isPicture ? [`samples/${entry.name}.png`] : [`tilesets/${entry.name}.xml`, `samples/${entry.name}/data.xml`],
    limit: entry.limit > 0 ? entry.limit : Infinity,
    settings: {
      ...{ size: [width, height], wrap: entry.periodic, traversal: TRAVERSALS_BY_HEURISTIC[entry.heuristic] },
      ...{ n: own.N, symmetry: own.symmetry, wrapInput: own.periodicInput, ground: own.ground, subset: own.subset },
    },
  };
}
