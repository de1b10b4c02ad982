import { allowedNeighbours } from 'collapse-arcade';
import { beside, COMPASS } from './compass.ts';
import { NO_SIDE } from './factions.ts';
import type { GeneratedMap } from './generate.ts';

/** What the choice of one cell's tile constrains. */
interface Influence {
  /** Its neighbours, and how many tiles its own leaves to each. */
  neighbours: { cell: number; direction: number; options: number }[];
  /** Whether a rule that is switched on ties it to the rest of its region, and to the other regions. */
  ownRegion: boolean;
  otherRegions: boolean;
  /** Whether it holds a city, so that those ties are drawn tight. */
  isCity: boolean;
}

export function influenceOf(map: GeneratedMap, cell: number): Influence {
  const { oneColour, oneRegion, evenCities } = map.recipe.rules;
  const neighbours = COMPASS.map((side, direction) => ({
    cell: beside(map, cell, direction),
    direction,
    options: allowedNeighbours(map.tileRules, map.tiles[cell], side).length,
  }));
  return {
    neighbours: neighbours.filter((neighbour) => neighbour.cell >= 0),
    ownRegion: oneColour || evenCities,
    otherRegions: oneRegion,
    isCity: map.founder[cell] !== NO_SIDE,
  };
}
