import * as v from 'valibot';
import { defineRules, type Pair, type TileDefinition } from '../../core/rules.ts';
import { GRID_LABELS } from '../../topology/grid.ts';
import { warnOfDeadEnds } from '../check-rules.ts';
import { type Folder, stemOf } from '../files/folder.ts';
import { type Place, refuse, refuseErrors, within } from '../findings.ts';
import { requireFewTiles } from '../limits.ts';
import { Proofreader, quote, suggest } from '../names.ts';
import { poseSquare } from '../pictures/transform.ts';
import type { Reading } from '../sources/source.ts';
import { loadTilePictures, missingPicture } from '../sources/tile-pictures.ts';
import { choice, flag, name, weight, whole } from '../text/schema.ts';
import { parseXml, type XmlElement, XmlReader } from '../text/xml.ts';
import { formOf, type Moves, pairsLike, poseOfForm, SYMMETRIES, type Symmetry } from './symmetry.ts';

const SET = { unique: v.optional(flag, false), size: v.optional(whole(1)) };
const TILE = {
  name,
  symmetry: v.optional(choice(Object.keys(SYMMETRIES) as Symmetry[]), 'X'),
  weight: v.optional(weight, 1),
};

interface Form extends TileDefinition {
  base: string;
  number: number;
  place: Place;
}

/** Reads a tile set in mxgmn's XML. Its pictures lie in a folder of the same name, or beside it. */
export async function readXmlSet(text: string, fileName: string, folder: Folder): Promise<Reading> {
  const root = parseXml(text, folder.nameOf(fileName));
  if (root.tag === 'samples') refuse(root.place, 'it is a list of samples, not a tile set; give it to collapse batch');
  const xml = new XmlReader();
  const reader = new Proofreader();
  const { unique } = xml.attributesOf(root, SET);
  const sections = xml.childrenOf([root], 'tiles', 'neighbors', 'subsets');
  const itemsOf = (section: string, tag: string) =>
    xml.childrenOf(
      sections.filter((element) => element.tag === section),
      tag,
    );

  const tiles = itemsOf('tiles', 'tile').map((element) => ({
    ...xml.attributesOf(element, TILE),
    place: element.place,
  }));
  if (tiles.length === 0) refuse(root.place, 'it has no <tile> within <tiles>, so it is not a tile set');
  within(root.place, () =>
    requireFewTiles(tiles.reduce((sum, tile) => sum + SYMMETRIES[tile.symmetry].turned.length, 0)),
  );
  const baseNames = tiles.map((tile) => tile.name);
  reader.distinct('tiles', baseNames, (index) => tiles[index].place);
  refuseErrors(reader.findings);

  const forms: Form[] = [];
  const moves: Moves = { turned: [], mirrored: [] };
  const firstForms = new Map<string, number>();
  for (const { name: base, symmetry, ...rest } of tiles) {
    const first = forms.length;
    firstForms.set(base, first);
    SYMMETRIES[symmetry].turned.forEach((turned, number) => {
      forms.push({ ...rest, name: `${base} ${number}`, groups: [base], base, number });
      moves.turned.push(first + turned);
      moves.mirrored.push(first + SYMMETRIES[symmetry].mirrored[number]);
    });
  }

  function tileNamed(written: string, place: Place): number | undefined {
    const [, stem, number] = (!firstForms.has(written) && /^(.*\S)\s+([0-7])$/s.exec(written)) || ['', written, '0'];
    if (!reader.knows('tile', stem, firstForms, () => place)) return undefined;
    return formOf(moves, firstForms.get(stem) ?? 0, Number(number));
  }

  const pairs = itemsOf('neighbors', 'neighbor').flatMap((element): Pair[] => {
    const written = xml.attributesOf(element, { left: name, right: name });
    const [left, right] = [tileNamed(written.left, element.place), tileNamed(written.right, element.place)];
    if (left === undefined || right === undefined) return [];
    const { eastward, southward } = pairsLike(moves, left, right);
    return [eastward, southward].flatMap((along, label) =>
      along.map(([from, to]): Pair => [from, to, GRID_LABELS[label]]),
    );
  });
  const rules = within(root.place, () => defineRules({ tiles: forms, labels: GRID_LABELS, pairs }));
  const subsets = itemsOf('subsets', 'subset').map((element) => readSubset(element, xml, firstForms));

  const art = forms.map((form) => ({
    name: form.name,
    place: () => form.place,
    async load() {
      const file = `${stemOf(fileName)}/${unique ? form.name : form.base}.png`;
      const picture = await folder.picture(await folder.require([file], form.place));
      return unique ? picture : poseSquare(picture, poseOfForm(form.number));
    },
  }));
  const pictures = (await loadTilePictures(art, reader.findings)).map((picture) => picture ?? missingPicture());
  return {
    source: { kind: 'tiles', name: fileName, rules, pictures, subsets, constraints: [] },
    findings: [...reader.findings, ...xml.warnings],
    examine: () => warnOfDeadEnds(rules, (tile) => ({ ...forms[tile].place, tile: forms[tile].base })),
  };
}

/** The original program passes over a subset's unknown tiles, so sets in use may have some. */
function readSubset(element: XmlElement, xml: XmlReader, known: ReadonlyMap<string, number>) {
  const tiles = xml.childrenOf([element], 'tile').map((item) => {
    const tile = xml.attributesOf(item, { name }).name;
    if (!known.has(tile))
      xml.warn(item.place, () => `there is no tile named ${quote(tile)}${suggest(tile, known.keys())}`);
    return tile;
  });
  return { name: xml.attributesOf(element, { name }).name, tiles };
}
