import type { Problem } from '../core/problem.ts';
import { defineRules, type Rules, relationsFromKeys } from '../core/rules.ts';
import { modelFor } from '../formats/generation/model.ts';
import { prepare } from '../formats/generation/prepare.ts';
import type { GenerationSettings } from '../formats/generation/settings.ts';
import type { PictureSource, TileSource } from '../formats/sources/source.ts';
import { compileTileSet } from '../formats/tileset/compile.ts';
import { parseTileSet } from '../formats/tileset/parse.ts';
import { GRID_LABELS, grid } from '../topology/grid.ts';

/** Something to make maps of. */
export interface Subject {
  title: string;
  /** Does the work that is done once, and gives the way to a problem of any size. */
  learn(): (size: readonly number[]) => Problem;
}

/** A user's picture or tile set, and the settings by which it is read. */
export interface LabSample {
  title: string;
  source: PictureSource | TileSource;
  settings?: GenerationSettings;
}

function onGrids(title: string, learn: () => Omit<Problem, 'topology'>): Subject {
  return {
    title,
    learn() {
      const { rules, constraints } = learn();
      return ([width, height, depth]) => ({ rules, constraints, topology: grid({ width, height, depth }) });
    },
  };
}

/** Tiles that meet where their edges have the same number. Each is its east, south, west and north edge. */
function edgeMatching(tiles: readonly (readonly number[])[]): Rules {
  const edgesOn = (side: number) => Int32Array.from(tiles, (edges) => edges[side]);
  const kinds = 1 + Math.max(...tiles.flat());
  return {
    ...defineRules({ tiles: tiles.map((edges) => edges.join()), labels: GRID_LABELS, pairs: [] }),
    relations: [0, 1].flatMap((side) => relationsFromKeys(edgesOn(side), edgesOn(side + 2), kinds)),
  };
}

const pipes = (title: string, openings: string) =>
  onGrids(title, () => ({ rules: edgeMatching(openings.split(' ').map((tile) => Array.from(tile, Number))) }));

export const TEES = pipes('the four rotations of a T tile', '0111 1011 1101 1110');

/** With no bends or ends, a careless order soon walls in a cell that nothing fits. */
export const AWKWARD_PIPES = pipes(
  'T, straight and blank pipes, in random order',
  '0111 1011 1101 1110 1010 0101 0000',
);

/** Every tile whose edges have one of so many colours. Some tile always fits, so only their number matters. */
export function wangTiles(colours: number): Subject {
  const edgesOf = (tile: number) => [0, 1, 2, 3].map((side) => Math.floor(tile / colours ** side) % colours);
  return onGrids(`${colours ** 4} Wang tiles`, () => ({
    rules: edgeMatching(Array.from({ length: colours ** 4 }, (_, tile) => edgesOf(tile))),
  }));
}

/** A TOML tile set, with its constraints and without its art. */
export function tileSet(text: string): Subject {
  const set = parseTileSet(text);
  return onGrids(set.name ?? 'Tile set', () => compileTileSet(set));
}

export function sampleSubject({ title, source, settings }: LabSample): Subject {
  return {
    title,
    learn() {
      const model = modelFor(source, settings);
      return (size) => prepare(source, { ...settings, size }, model).problem;
    },
  };
}
