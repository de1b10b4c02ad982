import {
  border,
  type Constraint,
  grid,
  InputError,
  type Problem,
  pin,
  Random,
  type Rules,
  solve,
  tilesWithSocket,
} from 'collapse-arcade';
import { followClimate, makeClimate } from './climate.ts';
import { COMPASS } from './compass.ts';
import { type Land, landOf } from './land.ts';
import { objectionTo, type Recipe } from './recipe.ts';
import { citiesWanted, regionRules } from './region-rules.ts';
import { growRegions, type Regions } from './regions.ts';
import { followSurvey, makeSurvey, type Survey } from './survey.ts';
import { forms, rules, TILES, type TileFacts } from './tiles.ts';

const PINNED_TILES = { city: 'city', lake: 'open-water' };
/** Most runs meet a few contradictions. The rare one that meets many is quicker to begin again than to repair. */
const PATIENCE = { attempts: 20, contradictions: 30, perCell: 1 / 200 };

/** Plain data, so it can be posted from a worker. */
export interface GeneratedMap extends Land, Regions, Survey {
  readonly region: Uint8Array;
  recipe: Recipe;
  tiles: Int32Array;
  /** What the tiles mean and allow. They come with the map, so that the page need not compile the tile set. */
  legend: readonly TileFacts[];
  tileRules: Rules;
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
    followClimate(climate, survey.lanes),
    ...regionRules(recipe, region, survey.sites, random),
    recordInto(history),
  ];
  const problem = { topology: grid({ width, height }), rules, constraints };
  const { tiles, contradictions } = layTiles(problem, seed, survey.sites.flat()[0]);

  return {
    ...{ recipe, width, height, region, growth, tiles, ...survey },
    legend: TILES,
    tileRules: rules,
    ...landOf(tiles, TILES),
    history: Int32Array.from(history),
    contradictions,
    ms: performance.now() - startedAt,
  };
}

/** It starts at a site, as a network has to be begun before its rule can object to a bay that cuts the island in two. */
function layTiles(problem: Problem, seed: string, firstCell?: number) {
  const maxContradictions = PATIENCE.contradictions + problem.topology.cellCount * PATIENCE.perCell;
  for (let attempt = 1, contradictions = 0; ; attempt++) {
    const { status, message, tiles, stats } = solve(problem, {
      seed: `${seed} ${attempt}`,
      firstCell,
      maxContradictions,
    });
    contradictions += stats.contradictions;
    if (status === 'done') return { tiles, contradictions };
    if (status !== 'stuck' || attempt === PATIENCE.attempts) throw new InputError(message);
  }
}

/** Constrains nothing: it notes each tile laid or taken back, so that the run can be shown at any pace. */
function recordInto(history: number[]): Constraint {
  return {
    name: 'the record',
    start(wave) {
      history.length = 0;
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
