import { border, type Constraint, grid, InputError, pin, Random, solve, tilesWithSocket } from 'collapse-arcade';
import { followClimate, makeClimate } from './climate.ts';
import { COMPASS } from './compass.ts';
import type { Land } from './land.ts';
import { objectionTo, type Recipe } from './recipe.ts';
import { citiesWanted, regionRules } from './region-rules.ts';
import { growRegions, type Regions } from './regions.ts';
import { followSurvey, makeSurvey, type Survey } from './survey.ts';
import { forms, rules, TILES } from './tiles.ts';

const PINNED_TILES = { city: 'city', lake: 'open-water' };
/** Only pins that nearly cut the island in two come anywhere near this. */
const MOST_CONTRADICTIONS = 3000;

/** Plain data, so it can be posted from a worker. */
export interface GeneratedMap extends Land, Regions, Survey {
  readonly region: Uint8Array;
  recipe: Recipe;
  tiles: Int32Array;
  /** Pairs of a cell and the tile that it took, or -1 when that was taken back, in the order in which they happened. */
  history: Int32Array;
  ms: number;
  contradictions: number;
}

/** Grows the regions, and has the solver lay every tile under the recipe's rules. Nothing is changed afterwards. */
export function generateMap(recipe: Recipe): GeneratedMap {
  const startedAt = performance.now();
  const objection = recipe.pins.map((pinned) => objectionTo(pinned, recipe)).find(Boolean);
  if (objection) throw new InputError(objection);
  const { width, height, seed } = recipe;
  const random = new Random(seed);
  const { region, growth } = growRegions(recipe, recipe.regions, random);
  const climate = makeClimate(recipe, random);
  const survey = makeSurvey(recipe, region, climate, citiesWanted(recipe, region), random);

  const history: number[] = [];
  const constraints = [
    ...COMPASS.map((side) => border({ sides: [side], tiles: tilesWithSocket({ rules, forms }, 'sea')[side] })),
    ...recipe.pins.map(({ kind, x, y }) => pin({ x, y }, PINNED_TILES[kind], `the ${kind} pinned at (${x}, ${y})`)),
    followSurvey(survey),
    followClimate(climate),
    ...regionRules(recipe, region, survey.sites, random),
    recordInto(history),
  ];
  const problem = { topology: grid({ width, height }), rules, constraints };
  // A network has to be begun before its rule can object to a bay that cuts the island in two.
  const [firstCell] = survey.sites.flat();
  const { status, message, tiles, stats } = solve(problem, { seed, firstCell, maxContradictions: MOST_CONTRADICTIONS });
  if (status !== 'done') throw new InputError(message);

  const facts = Array.from(tiles, (tile) => TILES[tile]);
  return {
    ...{ recipe, width, height, region, growth, tiles, ...survey },
    terrain: facts.map(({ terrain }) => terrain),
    roads: facts.map(({ roads }) => roads),
    founder: facts.map(({ side }) => side),
    history: Int32Array.from(history),
    contradictions: stats.contradictions,
    ms: performance.now() - startedAt,
  };
}

/** Constrains nothing: it notes each tile laid or taken back, so that the run can be shown at any pace. */
function recordInto(history: number[]): Constraint {
  return {
    name: 'the record',
    start(wave) {
      const noted = new Int32Array(wave.topology.cellCount).fill(-1);
      return {
        changed(cell) {
          const tile = wave.tileAt(cell);
          if (tile !== noted[cell]) history.push(cell, tile);
          noted[cell] = tile;
        },
      };
    },
  };
}
