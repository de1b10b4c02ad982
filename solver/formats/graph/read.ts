import { InputError } from '../../core/errors.ts';
import { defineRules, type Pair, type Rules, type TileDefinition } from '../../core/rules.ts';
import { sideNames } from '../../core/sides.ts';
import { type Edge, graph } from '../../topology/graph.ts';
import { proofreadConstraint } from '../constraint-schemas.ts';
import type { ConstraintDescription } from '../constraints.ts';
import type { Folder } from '../files/folder.ts';
import { type Locate, type Path, refuseErrors, within } from '../findings.ts';
import { fileLimits, requireFewTiles } from '../limits.ts';
import { Proofreader } from '../names.ts';
import type { GraphSource, Reading } from '../sources/source.ts';
import { parseJson } from '../text/json.ts';
import { conform } from '../text/schema.ts';
import { warnAboutGraph } from './check.ts';
import { type GraphFile, graphSchema, headSchema } from './schema.ts';

/** Each label has a table of its own for every tile. */
const MOST_TILES_BY_LABELS = 2 ** 18;

type CellFinder = (cell: number | string, path: Path) => number;

/** Reads a graph, its rules, pins and constraints from JSON. */
export async function readGraph(text: string, name: string, folder: Folder): Promise<Reading> {
  const file = folder.nameOf(name);
  const document = parseJson(text, file);
  conform(headSchema, document);
  const content = conform(graphSchema, document);
  const { locate } = document;
  const reader = new Proofreader();

  const tiles = content.tiles.map((tile): TileDefinition => (typeof tile === 'string' ? { name: tile } : tile));
  const tileNames = tiles.map((tile) => tile.name);
  const cellNames = typeof content.cells === 'number' ? [] : content.cells;
  const cellCount = typeof content.cells === 'number' ? content.cells : cellNames.length;
  reader.distinct('tiles', tileNames, (index) => locate(['tiles', index]));
  reader.distinct('cells', cellNames, (index) => locate(['cells', index]));
  refuseErrors(reader.findings);

  const indexes = new Map(cellNames.map((cell, index) => [cell, index]));
  const findCell: CellFinder = (cell, path) => {
    if (typeof cell === 'string')
      return reader.knows('cell', cell, indexes, () => locate(path)) ? (indexes.get(cell) ?? 0) : 0;
    if (cell < cellCount) return cell;
    reader.report(() => locate(path), `there is no cell ${cell}: the ${cellCount} cells are counted from 0`);
    return 0;
  };

  const rules = within({ file }, () => rulesOf(content, tiles, reader, locate));
  const labels = new Set(rules.labels);
  const edges = content.edges.flatMap(([from, to, label], index): Edge[] => {
    const ends = [findCell(from, ['edges', index, 0]), findCell(to, ['edges', index, 1])] as const;
    return reader.knows('label of a rule', label, labels, () => locate(['edges', index, 2])) ? [[...ends, label]] : [];
  });
  const topology = within({ file }, () => graph({ cells: content.cells, edges }));

  const known = {
    tiles: new Set([...rules.names, ...rules.groups.keys()]),
    sides: new Set(sideNames(topology.labels)),
    sockets: new Set<string>(),
  };
  const constraints = [
    ...content.pins.map((pin, index) => ({ key: 'pins', index, written: { kind: 'pin' as const, ...pin } })),
    ...content.constraints.map((written, index) => ({ key: 'constraints', index, written })),
  ].map(({ key, index, written }) => {
    const constraint = withCellIndexes(written, (cell, path) => findCell(cell, [key, index, ...path]));
    proofreadConstraint(constraint, known, reader, (path) => locate([key, index, ...path]));
    return constraint;
  });
  const source: GraphSource = { kind: 'graph', name, rules, topology, constraints };
  return { source, findings: reader.findings, examine: () => warnAboutGraph(source, content, locate) };
}

function rulesOf(content: GraphFile, tiles: TileDefinition[], reader: Proofreader, locate: Locate): Rules {
  requireFewTiles(tiles.length);
  const { names, groups } = defineRules({ tiles, pairs: [] });
  const members = new Map(groups);
  for (const [tile, name] of names.entries()) members.set(name, [tile, ...(groups.get(name) ?? [])]);
  const labels = [...new Set([...content.rules.map((rule) => rule[2]), ...content.different])];
  if (labels.length * tiles.length > MOST_TILES_BY_LABELS) {
    throw new InputError(
      `${labels.length} labels by ${tiles.length} tiles is over the limit of ${MOST_TILES_BY_LABELS}`,
    );
  }

  let pairCount = 0;
  function counted(pair: [number[], number[], string]): Pair {
    pairCount += pair[0].length * pair[1].length;
    if (pairCount > fileLimits.pairs) throw new InputError(`its rules allow over ${fileLimits.pairs} pairs, the limit`);
    return pair;
  }
  const listed = content.rules.map(([from, to, label], index) => {
    const [fromTiles, toTiles] = [from, to].map((end, position) =>
      [...new Set(end)].flatMap((name) => {
        reader.knows('tile or group', name, members, () => locate(['rules', index, position]));
        return members.get(name) ?? [];
      }),
    );
    return counted([fromTiles, toTiles, label]);
  });
  const everyTile = [...names.keys()];
  const unlike = content.different.flatMap((label) =>
    everyTile.map((tile) => counted([[tile], everyTile.toSpliced(tile, 1), label])),
  );
  return defineRules({ tiles, labels, pairs: [...listed, ...unlike] });
}

type Written = GraphFile['constraints'][number] | ({ kind: 'pin' } & GraphFile['pins'][number]);

function withCellIndexes(written: Written, findCell: CellFinder): ConstraintDescription {
  switch (written.kind) {
    case 'pin':
      findCell(written.cell, ['cell']);
      return written;
    case 'longest-run':
      return written;
    case 'count':
    case 'connected':
      return { ...written, cells: written.cells?.map((cell, index) => findCell(cell, ['cells', index])) };
    default: {
      const regions = written.regions.map((cells, region) =>
        cells.map((cell, index) => findCell(cell, ['regions', region, index])),
      );
      return { kind: written.kind, kinds: written.kinds, regions };
    }
  }
}
