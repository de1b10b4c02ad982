import {
  type Constraint,
  connected,
  count,
  InputError,
  oneKindPerRegion,
  oneRegionPerKind,
  type Random,
  tilesWithSocket,
} from 'collapse-arcade';
import { FACTIONS } from './factions.ts';
import { pinnedCells, type Recipe } from './recipe.ts';
import { forms, rules } from './tiles.ts';

const COLOURS = FACTIONS.map(({ colour }) => colour);
/** A region has one city for every so many cells across it. */
const CELLS_ACROSS_PER_CITY = 2.2;

function pinnedByRegion(recipe: Recipe, region: Uint8Array): number[] {
  const pinned = [...new Set(pinnedCells(recipe, 'city'))];
  return Array.from({ length: recipe.regions }, (_, index) => pinned.filter((cell) => region[cell] === index).length);
}

/** How many cities each region should have. Pinning many in one region raises it for all. */
export function citiesWanted(recipe: Recipe, region: Uint8Array): number {
  const area = ((recipe.width - 2) * (recipe.height - 2)) / recipe.regions;
  return Math.max(Math.round(Math.sqrt(area) / CELLS_ACROSS_PER_CITY), Math.max(...pinnedByRegion(recipe, region)) - 1);
}

/** The rules that the recipe has switched on, as constraints. `sites` are by region. */
export function regionRules(recipe: Recipe, region: Uint8Array, sites: number[][], random: Random): Constraint[] {
  const { oneColour, oneRegion, evenCities, connected: isConnected } = recipe.rules;
  // Only sites can hold cities, so the colour rules need watch no other cell.
  const regionOf = new Int8Array(region.length).fill(-1);
  for (const site of sites.flat()) regionOf[site] = region[site];
  return [
    colourSupply(recipe, sites, random),
    ...(oneColour ? [oneKindPerRegion({ regionOf, kinds: COLOURS, name: 'one colour per region' })] : []),
    ...(oneRegion ? [oneRegionPerKind({ regionOf, kinds: COLOURS, name: 'one region per colour' })] : []),
    ...(evenCities ? cityCounts(recipe, region, sites) : []),
    ...(isConnected ? [connected({ paths: tilesWithSocket({ rules, forms }, 'road'), name: 'one road network' })] : []),
  ];
}

/**
 * There is a colour for each region. But if regions may mix colours that they may not share, that would leave
 * nothing to mix. Then the spare colours come in too, and each region has one set aside so that it is not left out.
 */
function colourSupply(
  { regions, rules: { oneColour, oneRegion } }: Recipe,
  sites: number[][],
  random: Random,
): Constraint {
  const inPlay = random.shuffle(COLOURS.slice(0, regions));
  const bannedIn = (index: number) =>
    oneRegion && !oneColour ? inPlay.filter((_, other) => other !== index) : COLOURS.slice(regions);
  return {
    name: 'the colours in play',
    start(wave) {
      sites.forEach((cells, index) => {
        const banned = wave.setOf(bannedIn(index));
        for (const cell of cells) wave.ban(cell, banned);
      });
    },
  };
}

/** The same count everywhere makes the game fair. Only pins give a region one more. */
function cityCounts(recipe: Recipe, region: Uint8Array, sites: number[][]): Constraint[] {
  const room = Math.min(...sites.map((cells) => cells.length));
  const pinned = pinnedByRegion(recipe, region);
  const each = Math.min(citiesWanted(recipe, region), room);
  if (room === 0) throw new InputError('the pinned lakes leave a region no room for a city');
  if (Math.max(...pinned) > each + 1) {
    throw new InputError(`one region has ${Math.max(...pinned)} pinned cities, but another has room for only ${room}`);
  }
  return sites.map((cells, index) => {
    const exactly = Math.max(each, pinned[index]);
    return count({
      tiles: 'city',
      cells,
      min: exactly,
      max: exactly,
      name: `${exactly} cities in region ${index + 1}`,
    });
  });
}
