import { type OutputFormat, textFile } from './format.ts';
import { gridOf, layersOf, tileMapOf } from './tile-map.ts';

/** A name that could be mistaken for the layout is put in quotes. */
const asField = (name: string) => (/^\?$|[,:"\p{Cc}]/u.test(name) ? JSON.stringify(name) : name);

/** As mxgmn's text output, in which a comma and a space follow every name. */
export const text: OutputFormat = {
  async write(generation, outcome, name) {
    const map = tileMapOf(generation, outcome.tiles);
    const fields = map.names.map(asField);
    const fieldOf = (tile: number) => fields[tile] ?? '?';
    const grid = gridOf(generation);
    if (grid === 'graph') {
      const { cellNames } = generation.problem.topology;
      const lines = Array.from(
        map.tiles,
        (tile, cell) => `${cellNames ? asField(cellNames[cell]) : cell}: ${fieldOf(tile)}\n`,
      );
      return [textFile(name, lines.join(''))];
    }
    const line = (row: number[]) => `${row.map(fieldOf).join(', ')}, \n`;
    const layers = layersOf(map, grid === 'cube').map((rows) => rows.map(line).join(''));
    return [textFile(name, layers.join('\n'))];
  },
};
