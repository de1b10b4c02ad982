import { type OutputFormat, textFile } from './format.ts';
import { gridOf, tileMapOf } from './tile-map.ts';

export const json: OutputFormat = {
  async write(generation, { tiles: solved, seed, wildcards = [] }, name) {
    const { width, height, depth, names, tiles } = tileMapOf(generation, solved);
    const fields = {
      ...{ version: 1, grid: gridOf(generation), width, height, depth, seed, names },
      cells: generation.problem.topology.cellNames,
      tiles: Array.from(tiles),
      wildcards: wildcards.length > 0 ? wildcards.map((cell) => inMap(cell)) : undefined,
    };
    const lines = Object.entries(fields)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
    return [textFile(name, `{\n${lines.join(',\n')}\n}\n`)];

    /** An overlap model that does not wrap has fewer cells in a row than pixels. */
    function inMap(cell: number): number {
      const columns = generation.problem.topology.width;
      return (cell % columns) + Math.floor(cell / columns) * width;
    }
  },
};
