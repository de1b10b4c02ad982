import * as v from 'valibot';
import { wholeNumber } from '../../shared/schemas.ts';
import { FACTIONS } from '../map/factions.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { landOf } from '../map/land.ts';
import { isSameRecipe, objectionTo, REGION_LIMITS, SIZE_LIMITS } from '../map/recipe.ts';
import type { War } from '../war/state.ts';

const count = wholeNumber(0, 1e6);
const side = wholeNumber(0, FACTIONS.length - 1);
const length = wholeNumber(SIZE_LIMITS.min, SIZE_LIMITS.max);

const StoredRecipe = v.object({
  seed: v.string(),
  width: length,
  height: length,
  regions: wholeNumber(REGION_LIMITS.min, REGION_LIMITS.max),
  rules: v.object({ oneColour: v.boolean(), oneRegion: v.boolean(), evenCities: v.boolean(), connected: v.boolean() }),
  pins: v.array(v.object({ kind: v.picklist(['city', 'lake']), x: count, y: count })),
});

const StoredWar = v.object({
  sides: v.pipe(v.array(side), v.minLength(2)),
  turn: wholeNumber(1, 1000),
  lastTurn: wholeNumber(1, 1000),
  active: side,
  winner: v.nullable(side),
  cities: v.array(v.tuple([count, v.object({ side, capital: v.boolean() })])),
  armies: v.array(v.tuple([count, v.object({ side, troops: wholeNumber(1, 1e6), ready: count })])),
});

/** The regions grow again from the recipe. The tiles are stored, since another release's solver may lay other ones. */
export const SavedGame = v.object({
  recipe: v.pipe(
    StoredRecipe,
    v.check((recipe) => !recipe.pins.some((pin) => objectionTo(pin, recipe))),
  ),
  names: v.array(v.string()),
  /** Per cell, an index into `names`. */
  tiles: v.array(v.number()),
  war: StoredWar,
  undo: v.array(StoredWar),
});

export type SavedGame = v.InferOutput<typeof SavedGame>;

export function saveGame(map: GeneratedMap, war: War, undo: readonly War[]): SavedGame {
  const store = (state: War) => structuredClone({ ...state, cities: [...state.cities], armies: [...state.armies] });
  const recipe = { ...map.recipe, pins: [...map.recipe.pins] };
  return { recipe, names: [...map.tileRules.names], tiles: [...map.tiles], war: store(war), undo: undo.map(store) };
}

/** The game and the map that it was played on. Undefined unless that has `fresh`'s recipe, and the game makes sense on it. */
export function loadGame(
  fresh: GeneratedMap,
  saved: SavedGame,
): { map: GeneratedMap; war: War; undo: War[] } | undefined {
  const map = isSameRecipe(saved.recipe, fresh.recipe) ? withSavedTiles(fresh, saved) : undefined;
  if (!map) return undefined;
  const [war, ...undo] = structuredClone([saved.war, ...saved.undo]).map(
    (stored): War => ({ ...stored, cities: new Map(stored.cities), armies: new Map(stored.armies) }),
  );
  return [war, ...undo].every((state) => fits(map, state)) ? { map, war, undo } : undefined;
}

function withSavedTiles(map: GeneratedMap, saved: SavedGame): GeneratedMap | undefined {
  const known = saved.names.map((name) => map.tileRules.names.indexOf(name));
  const tiles = Int32Array.from(saved.tiles, (index) => known[index] ?? -1);
  if (tiles.length !== map.tiles.length || tiles.includes(-1)) return undefined;
  if (tiles.every((tile, cell) => tile === map.tiles[cell])) return map;
  const history = Int32Array.from([...tiles.entries()].flat());
  return { ...map, ...landOf(tiles, map.legend), tiles, history };
}

function fits(map: GeneratedMap, { sides, active, turn, lastTurn, cities, armies }: War): boolean {
  const isLand = (cell: number) => cell < map.terrain.length && map.terrain[cell] !== 'water';
  return (
    turn <= lastTurn &&
    [...cities.values()].some((city) => city.capital && city.side === active) &&
    [...cities].every(([cell, city]) => map.terrain[cell] === 'city' && sides.includes(city.side)) &&
    [...armies].every(([cell, { side, troops, ready }]) => isLand(cell) && ready <= (side === active ? troops : 0))
  );
}
