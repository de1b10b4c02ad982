import type { Constraint, Random } from 'collapse-arcade';
import { type Climate, wetOddsAround } from './climate.ts';
import { beside, columnOf, forEachAround, inlandOf, opposite, rowOf, stepsBetween } from './compass.ts';
import { type Arrival, explore, pathTo } from './paths.ts';
import { pinnedCells, type Recipe } from './recipe.ts';
import { TILES, tilesWhere } from './tiles.ts';

/** There are more sites than cities, so that the solver has a choice. */
const SITES_PER_CITY = 1.5;
const SITE_TRIES = 10;
const CLOSEST_SITES = 3;
const LANE_COSTS = { along: 3, fresh: 4, turn: 1, besideAnother: 7, wet: 16, rough: 3 };
/** Scales the weights: for each arm of a road, a farm beside a site, and a farm elsewhere. */
const LEANS = { road: 5, nearFarm: 7, farFarm: 0.15 };

/** Where cities and roads may go. It keeps cities apart and roads purposeful; which are built is up to the solver. */
export interface Survey {
  /** By region, the cells that may hold a city. */
  sites: number[][];
  /** Per cell, the directions in which a road may leave. */
  lanes: Uint8Array;
}

const DRY = 0;
const WET = 1;
const DROWNED = 2;

export function makeSurvey(
  recipe: Recipe,
  region: Uint8Array,
  climate: Climate,
  cities: number,
  random: Random,
): Survey {
  const footing = region.map((_, cell) => {
    if (inlandOf(recipe, cell) === 0) return DROWNED;
    return Math.max(...wetOddsAround(climate, cell)) > 1 ? WET : DRY;
  });
  for (const lake of pinnedCells(recipe, 'lake'))
    forEachAround(recipe, lake, 1, (cell) => footing.fill(DROWNED, cell, cell + 1));
  const sites = chooseSites(recipe, region, footing, Math.ceil(cities * SITES_PER_CITY), random);
  return { sites, lanes: layLanes(recipe, sites.flat(), footing, random) };
}

/** The regions take turns to add the roomiest of a few random cells. */
function chooseSites(recipe: Recipe, region: Uint8Array, footing: Uint8Array, wanted: number, random: Random) {
  const sites: number[][] = Array.from({ length: recipe.regions }, () => []);
  const candidates: number[][] = sites.map(() => []);
  footing.forEach((kind, cell) => {
    if (kind !== DROWNED) candidates[region[cell]].push(cell);
  });
  const ample = CLOSEST_SITES + Math.round(Math.sqrt(region.length / (wanted * recipe.regions)));
  const room = new Uint8Array(region.length).fill(ample);
  const appeal = (cell: number) => room[cell] - (footing[cell] === WET ? ample : 0);

  function add(site: number): void {
    sites[region[site]].push(site);
    forEachAround(recipe, site, ample, (cell) => {
      room[cell] = Math.min(room[cell], stepsBetween(recipe, site, cell));
    });
  }

  for (const cell of new Set(pinnedCells(recipe, 'city'))) add(cell);
  for (let round = 0; round < wanted; round++) {
    candidates.forEach((cells, index) => {
      if (sites[index].length > round) return;
      // A cramped region still needs one site.
      const least = round === 0 ? 1 : CLOSEST_SITES;
      const roomy = cells.filter((cell) => room[cell] >= least);
      if (roomy.length === 0) return;
      const tries = Array.from({ length: SITE_TRIES }, () => random.pick(roomy));
      add(tries.reduce((best, cell) => (appeal(cell) > appeal(best) ? cell : best)));
    });
  }
  return sites;
}

/** The pairs of sites with no third in the circle between them (the Gabriel graph, which is connected), shortest first. */
function neighbouringSites(recipe: Recipe, sites: readonly number[]): [number, number][] {
  const squared = (a: number, b: number) => {
    const across = columnOf(recipe, a) - columnOf(recipe, b);
    const down = rowOf(recipe, a) - rowOf(recipe, b);
    return across * across + down * down;
  };
  const pairs: [number, number][] = [];
  for (const a of sites) {
    const nearestFirst = sites.filter((site) => site !== a).sort((b, c) => squared(a, b) - squared(a, c));
    for (const b of nearestFirst) {
      if (a < b && !nearestFirst.some((c) => squared(a, c) + squared(b, c) < squared(a, b))) pairs.push([a, b]);
    }
  }
  return pairs.sort((first, second) => squared(...first) - squared(...second));
}

function layLanes(recipe: Recipe, sites: readonly number[], footing: Uint8Array, random: Random): Uint8Array {
  const lanes = new Uint8Array(footing.length);
  const roughness = lanes.map(() => random.below(LANE_COSTS.rough));

  const hasLane = (cell: number, direction: number) => lanes[beside(recipe, cell, direction % 4)] > 0;
  const isFlanked = (cell: number, heading: number) => hasLane(cell, heading + 1) || hasLane(cell, heading + 3);

  function costOf(from: number, to: number, direction: number, arrival: Arrival): number {
    if (footing[to] === DROWNED) return Infinity;
    if (lanes[from] & (1 << direction)) return LANE_COSTS.along;
    const crowding = lanes[to] === 0 && isFlanked(to, direction) ? LANE_COSTS.besideAnother : 0;
    const shortCut = lanes[from] > 0 && lanes[to] > 0 ? LANE_COSTS.besideAnother : 0;
    const turning = arrival.previous >= 0 && arrival.direction !== direction ? LANE_COSTS.turn : 0;
    const wading = footing[to] === WET ? LANE_COSTS.wet : 0;
    return LANE_COSTS.fresh + roughness[to] + crowding + shortCut + turning + wading;
  }

  for (const [start, goal] of neighbouringSites(recipe, sites)) {
    const reach = explore(recipe, { starts: [start], goal, costOf });
    for (const cell of pathTo(reach, goal).slice(1)) {
      const { previous, direction } = reach.get(cell) as Arrival;
      lanes[previous] |= 1 << direction;
      lanes[cell] |= 1 << opposite(direction);
    }
  }
  return lanes;
}

/** Cities stand only on sites, and roads keep to lanes. Farms gather round the sites. */
export function followSurvey({ sites, lanes }: Survey): Constraint {
  return {
    name: 'the survey',
    start(wave) {
      const isSite = new Set(sites.flat());
      const isNearSite = new Uint8Array(lanes.length);
      for (const site of isSite) forEachAround(wave.topology, site, 1, (cell) => isNearSite.fill(1, cell, cell + 1));
      const within = Array.from({ length: 16 }, (_, lane) =>
        wave.setOf(tilesWhere(({ roads }) => (roads & ~lane) === 0)),
      );
      const cities = wave.setOf('city');
      lanes.forEach((lane, cell) => {
        wave.keep(cell, within[lane]);
        if (!isSite.has(cell)) wave.ban(cell, cities);
      });
      return {
        weigh(cell, { count, tiles, weights }) {
          for (let index = 0; index < count; index++) {
            const { roads, isFarm } = TILES[tiles[index]];
            for (let arms = roads; arms > 0; arms &= arms - 1) weights[index] *= LEANS.road;
            if (isFarm) weights[index] *= isNearSite[cell] ? LEANS.nearFarm : LEANS.farFarm;
          }
        },
      };
    },
  };
}
